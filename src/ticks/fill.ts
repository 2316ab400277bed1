import { ticks as linearTicks } from "d3-array";
import { isCountable, type ScaleInfo } from "../scales/read.js";
import { roundest } from "./round.js";
import { spaced } from "./thin.js";

/** Shares of the wanted pitch: ticks nearer than the first are thinned, and gaps beyond the second filled. */
const NARROWEST = 0.6;
const WIDEST = 1.5;
/** How finely a gap is searched for a round value: coarsely first, so that halves win over tenths. */
const SEARCH_COUNTS = [2, 5, 20, 200];

/** The roundest value between two whose pixel is within `reach` of `target`. */
function roundValueNear(
  { position }: ScaleInfo,
  from: number,
  to: number,
  target: number,
  reach: number,
): number | undefined {
  if (!isCountable({ min: Math.min(from, to), max: Math.max(from, to) })) return undefined;
  const distance = (value: number): number => Math.abs(position(value) - target);
  for (const count of SEARCH_COUNTS) {
    const near = linearTicks(from, to, count).filter((value) => distance(value) <= reach);
    if (near.length) return roundest(near, distance);
  }
  return undefined;
}

/**
 * Round values for a scale that stretches some of its domain, about `pitch` pixels apart: those of
 * `even` that have room, and the roundest ones that fill the gaps between them.
 */
export function filled(scale: ScaleInfo, even: number[], pitch: number): number[] {
  const { min, max, position } = scale;
  const width = (from: number, to: number): number => Math.abs(position(to) - position(from));

  function between(from: number, to: number): number[] {
    if (!(width(from, to) > WIDEST * Math.max(1, pitch))) return [];
    const middle = (position(from) + position(to)) / 2;
    const value = roundValueNear(scale, from, to, middle, width(from, to) / 5);
    return value === undefined ? [] : [...between(from, value), value, ...between(value, to)];
  }

  function nearEnd(end: number, nearest: number): number[] {
    const gap = width(end, nearest);
    const value =
      gap > pitch ? roundValueNear(scale, end, nearest, position(end), gap / 3) : undefined;
    return value === undefined ? [] : [value];
  }

  const sorted = [...even].sort((a, b) => a - b);
  const kept = spaced(sorted.map(position), NARROWEST * pitch).map((i) => sorted[i]);
  const posts = [...nearEnd(min, kept[0]), ...kept, ...nearEnd(max, kept[kept.length - 1])];
  return posts.flatMap((value, i) => (i ? [...between(posts[i - 1], value), value] : value));
}
