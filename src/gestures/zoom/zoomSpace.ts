import { isDescending, LATEST_TIME, toValue, type ScaleInfo } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { clamp } from "../../shared/numbers.js";
import { inDomainOrder } from "../../ticks/source.js";
import { indexAmong } from "../track.js";
import { valueOn } from "../valueAt.js";

/** A stretch of a space, with its low end first. */
export type Stretch = readonly [low: number, high: number];

/** A line on which equal distances take equal pixels, however the scale bends its values. Zoom is linear on it. */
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
  /** How far from `pixel`, as a share of the axis, a view would draw `unit`. Only fixed gaps cause such a drift. */
  drift?(view: Stretch, unit: number, pixel: number): number;
}

/** So long that the gaps at a scale's cuts do not count. */
const LONG_RANGE = 2 ** 40;
/** Ticks need a few digits in which to differ: this share of the values' size, or these milliseconds. */
const FINEST = { share: 1e-10, milliseconds: 10 };
const LARGEST_NUMBER = 1e300;

/** Measures pixels as shares of the range: from its start, or from its end if the domain is `descending`. */
function sharesOn({ start, end }: ScaleInfo, descending: boolean): ZoomSpace["shareAt"] {
  const [from, to] = descending ? [end, start] : [start, end];
  return (pixel) => (pixel - from) / (to - from);
}

interface Ruler {
  unitOf(value: number): number;
  valueOf(unit: number): number;
}

/** Measures values as the scale spaces them, beyond its domain too. */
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
  // At a bound, the value is the very limit and not its round trip.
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

/** The categories of `all`, side by side with one unit each. A view may end within one, and is rounded to a run. `finer` is the one that the scale's domain was rounded from. */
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
      // The count is rounded by itself, so that a pan keeps it.
      const count = Math.max(1, Math.round(high - low));
      const start = clamp(Math.round((low + high - count) / 2), 0, all.length - count);
      return all.slice(start, start + count);
    },
  };
}
