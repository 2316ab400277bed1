import { clamp } from "../../../base/numbers.js";
import { isDescending, LATEST_TIME, toValue, type ScaleInfo } from "../../../base/scales/read.js";
import type { AnyScale } from "../../../base/scales/types.js";
import { inDomainOrder } from "../../../base/ticks/source.js";
import { indexAmong, valueOn } from "../values.js";

// A zoom must feel the same on linear, log, time, broken and band scales. So it works in a "space":
// a line on which equal distances take equal pixels. On a log scale, 1, 10 and 100 are evenly
// spaced there, and each category of a band scale is one unit long. A "view" is the stretch of that
// line which the axis shows.

/** A stretch of a space, with its low end first. */
export type Stretch = readonly [low: number, high: number];

/** One scale as such a line, with the ways to go between it, pixels and domains. */
export interface ZoomSpace {
  /** What is drawn now. */
  view: Stretch;
  /** What a view must stay within. */
  bounds: Stretch;
  unitAt(pixel: number): number;
  /** The view that shows just a window, which is given by its least and its greatest value. */
  viewOf(ends: readonly unknown[]): Stretch;
  /** How far a pixel is from the view's low end, as a share of the axis. */
  shareAt(pixel: number): number;
  /** How much a view shows: in data units, or in categories. */
  spanOf(view: Stretch): number;
  /** The least that a view may show, whatever `minSpan` is. */
  finest: number;
  /** The scale's domain for a view, unless no scale can have it. */
  domainOf(view: Stretch): unknown[] | undefined;
  /**
   * How far from `pixel` a view would draw `unit`, as a share of the axis. Only a broken scale
   * drifts, since its gaps keep their width in pixels.
   */
  drift?(view: Stretch, unit: number, pixel: number): number;
}

/** On a range of so many pixels, the gaps at a broken scale's cuts are too small to count. */
const LONG_RANGE = 2 ** 40;
/**
 * The narrowest view in which ticks can still differ: this share of the values' size, or so many
 * milliseconds.
 */
const FINEST = { share: 1e-10, milliseconds: 10 };
const LARGEST_NUMBER = 1e300;

/**
 * Measures pixels as shares of the range: from its start, or from its end if the domain is
 * `descending`.
 */
function sharesOn({ start, end }: ScaleInfo, descending: boolean): ZoomSpace["shareAt"] {
  const [from, to] = descending ? [end, start] : [start, end];
  return (pixel) => (pixel - from) / (to - from);
}

interface Ruler {
  unitOf(value: number): number;
  valueOf(unit: number): number;
}

/**
 * Goes between values and units, beyond the domain too. It uses a copy of the scale that neither
 * clamps nor rounds.
 */
function rulerOf(scale: ScaleInfo): Ruler {
  const { source, type, extension, domain } = scale;
  const copy = source.copy?.() as AnyScale & {
    clamp?(on: boolean): unknown;
    interpolate?(by: unknown): unknown;
  };
  const isPiecewise = domain.length > 2;
  if (type === "time" && !extension.breaks && !isPiecewise)
    return { unitOf: Number, valueOf: Math.round };
  copy.clamp?.(false);
  copy.interpolate?.((a: number, b: number) => (share: number) => a + (b - a) * share);
  if (extension.breaks) copy.range([0, LONG_RANGE]);
  const direction =
    Number(copy(toValue(scale, scale.min))) > Number(copy(toValue(scale, scale.max))) ? -1 : 1;
  return {
    unitOf: (value) => direction * Number(copy(toValue(scale, value))),
    valueOf: (unit) => Number(copy.invert?.(direction * unit)),
  };
}

export function continuousSpace(scale: ScaleInfo, limits: Stretch): ZoomSpace {
  const { min, max, type, source, extension } = scale;
  const { unitOf, valueOf } = rulerOf(scale);
  // A limit that the scale cannot place, such as zero on a log scale, is no limit.
  const boundAt = (i: number, open: number): number => {
    const unit = Number.isFinite(limits[i]) ? unitOf(limits[i]) : open;
    return Number.isFinite(unit) ? unit : open;
  };
  const bounds: Stretch = [boundAt(0, -Infinity), boundAt(1, Infinity)];
  const descending = isDescending(scale);
  const shareAt = sharesOn(scale, descending);
  // At a bound the value is exactly the limit, with no rounding error from converting it and back.
  const endsOf = (view: Stretch): number[] =>
    view.map((unit, i) => (unit === bounds[i] ? limits[i] : clamp(valueOf(unit), ...limits)));

  function domainOf(view: Stretch): unknown[] | undefined {
    const [low, high] = endsOf(view);
    const sizes = [Math.abs(low), Math.abs(high)];
    const overflows = Math.max(...sizes) > (type === "time" ? LATEST_TIME : LARGEST_NUMBER);
    const underflows = type === "log" && Math.min(...sizes) < 1 / LARGEST_NUMBER;
    return low < high && !overflows && !underflows ? inDomainOrder(scale, [low, high]) : undefined;
  }

  function drift(view: Stretch, unit: number, pixel: number): number {
    const drawn = source.copy?.().domain(domainOf(view) ?? scale.domain);
    return shareAt(Number(drawn?.(toValue(scale, valueOf(unit))))) - shareAt(pixel);
  }

  return {
    view: [unitOf(min), unitOf(max)],
    bounds,
    unitAt: (pixel) => unitOf(Number(valueOn(scale, pixel))),
    viewOf: ([low, high]) => [unitOf(Number(low)), unitOf(Number(high))],
    shareAt,
    spanOf: (view) => endsOf(view).reduce((low, high) => high - low),
    finest:
      type === "time"
        ? FINEST.milliseconds
        : Math.max(FINEST.share * Math.max(-min, max), 1 / LARGEST_NUMBER),
    domainOf,
    drift: extension.breaks && drift,
  };
}

/**
 * The space of `all` categories, in which each is one unit long. A view may end within a category,
 * and is rounded to give a domain. `finer` is the unrounded view of the scale's domain, if it is
 * known.
 */
export function categorySpace(
  scale: ScaleInfo,
  all: readonly unknown[],
  finer?: Stretch,
): ZoomSpace {
  const [first, last] = [scale.domain[0], scale.domain.at(-1)].map((value) =>
    indexAmong(all, value),
  );
  const run: Stretch = first >= 0 && last >= first ? [first, last + 1] : [0, all.length];
  const view = finer ?? run;
  const shareAt = sharesOn(scale, false);
  return {
    view,
    bounds: [0, all.length],
    unitAt: (pixel) => view[0] + shareAt(pixel) * (view[1] - view[0]),
    viewOf: ([low, high]) => [indexAmong(all, low), indexAmong(all, high) + 1],
    shareAt,
    spanOf: ([low, high]) => high - low,
    finest: 1,
    domainOf([low, high]) {
      // Rounding the count, and not each end, keeps the number of categories the same during a pan.
      const count = Math.max(1, Math.round(high - low));
      const start = clamp(Math.round((low + high - count) / 2), 0, all.length - count);
      return all.slice(start, start + count);
    },
  };
}
