import type { ScaleInfo } from "../../scales/read.js";
import { boundaryOf } from "../halving.js";
import type { Stretch, ZoomSpace } from "./zoomSpace.js";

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

/** Shifts a view into the bounds with its length kept, and shortens it only if it is longer than they are. */
function confine([low, high]: Stretch, bounds: Stretch): Stretch {
  const [least, most] = bounds;
  const length = high - low;
  if (length >= (most - least) * (1 - ROUNDING)) return bounds;
  if (low <= least + ROUNDING * length) return [least, least + length];
  return high >= most - ROUNDING * length ? [most - length, most] : [low, high];
}

/** The view after a move. It is the space's own if the move changes nothing. */
export function viewAfter(
  space: ZoomSpace,
  { from, to, factor }: ZoomMove,
  minSpan: number,
): Stretch {
  const { bounds, spanOf, drift } = space;
  // `nice` may have drawn more than the limits allow.
  const start = confine(space.view, bounds);
  const length = start[1] - start[0];
  const least = Math.min(Math.max(minSpan, space.finest), spanOf(start));
  const unit = space.unitAt(from);

  function placed(growth: number, share = space.shareAt(to)): Stretch {
    const low = unit - share * length * growth;
    return confine([low, low + length * growth], bounds);
  }

  const isWideEnough = (growth: number): boolean => spanOf(placed(growth)) >= least;
  const isAtFinest = factor < 1 && spanOf(start) <= least * (1 + ROUNDING);
  if (from === to && (isAtFinest || factor === 1)) return space.view;

  // On a scale that bends, even a pan changes the span, so the growth that keeps `minSpan` is searched for.
  let enough = factor;
  while (!isWideEnough(enough) && enough < 1 / ROUNDING) enough *= 2;
  const growth = enough === factor ? factor : boundaryOf(factor, enough, isWideEnough);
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

/** Near the start of the axis, a drag acts as if it began at this share, and it never counts as nearer than that one. */
const LEVER = { grabbed: 0.25, held: 0.05 };

/** A drag on the axis keeps its start in place, and takes the grabbed value along. */
export function stretchMove({ start, end }: ScaleInfo, from: number, to: number): ZoomMove {
  const grabbed = Math.max(LEVER.grabbed, (from - start) / (end - start));
  const held = Math.max(LEVER.held, grabbed + (to - from) / (end - start));
  return { from: start, to: start, factor: grabbed / held };
}
