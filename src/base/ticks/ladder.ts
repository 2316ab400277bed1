import { range, tickStep } from "d3-array";
import { gapsOf, smallest } from "../numbers.js";
import type { ScaleExtension, TickValues } from "../scales/extension.js";
import { isCountable, LATEST_TIME, type ScaleInfo } from "../scales/read.js";
import { boundaries, chooseStep, durationOf, FINE_STEPS, type Step } from "../time/intervals.js";
import {
  leavesLinearMiddle,
  logBase,
  logPatterns,
  magnitudesOf,
  mirrored,
  patternValues,
  power,
  powersAroundZero,
  spansPowers,
  STRIDES,
  type Pattern,
} from "./powers.js";
import { inDomainOrder, scaleTicks, timeTicks, type TickSource } from "./source.js";
import { multiplesOf } from "./step.js";

// The ladder of round steps that `fit` and `nice` choose from. Its rungs are 10, 20, 25, 50 for
// numbers, hours, days and months for dates, and patterns of powers on a log scale.
//
// A rung is chosen by how many of its steps the domain spans, and not by how many ticks happen to
// fall inside. So it depends on the span alone, and a pan never changes it.

/** The ticks of one round step. */
export interface Rung extends TickValues {
  /** How many steps the domain spans. A scale that chooses its own ticks does not tell. */
  steps?: number;
}

/** Gives the finest rung that makes at most `most` steps of the domain. */
export type RoundTicks = (most: number) => Rung;

/** What decides the rungs, besides the scale. */
export interface LadderOptions {
  /** Whether the values are ascending numbers that run on past both ends, for `nice`. */
  around?: boolean;
  /** Whether the steps are d3's, the nearest to `most / SURPLUS`, as a `tickCount` expects. */
  counted?: boolean;
  /** From this ratio of its ends on, a log scale has no ticks between its powers. */
  powersFrom?: number;
  /** The least step. If that is whole, as on an axis of years, there is no step of 2.5. */
  minStep?: number;
}

/** Asked for about so many ticks, d3 makes up to about this many times as many steps. */
export const SURPLUS = Math.SQRT2;

/** The leading digits of round steps. */
const ROUND_DIGITS = [1, 2, 2.5, 5, 10];
/**
 * A step such as 2.5 adds a decimal to every label, which is worth it only for this few steps.
 * `nice` takes it sooner, since a step of 5 would cost the data room.
 */
const MOST_QUARTERS = { usual: 3.99, around: 6 };
/** A number of steps that is this near a whole one is whole, but for rounding. */
const EPSILON = 1e-9;
/** Counts that differ by this factor are close enough to skip no step of d3's or the calendar's. */
const COUNT_FACTOR = 0.75;
const LEAST_COUNT = 0.7;
/** Asking for this share of a rung's steps gives the next coarser rung. */
export const JUST_UNDER = 0.999;

/** Multiples of 1, 2, 2.5 or 5 times a power of ten. */
function decimalRung(scale: ScaleInfo, most: number, options: LadderOptions): Rung {
  const { around, counted, minStep = 0 } = options;
  const { min, max } = scale;
  const span = max - min;
  const least = counted ? tickStep(0, span, most / SURPLUS) : span / most;
  const exponent = Math.floor(Math.log10(least));
  const mostQuarters = minStep >= 1 ? 0 : MOST_QUARTERS[around ? "around" : "usual"];
  function suits(digits: number): boolean {
    const size = digits * 10 ** exponent;
    const addsDecimal = digits === 2.5 && exponent <= 0;
    return size >= (addsDecimal ? Math.max(least, span / mostQuarters) : least) * (1 - EPSILON);
  }
  const digits = ROUND_DIGITS.find(suits) ?? 10;
  const step = power(10, exponent, digits);
  const beyond = around ? 2 : 0;
  const [first, last] = [Math.ceil(min / step) - 1 - beyond, Math.floor(max / step) + 1 + beyond];
  // Dividing keeps decimals exact: 3 / 10 is 0.3, where 3 * 0.1 is not.
  const parts = power(10, -exponent) / digits;
  const numbers = range(first, last + 1).map((i) => (exponent < 0 ? i / parts : i * step) + 0);
  const steps = span / step;
  // Labels take their digits from the step that d3 has for `count`. 2.5 needs those of 0.5.
  return { ...placed(scale, numbers, around), steps, count: digits === 2.5 ? 5 * steps : steps };
}

/** Ascending numbers as they are if `around`, and else those in the domain, as its values. */
function placed(scale: ScaleInfo, numbers: number[], around?: boolean): TickValues {
  const isInside = (value: number): boolean => value >= scale.min && value <= scale.max;
  return { values: around ? numbers : inDomainOrder(scale, numbers.filter(isInside)) };
}

/** A length whose nearest step, by `stepNear`, is the finest that makes at most `most` of a span. */
function targetOf(
  span: number,
  most: number,
  stepNear: (target: number) => number,
  { counted }: LadderOptions,
): number {
  if (counted) return (SURPLUS * span) / most;
  let target = span / most;
  while (span / stepNear(target) > most + EPSILON) target /= COUNT_FACTOR;
  return target;
}

/** The starts of a calendar step, run on past both ends of the domain. */
export function datesAround({ scale, calendar }: TickSource, step: Step): TickValues {
  const { min, max, extension } = scale;
  const reach = 3 * durationOf(step);
  return (
    extension.ticksAround?.(1, calendar, step) ?? {
      values: boundaries(step, min - reach, max + reach, calendar),
      unit: step[0],
    }
  );
}

/** The multiples of a step, run on past both ends of the domain. */
export const multiplesAround = ({ min, max }: ScaleInfo, step: number): TickValues => ({
  values: multiplesOf(step, Math.floor(min / step) - 1, Math.ceil(max / step) + 1),
});

const dateStepNear = (target: number): Step => chooseStep(target, 1, FINE_STEPS);

function dateRung(source: TickSource, most: number, options: LadderOptions): Rung {
  const span = source.scale.max - source.scale.min;
  const lengthNear = (target: number): number => durationOf(dateStepNear(target));
  const step = dateStepNear(targetOf(span, most, lengthNear, options));
  const ticks = (options.around ? datesAround : timeTicks)(source, step);
  return { ...ticks, steps: span / durationOf(step) };
}

/** The ticks of a scale that chooses its own, such as one of bytes or one with breaks. */
function extensionRung(
  { scale, calendar }: TickSource,
  most: number,
  options: LadderOptions,
): Rung {
  const { ticks, ticksAround, stepNear } = scale.extension as Required<ScaleExtension>;
  if (!stepNear) return (options.around ? ticksAround : ticks)(most / SURPLUS, calendar);
  const span = scale.max - scale.min;
  const step = stepNear(targetOf(span, most, stepNear, options));
  const steps = span / step;
  return { ...(options.around ? multiplesAround(scale, step) : ticks(steps, calendar)), steps };
}

/** A pattern of powers. Its steps are uneven, so the domain is measured in the shortest. */
function logRung(scale: ScaleInfo, most: number, { around, powersFrom }: LadderOptions): Rung {
  const [low, high] = magnitudesOf(scale);
  const base = logBase(scale);
  function stepsOf({ multiples, stride }: Pattern): number {
    const gaps = gapsOf([...multiples.map(Math.log), stride * Math.log(base)]);
    return (Math.log(high) - Math.log(low)) / smallest(gaps, Number);
  }
  const patterns = logPatterns(scale, powersFrom);
  const pattern =
    patterns.find((each) => stepsOf(each) <= most + EPSILON) ?? patterns[patterns.length - 1];
  const steps = stepsOf(pattern);
  const sizes = patternValues(base, pattern, low / base, high * base ** pattern.stride);
  return { ...placed(scale, scale.max > 0 ? sizes : mirrored(sizes), around), steps };
}

/** Zero, and powers of ten on either side of it. */
function symlogRung(scale: ScaleInfo, most: number, { around }: LadderOptions): Rung {
  let [numbers, steps] = [[0], 0];
  for (const stride of STRIDES) {
    numbers = powersAroundZero(scale, stride);
    steps = numbers.filter((value) => value > scale.min && value < scale.max).length - 1;
    if (steps <= most) break;
  }
  return { ...placed(scale, numbers, around), steps };
}

/** Whether the values are dates, and within the range that a calendar can step through. */
export const showsDates = ({ temporal, scale: { min, max } }: TickSource): boolean =>
  temporal && Math.max(-min, max) <= LATEST_TIME;

/** Whether a scale is a log, or a symlog whose domain lies outside its linear middle. */
const isLogarithmic = ({ type, min, max, source }: ScaleInfo): boolean =>
  type === "log" || (type === "symlog" && Math.max(min, -max) >= (source.constant?.() || 1));

/** The rungs that suit a scale. */
export function roundTicksOf(source: TickSource, options: LadderOptions = {}): RoundTicks {
  const { scale } = source;
  const { ticks, ticksAround, stepNear } = scale.extension;
  if (options.around ? (ticksAround ?? stepNear) : ticks)
    return (most) => extensionRung(source, most, options);
  if (showsDates(source)) return (most) => dateRung(source, most, options);
  if (!isCountable(scale)) return () => placed(scale, [...new Set([scale.min, scale.max])]);
  if (isLogarithmic(scale)) {
    return (most) => {
      const even = !spansPowers(scale) && decimalRung(scale, most, options);
      // Even steps must not widen the domain to zero, which is far off or nowhere on such a scale.
      const [low, high] = magnitudesOf(scale);
      const reachesZero = even && options.around && (high - low) / Number(even.steps) > low;
      return even && !reachesZero ? even : logRung(scale, most, options);
    };
  }
  const byPowers = scale.type === "symlog" && leavesLinearMiddle(scale);
  return (most) => (byPowers ? symlogRung : decimalRung)(scale, most, options);
}

/** The scale's own ticks, without any that it puts outside its domain. */
export const ownTicksOf =
  (scale: ScaleInfo): RoundTicks =>
  (most) => {
    const count = most / SURPLUS;
    const { values } = scaleTicks(scale, Math.max(1, Math.round(count)));
    return {
      values: values.filter((value) => Number(value) >= scale.min && Number(value) <= scale.max),
      count,
    };
  };

/**
 * The rungs to try, each once: the finest that makes at most `most` steps, then ever coarser ones,
 * and last ever finer ones, up to `densest` steps.
 */
export function* ladder(round: RoundTicks, most: number, densest = most): Generator<Rung> {
  const seen = new Set<string>();
  function isNew({ values }: Rung): boolean {
    const signature = `${values.length} ${Number(values[0])} ${Number(values[1])}`;
    return values.length > 0 && seen.size < seen.add(signature).size;
  }
  for (let fewer = most; fewer > LEAST_COUNT;) {
    const rung = round(fewer);
    if (isNew(rung)) yield rung;
    const { steps = Infinity } = rung;
    fewer = steps <= fewer + EPSILON ? JUST_UNDER * steps : COUNT_FACTOR * fewer;
  }
  for (let more = most / COUNT_FACTOR; more > 0 && more <= densest; more /= COUNT_FACTOR) {
    const rung = round(more);
    if (isNew(rung)) yield rung;
  }
}
