import { ticks as linearTicks } from "d3-array";
import { significand } from "../formats/number.js";
import { isCountable, type ScaleInfo } from "../scales/read.js";
import { spaced } from "./thin.js";

// Round values that are on no even step, for scales and formats that even steps do not suit.

/** The number that ends in most zeros: 200 before 150. Of equally round ones, the nearest wins. */
export function roundest(
  numbers: number[],
  distance: (number: number) => number,
): number | undefined {
  const zeros = (number: number): number => (number ? significand(number)[1] : Infinity);
  return [...numbers].sort((a, b) => zeros(b) - zeros(a) || distance(a) - distance(b))[0];
}

/** Ticks that are closer than this share of the wanted distance are thinned. */
const NARROWEST = 0.6;
/** Gaps that are wider than this many times the wanted distance get another tick. */
const WIDEST = 1.5;
/**
 * How finely a gap is searched for a round value: coarsely first, so that halves win over tenths.
 */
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
 * Round values about `pitch` pixels apart, for a scale that stretches part of its domain. On a
 * square-root scale, even steps of 20 leave a wide gap between 0 and 20 and crowd near 100. So the
 * `even` values are thinned where they crowd, and round ones, such as 5, are added in the gaps.
 */
export function fillGaps(scale: ScaleInfo, even: number[], pitch: number): number[] {
  const { min, max, position } = scale;
  const width = (from: number, to: number): number => Math.abs(position(to) - position(from));

  /** The values to add in one gap: a round one near its middle, and so on in each half. */
  function between(from: number, to: number): number[] {
    if (!(width(from, to) > WIDEST * Math.max(1, pitch))) return [];
    const middle = (position(from) + position(to)) / 2;
    const value = roundValueNear(scale, from, to, middle, width(from, to) / 5);
    return value === undefined ? [] : [...between(from, value), value, ...between(value, to)];
  }

  /** A value to add near an end of the axis, if the nearest tick is far from it. */
  function nearEnd(end: number, nearest: number): number[] {
    const gap = width(end, nearest);
    const value =
      gap > pitch ? roundValueNear(scale, end, nearest, position(end), gap / 3) : undefined;
    return value === undefined ? [] : [value];
  }

  const sorted = [...even].sort((a, b) => a - b);
  const kept = spaced(sorted.map(position), NARROWEST * pitch).map((i) => sorted[i]);
  const anchors = [...nearEnd(min, kept[0]), ...kept, ...nearEnd(max, kept[kept.length - 1])];
  return anchors.flatMap((value, i) => (i ? [...between(anchors[i - 1], value), value] : value));
}
