import { clamp } from "../../../base/numbers.js";
import type { ScaleInfo } from "../../../base/scales/read.js";
import { boundaryOf } from "../values.js";
import type { Stretch, ZoomSpace } from "./space.js";

// Works out the view that a gesture leads to, within the limits and no narrower than `minSpan`.

/**
 * Every gesture comes down to this: the value at the pixel `from` goes to the pixel `to`, and the
 * view grows by `factor`. A pan has a factor of 1, and a turn of the wheel has `from` equal to
 * `to`.
 */
export interface ZoomMove {
  from: number;
  to: number;
  factor: number;
}

/** Spans that differ by less than this share are the same but for rounding. */
const ROUNDING = 1e-9;

/** The gaps of a broken scale make a value land a little off. So many rounds correct that. */
const CORRECTIONS = 3;

/**
 * A value that is off by more than this share of the axis has run into a limit, and is left there.
 */
const MOST_DRIFT = 0.25;

/** To keep the value under the cursor in its place, a step may go deeper by down to this factor. */
const DEEPEST_EXTRA = 0.85;

/**
 * Shifts a view into the bounds with its length kept, and shortens it only if it is longer than
 * they are.
 */
function confine([low, high]: Stretch, bounds: Stretch): Stretch {
  const [least, most] = bounds;
  const length = high - low;
  if (length >= (most - least) * (1 - ROUNDING)) return bounds;
  if (low <= least + ROUNDING * length) return [least, least + length];
  return high >= most - ROUNDING * length ? [most - length, most] : [low, high];
}

/**
 * The least growth, from `factor` up, that passes a test. On a log or a broken scale there is no
 * formula for it, so it is searched for.
 */
function leastGrowth(factor: number, isEnough: (growth: number) => boolean): number {
  let enough = factor;
  while (!isEnough(enough) && enough < 1 / ROUNDING) enough *= 2;
  return enough === factor ? factor : boundaryOf(factor, enough, isEnough);
}

/**
 * Adjusts a factor for a view that is wider than its limits, as when `nice` draws [3, 97] as [0,
 * 100]. Zooming in then goes deep enough to leave out the surplus, because shifting the view back
 * within the limits would move the value at `unit` from under the mouse. Near an end that would
 * take a leap, so there the step stays small and the value moves a little.
 */
function clearOfSurplus({ view, bounds }: ZoomSpace, unit: number, factor: number): number {
  const [low, high] = [0, 1].map((i) => (bounds[i] - unit) / (view[i] - unit));
  const needed = Math.min(view[0] < bounds[0] ? low : 1, view[1] > bounds[1] ? high : 1);
  const fitting = Math.min(1, (bounds[1] - bounds[0]) / (view[1] - view[0]));
  return factor * (factor < 1 && needed >= DEEPEST_EXTRA * fitting ? needed : fitting);
}

/** The view after a move. If the move changes nothing, it is the very `view` of the space. */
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

/**
 * The part of a view that is within the bounds, widened about its middle if it spans too little.
 */
export function viewAround(space: ZoomSpace, view: Stretch, minSpan: number): Stretch {
  const { bounds, spanOf, finest } = space;
  const [low, high] = view.map((unit) => clamp(unit, ...bounds));
  function grown(growth: number): Stretch {
    const more = ((growth - 1) * (high - low)) / 2;
    return confine([low - more, high + more], bounds);
  }
  return grown(leastGrowth(1, (growth) => spanOf(grown(growth)) >= Math.max(minSpan, finest)));
}

/**
 * A drag close to the start of the axis would stretch it wildly. So it counts as beginning at least
 * `grabbed` from the start, and as staying at least `held` from it, both as shares of the axis.
 */
const LEVER = { grabbed: 0.25, held: 0.05 };

/** A drag on the axis keeps its start in place, and takes the grabbed value along. */
export function stretchMove({ start, end }: ScaleInfo, from: number, to: number): ZoomMove {
  const grabbed = Math.max(LEVER.grabbed, (from - start) / (end - start));
  const held = Math.max(LEVER.held, grabbed + (to - from) / (end - start));
  return { from: start, to: start, factor: grabbed / held };
}
