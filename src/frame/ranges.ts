import { findScale, isDiscrete, isScale, readScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { isStepped } from "../scales/stepped.js";
import { AxisError } from "../shared/errors.js";
import { largest, smallest } from "../shared/numbers.js";
import type { GivenScales } from "./options.js";

/** Spans that differ by less than this share are the same but for rounding. */
const SAME_SPAN = 1e-6;

export function copyScale(given: unknown, name: string): AnyScale {
  const scale = findScale(given, undefined, `scales.${name}`);
  if (!scale.copy)
    throw new AxisError(
      `scales.${name}`,
      scale,
      "Give it a `copy` method: the frame sets the range of a copy.",
    );
  const copy = scale.copy();
  // d3's `copy` knows nothing of what was set on the scale afterwards.
  for (const member of ["ticks", "tickFormat", "bins"] as const) {
    if (`${copy[member]}` !== `${scale[member]}`) Object.assign(copy, { [member]: scale[member] });
  }
  return copy;
}

/** How many values the range of a scale has. */
function stopCount(scale: AnyScale): number {
  if (scale.bandwidth) return 2;
  return isStepped(scale) ? scale.range().length : Math.max(2, scale.domain().length);
}

/** Where each stop is along the axis, from 0 to 1: as in the scale's own range if it came with one, and else evenly. */
function sharesOf(original: AnyScale, stops: number): number[] {
  const given = original.range().map(Number);
  const [least, most] = [smallest(given, Number), largest(given, Number, -Infinity)];
  // A range that only falls was written for a vertical axis. Categories may stand in any order.
  const falls = given.every((pixel, i) => !i || pixel <= given[i - 1]);
  const [from, to] = falls ? [most, least] : [least, most];
  const shares = given.map((pixel) => (pixel - from) / (to - from));
  const isUsable = given.length === stops && shares.every((share) => share >= 0 && share <= 1);
  return isUsable ? shares : Array.from({ length: stops }, (_, i) => i / (stops - 1 || 1));
}

/** Runs a scale left to right; or top to bottom if it has categories, and else bottom to top. */
export function setRange(
  copy: AnyScale,
  original: AnyScale,
  horizontal: boolean,
  length: number,
): void {
  const runsDown = isDiscrete(copy) && !isStepped(copy);
  const [start, end] = horizontal || runsDown ? [0, length] : [length, 0];
  const pixelAt = (share: number): number => start + (end - start) * share;
  const stops = stopCount(copy);
  // A sequential quantile scale has a range to read, but none to set.
  if (copy.quantiles && copy.interpolator) copy.interpolator(pixelAt);
  else copy.range(stops === 2 ? [start, end] : sharesOf(original, stops).map(pixelAt));
}

/** Whether the continuous scales have kept their spans, and moved by less than those. */
export function isPan(before: Record<string, AnyScale>, after: GivenScales): boolean {
  let moved = false;
  for (const name in before) {
    const scale = after[name];
    if (!isScale(scale)) return false;
    if (isDiscrete(scale)) continue;
    const [from, to] = [before[name], scale].map(readScale);
    const span = from.max - from.min;
    if (!(
      Math.abs(to.max - to.min - span) < SAME_SPAN * span && Math.abs(to.min - from.min) < span
    ))
      return false;
    moved ||= from.min !== to.min;
  }
  return moved;
}
