import { ticks as linearTicks } from "d3-array";
import { significand } from "../format/number.js";
import type { TickValues } from "../scales/extension.js";
import { isCountable, LATEST_TIME, type ScaleInfo } from "../scales/read.js";
import { chooseStep, FINE_STEPS } from "../time/steps.js";
import { leavesLinearMiddle, logValues, spansPowers, symlogValues } from "./powers.js";
import { inDomainOrder, scaleTicks, timeTicks, type TickSource } from "./source.js";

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
