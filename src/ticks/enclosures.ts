import { range } from "d3-array";
import type { TickValues } from "../scales/extension.js";
import { isCountable, type ScaleInfo } from "../scales/read.js";
import { gapsOf } from "../shared/numbers.js";
import { boundaries, durationOf, type Step } from "../time/intervals.js";
import { chooseStep, FINE_STEPS } from "../time/steps.js";
import {
  leavesLinearMiddle,
  linearEdgeOf,
  logBase,
  logPatterns,
  magnitudesOf,
  patternValues,
  power,
  spansPowers,
} from "./powers.js";
import type { TickSource } from "./source.js";

/** Round ticks that enclose a domain, in ascending order. The first and the last are the ends of the wider one. */
export interface Enclosure extends TickValues {
  values: number[];
  /** What the step loses against one of 1, 2 or 5, as a share of the axis. */
  penalty?: number;
}

/** The leading digits of steps, each with its penalty. */
const DECIMAL_STEPS = new Map([
  [1, 0],
  [2, 0],
  [5, 0],
  [2.5, 0.02],
  [4, 0.045],
  [3, 0.05],
  [1.5, 0.06],
]);
/** What a step such as 2.5 loses besides, for the decimal that it adds to every label. */
const DECIMAL_PENALTY = 0.045;
/** The counts of a ladder grow by this factor, which is small enough to meet every round step. */
const RUNG = 1.3;
const SYMLOG_STRIDES = [1, 2, 3, 5, 10, 20, 50];
/** An end that is this near a multiple, in steps, is on it but for rounding. */
const EPSILON = 1e-9;

/** The multiples of a step around a domain. Fifteen digits drop the noise of multiplying fractions. */
function multiples({ min, max }: ScaleInfo, step: number): number[] {
  const at = (steps: number): number =>
    (Number.isSafeInteger(step) ? steps * step : +(steps * step).toPrecision(15)) + 0;
  const [first, last] = [Math.floor(min / step + EPSILON), Math.ceil(max / step - EPSILON)];
  return range(last - first + 1).map((i) => at(first + i));
}

function* byDecimalSteps(scale: ScaleInfo, most: number): Generator<Enclosure> {
  const span = scale.max - scale.min;
  for (
    let exponent = Math.floor(Math.log10(span / most));
    exponent <= Math.log10(span) + 1;
    exponent++
  ) {
    for (const [digits, penalty] of DECIMAL_STEPS) {
      const step = power(10, exponent, digits);
      const addsDecimal = exponent <= 0 && !Number.isInteger(digits);
      if (span / step > most) continue;
      yield {
        values: multiples(scale, step),
        penalty: penalty + (addsDecimal ? DECIMAL_PENALTY : 0),
      };
    }
  }
}

/** Of ascending values, the run from the last at or before `min` to the first at or after `max`. */
function around(values: number[], min: number, max: number): number[] {
  const [first, last] = [
    values.findLastIndex((value) => value <= min),
    values.findIndex((value) => value >= max),
  ];
  return first < 0 || last < 0 ? [] : values.slice(first, last + 1);
}

/** The ticks around a domain, of a scale that knows them. */
function byExtension(
  { scale: { min, max, extension }, calendar }: TickSource,
  count: number,
  step?: Step,
): Enclosure {
  const ticks = extension.ticksAround?.(count, calendar, step);
  return { ...ticks, values: around((ticks?.values ?? []) as number[], min, max) };
}

/** The starts of a calendar step around a domain. */
export function byCalendarStep(source: TickSource, step: Step): Enclosure {
  const { min, max, extension } = source.scale;
  if (extension.ticksAround) return byExtension(source, 1, step);
  const reach = 2 * durationOf(step);
  return {
    values: around(boundaries(step, min - reach, max + reach, source.calendar), min, max),
    unit: step[0],
  };
}

function* byPatterns(scale: ScaleInfo): Generator<Enclosure> {
  const [low, high] = magnitudesOf(scale);
  const base = logBase(scale);
  for (const pattern of logPatterns(scale)) {
    const values = around(patternValues(base, pattern, low / base, high), low, high);
    yield { values: scale.max > 0 ? values : values.map((value) => -value).reverse() };
  }
}

function* bySymlogPowers(scale: ScaleInfo): Generator<Enclosure> {
  const { min, max } = scale;
  const edge = linearEdgeOf(scale);
  for (const stride of SYMLOG_STRIDES) {
    const powers = patternValues(10, { multiples: [1], stride }, edge, Math.max(max, -min));
    // Past a stride of one, the first power would crowd zero.
    const used =
      stride > 1 && min <= 0 && max >= 0 ? powers.filter((value) => value >= 10 * edge) : powers;
    yield { values: around([...used.map((value) => -value).reverse(), 0, ...used], min, max) };
  }
}

/** The steps that a scale with its own units takes, such as 256 MiB or 15 minutes. */
function* byOwnSteps({ scale, calendar }: TickSource, counts: number[]): Generator<Enclosure> {
  for (const count of counts) {
    const [first, second] = scale.extension.ticks?.(count, calendar).values.map(Number) ?? [];
    const gap = Math.abs(second - first);
    // A difference of fractions has noise.
    const step = Number.isInteger(gap) ? gap : +gap.toPrecision(3);
    if (step > 0) yield { values: multiples(scale, step) };
  }
}

function* candidates(source: TickSource, most: number): Generator<Enclosure> {
  const { scale, temporal } = source;
  const counts = range(Math.log(most) / Math.log(RUNG) + 1).map((rung) => RUNG ** rung);
  if (scale.extension.ticksAround) for (const count of counts) yield byExtension(source, count);
  else if (temporal)
    for (const count of counts)
      yield byCalendarStep(source, chooseStep(scale.max - scale.min, count, FINE_STEPS));
  else if (scale.extension.format) yield* byOwnSteps(source, counts);
  else if (scale.type === "log" && spansPowers(scale)) yield* byPatterns(scale);
  else if (scale.type === "symlog" && leavesLinearMiddle(scale)) yield* bySymlogPowers(scale);
  else yield* byDecimalSteps(scale, most);
}

/** The distinct ways to enclose a scale's domain in round ticks, with up to about `most` steps. */
export function enclosures(source: TickSource, most: number): Enclosure[] {
  const { type, extension } = source.scale;
  const found = new Map<string, Enclosure>();
  for (const enclosure of isCountable(source.scale) ? candidates(source, most) : []) {
    const { values } = enclosure;
    const holdsZero = type === "log" && values[0] * values[values.length - 1] <= 0;
    const isSound =
      values.length > 1 && !holdsZero && gapsOf(values).every((gap) => gap > 0 && gap < Infinity);
    if (isSound && !extension.hides?.(values[0])) found.set(`${values}`, enclosure);
  }
  return [...found.values()];
}
