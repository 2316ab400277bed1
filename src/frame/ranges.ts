import { findScale, isDiscrete, isScale, readScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { AxisError } from "../shared/errors.js";
import type { GivenScales } from "./options.js";

export function copyScale(given: unknown, name: string): AnyScale {
  const scale = findScale(given, undefined, `scales.${name}`);
  if (!scale.copy)
    throw new AxisError(
      `scales.${name}`,
      scale,
      "Give it a `copy` method: the frame sets the range of a copy.",
    );
  return scale.copy();
}

/** Runs a scale left to right; or top to bottom if it is discrete, and else bottom to top. */
export function setRange(
  copy: AnyScale,
  original: AnyScale,
  horizontal: boolean,
  length: number,
): AnyScale {
  const discrete = isDiscrete(copy);
  const [start, end] = horizontal || discrete ? [0, length] : [length, 0];
  const stops = copy.bandwidth ? 2 : Math.max(2, copy.domain().length);
  if (stops === 2) return copy.range([start, end]);
  // A piecewise scale keeps the proportions of its own range, if it came with one.
  const given = original.range().map(Number);
  const share = (i: number): number =>
    (given.length === stops && (given[i] - given[0]) / (given[stops - 1] - given[0])) ||
    i / (stops - 1);
  return copy.range(Array.from({ length: stops }, (_, i) => start + (end - start) * share(i)));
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
    if (!(Math.abs(to.max - to.min - span) < 1e-6 * span && Math.abs(to.min - from.min) < span))
      return false;
    moved ||= from.min !== to.min;
  }
  return moved;
}
