import { clamp } from "../../../base/numbers.js";
import { isDescending, LATEST_TIME, toValue, type ScaleInfo } from "../../../base/scales/read.js";
import type { AnyScale } from "../../../base/scales/types.js";
import { inDomainOrder } from "../../../base/ticks/source.js";
import { boundaryOf, indexAmong, valueOn } from "../track.js";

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

/** Every gesture is one of these: what is drawn at the pixel `from` goes to `to`, and the view grows by `factor`. */
export interface ZoomMove {
  from: number;
  to: number;
  factor: number;
}

/** Spans that differ by less than this share are the same but for rounding. */
const ROUNDING = 1e-9;
/** How often the drift that gaps cause is corrected, and by what share of the axis at most: more is a limit in the way. */
const CORRECTIONS = 3;
const MOST_DRIFT = 0.25;
/** One step zooms by no more than this, even to keep the value under the cursor in its place. */
const DEEPEST_STEP = 0.1;

/** Shifts a view into the bounds with its length kept, and shortens it only if it is longer than they are. */
function confine([low, high]: Stretch, bounds: Stretch): Stretch {
  const [least, most] = bounds;
  const length = high - low;
  if (length >= (most - least) * (1 - ROUNDING)) return bounds;
  if (low <= least + ROUNDING * length) return [least, least + length];
  return high >= most - ROUNDING * length ? [most - length, most] : [low, high];
}

/** The least growth from `factor` on that passes a test. On a scale that bends it cannot be worked out, so it is searched for. */
function leastGrowth(factor: number, isEnough: (growth: number) => boolean): number {
  let enough = factor;
  while (!isEnough(enough) && enough < 1 / ROUNDING) enough *= 2;
  return enough === factor ? factor : boundaryOf(factor, enough, isEnough);
}

/**
 * `nice` may have drawn more than the limits allow. A zoom into that view then goes deep enough to
 * leave the surplus out, because shifting the view back within the limits would move `unit` away.
 */
function clearOfSurplus({ view, bounds }: ZoomSpace, unit: number, factor: number): number {
  const [low, high] = [0, 1].map((i) => (bounds[i] - unit) / (view[i] - unit));
  const needed = Math.min(view[0] < bounds[0] ? low : 1, view[1] > bounds[1] ? high : 1);
  if (factor < 1 && needed >= DEEPEST_STEP) return factor * needed;
  return factor * Math.min(1, (bounds[1] - bounds[0]) / (view[1] - view[0]));
}

/** The view after a move. It is the space's own if the move changes nothing. */
export function viewAfter(
  space: ZoomSpace,
  { from, to, factor }: ZoomMove,
  minSpan: number,
): Stretch {
  const { bounds, spanOf, drift } = space;
  const start = confine(space.view, bounds);
  const length = space.view[1] - space.view[0];
  const least = Math.min(Math.max(minSpan, space.finest), spanOf(start));
  const unit = space.unitAt(from);

  function placed(growth: number, share = space.shareAt(to)): Stretch {
    const low = unit - share * length * growth;
    return confine([low, low + length * growth], bounds);
  }

  const isWideEnough = (growth: number): boolean => spanOf(placed(growth)) >= least;
  const isAtFinest = factor < 1 && spanOf(start) <= least * (1 + ROUNDING);
  if (from === to && (isAtFinest || factor === 1)) return space.view;

  // On a scale that bends, even a pan changes the span.
  const growth = leastGrowth(clearOfSurplus(space, unit, factor), isWideEnough);
  let share = space.shareAt(to);
  for (let i = 0; drift && i < CORRECTIONS; i++) {
    const corrected = share - drift(placed(growth, share), unit, to);
    if (
      Math.abs(corrected - space.shareAt(to)) < MOST_DRIFT &&
      spanOf(placed(growth, corrected)) >= least
    )
      share = corrected;
  }
  const result = placed(growth, share);
  const isStill = result.every((end, i) => Math.abs(end - space.view[i]) <= ROUNDING * length);
  return isStill ? space.view : result;
}

/** The part of a view that is within the bounds, widened about its middle if it spans too little. */
export function viewAround(space: ZoomSpace, view: Stretch, minSpan: number): Stretch {
  const { bounds, spanOf, finest } = space;
  const [low, high] = view.map((unit) => clamp(unit, ...bounds));
  function grown(growth: number): Stretch {
    const more = ((growth - 1) * (high - low)) / 2;
    return confine([low - more, high + more], bounds);
  }
  return grown(leastGrowth(1, (growth) => spanOf(grown(growth)) >= Math.max(minSpan, finest)));
}

/** Near the start of the axis, a drag acts as if it began at this share, and it never counts as nearer than that one. */
const LEVER = { grabbed: 0.25, held: 0.05 };

/** A drag on the axis keeps its start in place, and takes the grabbed value along. */
export function stretchMove({ start, end }: ScaleInfo, from: number, to: number): ZoomMove {
  const grabbed = Math.max(LEVER.grabbed, (from - start) / (end - start));
  const held = Math.max(LEVER.held, grabbed + (to - from) / (end - start));
  return { from: start, to: start, factor: grabbed / held };
}
