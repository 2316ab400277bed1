import { ticks as linearTicks } from "d3-array";
import { significand } from "../formats/number.js";
import type { TickValues } from "../scales/extension.js";
import { isCountable, LATEST_TIME, type ScaleInfo } from "../scales/read.js";
import { chooseStep, FINE_STEPS } from "../time/intervals.js";
import { leavesLinearMiddle, logValues, spansPowers, symlogValues } from "./powers.js";
import { inDomainOrder, scaleTicks, timeTicks, type TickSource } from "./source.js";
import { spaced } from "./thin.js";

/** Gives about `count` round, evenly stepped values. */
export type RoundTicks = (count: number) => TickValues;

/** The counts of a ladder shrink by this factor, which is small enough to meet every round step. */
const RUNG = 0.75;
const LEAST_COUNT = 0.7;

/** Steps of 1, 2 or 5 times a power of ten. */
function decimalTicks(scale: ScaleInfo, count: number): TickValues {
  const { min, max } = scale;
  const numbers = isCountable(scale) ? linearTicks(min, max, count) : [...new Set([min, max])];
  return { values: inDomainOrder(scale, numbers), count };
}

/** Whether the values are dates that a calendar has. */
export const showsDates = ({ temporal, scale: { min, max } }: TickSource): boolean =>
  temporal && Math.max(-min, max) <= LATEST_TIME;

/** The round values of a kind of scale. `subdivided` tells that the axis has minor lines. */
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

/** The distinct sets of ticks from `count` down to the fewest, and then from `count` up to `most`. */
export function* tickLadder(round: RoundTicks, count: number, most = count): Generator<TickValues> {
  const counts: number[] = [];
  for (let fewer = count; fewer > LEAST_COUNT; fewer *= RUNG) counts.push(fewer);
  for (let more = count / RUNG; more > 0 && more <= most; more /= RUNG) counts.push(more);
  const seen = new Set<string>();
  for (const each of counts) {
    const ticks = round(each);
    const { values } = ticks;
    const signature = `${values.length} ${Number(values[0])} ${Number(values[1])}`;
    if (values.length && !seen.has(signature)) yield ticks;
    seen.add(signature);
  }
}

/** Of some numbers, the one that ends in most zeros, and of equals the one whose `distance` is least. */
export function roundest(
  numbers: number[],
  distance: (number: number) => number,
): number | undefined {
  const zeros = (number: number): number => (number ? significand(number)[1] : Infinity);
  return [...numbers].sort((a, b) => zeros(b) - zeros(a) || distance(a) - distance(b))[0];
}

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
