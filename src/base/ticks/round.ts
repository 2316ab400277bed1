import { ticks as linearTicks } from "d3-array";
import { significand } from "../formats/number.js";
import type { TickValues } from "../scales/extension.js";
import { isCountable, LATEST_TIME, type ScaleInfo } from "../scales/read.js";
import { chooseStep, FINE_STEPS } from "../time/intervals.js";
import { leavesLinearMiddle, logValues, spansPowers, symlogValues } from "./powers.js";
import { inDomainOrder, scaleTicks, timeTicks, type TickSource } from "./source.js";
import { spaced } from "./thin.js";

// The round values that `fit` chooses ticks from, for each kind of scale.

/** Gives about `count` round, evenly stepped values. */
export type RoundTicks = (count: number) => TickValues;

/**
 * Each count that is tried is this share of the last, which is close enough to skip no round step.
 */
const COUNT_FACTOR = 0.75;
const LEAST_COUNT = 0.7;

/** Steps of 1, 2 or 5 times a power of ten. */
function decimalTicks(scale: ScaleInfo, count: number): TickValues {
  const { min, max } = scale;
  const numbers = isCountable(scale) ? linearTicks(min, max, count) : [...new Set([min, max])];
  return { values: inDomainOrder(scale, numbers), count };
}

/** Whether the values are dates, and within the range that a calendar can step through. */
export const showsDates = ({ temporal, scale: { min, max } }: TickSource): boolean =>
  temporal && Math.max(-min, max) <= LATEST_TIME;

/**
 * The round values that suit a scale. `subdivided` says that the axis has minor ticks or grid
 * lines, which on a log scale take over the multiples between the powers.
 */
export function roundTicksOf(source: TickSource, subdivided?: boolean): RoundTicks {
  const { scale, calendar } = source;
  const {
    type,
    min,
    max,
    extension: { ticks },
  } = scale;
  if (ticks) return (count) => ticks(count, calendar);
  if (showsDates(source))
    return (count) => timeTicks(source, chooseStep(max - min, count, FINE_STEPS));
  if (type === "log" && spansPowers(scale))
    return (count) => ({ values: logValues(scale, count, subdivided) });
  if (type === "symlog" && leavesLinearMiddle(scale))
    return (count) => ({ values: symlogValues(scale, count) });
  return (count) => decimalTicks(scale, count);
}

/** The scale's own ticks, without any that it puts outside its domain. */
export const ownTicksOf =
  (scale: ScaleInfo): RoundTicks =>
  (count) => {
    const { values } = scaleTicks(scale, Math.max(1, Math.round(count)));
    return {
      values: values.filter((value) => Number(value) >= scale.min && Number(value) <= scale.max),
      count,
    };
  };

/**
 * The sets of ticks to try, each once: about `count` ticks, then ever fewer, and last ever more, up
 * to `most`.
 */
export function* tickLadder(round: RoundTicks, count: number, most = count): Generator<TickValues> {
  const counts: number[] = [];
  for (let fewer = count; fewer > LEAST_COUNT; fewer *= COUNT_FACTOR) counts.push(fewer);
  for (let more = count / COUNT_FACTOR; more > 0 && more <= most; more /= COUNT_FACTOR)
    counts.push(more);
  const seen = new Set<string>();
  for (const each of counts) {
    const ticks = round(each);
    const { values } = ticks;
    const signature = `${values.length} ${Number(values[0])} ${Number(values[1])}`;
    if (values.length && !seen.has(signature)) yield ticks;
    seen.add(signature);
  }
}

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
