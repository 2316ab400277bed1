import { MAX_TICKS } from "../../base/errors.js";
import { gapsOf, smallest } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isCountable, type ScaleInfo } from "../../base/scales/read.js";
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
} from "../../base/ticks/powers.js";
import type { TickSource } from "../../base/ticks/source.js";
import { multiplesOf } from "../../base/ticks/step.js";
import {
  boundaries,
  chooseStep,
  durationOf,
  FINE_STEPS,
  type Step,
} from "../../base/time/intervals.js";

// Lists the ways to enclose a domain in round ticks, for each kind of scale. [3, 47] is enclosed by
// 0 to 50 in steps of 5, and by 0 to 60 in steps of 20.

/** The ticks of one round step in ascending order, run on past both ends of a domain. */
interface Ruler extends TickValues {
  values: number[];
  /** How many of its steps the domain spans. That is the same wherever the domain lies. */
  steps: number;
}

/** The ticks of a ruler from the last before a domain to the first after it. */
export interface Enclosure extends Ruler {
  /** The ends of the wider domain. */
  ends: number[];
  /** The tick after the last. */
  next?: number;
}

/** The leading digits of round steps. */
const ROUND_DIGITS = [1, 2, 2.5, 5, 10];
/**
 * A step such as 2.5 adds a decimal to every label, which is worth it only where there are at most
 * this many.
 */
const MOST_QUARTERS = 7;
/**
 * Each count that is tried is smaller by this `factor`, which is close enough to skip no round
 * step.
 */
const COUNTS = { factor: 1.2, least: 0.5 };
/** From this ratio of the ends on, a log axis is calmer without multiples between its powers. */
const POWERS_RATIO = 1000;
const SYMLOG_STRIDES = [1, 2, 3, 5, 10, 20, 50];
/** An end that is this near a multiple, in steps, is on it but for rounding. */
const EPSILON = 1e-9;

/** The least round step that makes at most `count` of a span. */
function decimalStep(span: number, count: number): number {
  const exponent = Math.floor(Math.log10(span / count));
  const suits = (digits: number): boolean => {
    const steps = span / (digits * 10 ** exponent);
    const addsDecimal = exponent <= 0 && !Number.isInteger(digits);
    return steps <= (addsDecimal ? Math.min(count, MOST_QUARTERS) : count) + EPSILON;
  };
  return power(10, exponent, ROUND_DIGITS.find(suits));
}

function byMultiples({ min, max }: ScaleInfo, step: number): Ruler {
  const values = multiplesOf(step, Math.floor(min / step) - 1, Math.ceil(max / step) + 1);
  return { values, steps: (max - min) / step };
}

/**
 * The ticks of a scale that chooses its own. They may be uneven, so its steps are simply counted.
 */
function byExtension({ scale, calendar }: TickSource, count: number, step?: Step): Ruler {
  const ticks = scale.extension.ticksAround?.(count, calendar, step);
  const values = (ticks?.values ?? []) as number[];
  return { ...ticks, values, steps: countInside(scale, values) };
}

const countInside = ({ min, max }: ScaleInfo, values: number[]): number =>
  values.filter((value) => value > min && value < max).length;

function byCalendar(source: TickSource, step: Step): Ruler {
  const { min, max, extension } = source.scale;
  if (extension.ticksAround) return byExtension(source, 1, step);
  const duration = durationOf(step);
  const values = boundaries(step, min - 2 * duration, max + 3 * duration, source.calendar);
  return { values, unit: step[0], steps: (max - min) / duration };
}

/** Even steps, from about `most` in the domain down. */
function* evenRulers(source: TickSource, most: number): Generator<Ruler> {
  const { scale, temporal } = source;
  const { ticksAround, stepNear } = scale.extension;
  const span = scale.max - scale.min;
  let finer = 0;
  for (let count = most; count > COUNTS.least; count /= COUNTS.factor) {
    const dateStep = temporal && chooseStep(span, count, FINE_STEPS);
    const step = dateStep
      ? durationOf(dateStep)
      : (stepNear?.(span / count) ?? decimalStep(span, count));
    if (ticksAround) yield byExtension(source, count);
    else if (step > finer) yield dateStep ? byCalendar(source, dateStep) : byMultiples(scale, step);
    finer = step;
  }
}

/**
 * The patterns of a log scale. Their steps are uneven, so the domain is measured in the shortest.
 */
function* logRulers(scale: ScaleInfo, onlyPowers: boolean): Generator<Ruler> {
  const [low, high] = magnitudesOf(scale);
  const base = logBase(scale);
  for (const pattern of logPatterns(scale)) {
    if (pattern.multiples.length > 1 && (onlyPowers || high / low >= POWERS_RATIO)) continue;
    const sizes = patternValues(base, pattern, low / base, high * base ** pattern.stride);
    yield {
      values: scale.max > 0 ? sizes : mirrored(sizes),
      steps: (Math.log(high) - Math.log(low)) / smallest(gapsOf(sizes.map(Math.log)), Number),
    };
  }
}

/** Zero, and powers of ten on either side of it. */
function* symlogRulers(scale: ScaleInfo): Generator<Ruler> {
  for (const stride of SYMLOG_STRIDES) {
    const values = powersAroundZero(scale, stride);
    yield { values, steps: countInside(scale, values) };
  }
}

/** Whether a scale is a log, or a symlog whose domain lies outside its linear middle. */
const isLogarithmic = ({ type, min, max, source }: ScaleInfo): boolean =>
  type === "log" || (type === "symlog" && Math.max(min, -max) >= (source.constant?.() || 1));

function* rulers(source: TickSource, most: number, onlyPowers: boolean): Generator<Ruler> {
  const { scale } = source;
  if (isLogarithmic(scale)) {
    // Even steps would reach zero, which is far off or nowhere on such a scale.
    const [low] = magnitudesOf(scale);
    for (const ruler of spansPowers(scale) ? [] : evenRulers(source, most))
      if (ruler.values.some((value) => value * scale.max > 0 && Math.abs(value) <= low))
        yield ruler;
    yield* logRulers(scale, onlyPowers);
  } else if (scale.type === "symlog" && leavesLinearMiddle(scale)) yield* symlogRulers(scale);
  else yield* evenRulers(source, most);
}

function enclosureOf({ min, max, extension }: ScaleInfo, ruler: Ruler): Enclosure | undefined {
  const { values: all } = ruler;
  const noise = (i: number): number => EPSILON * (all[i] - all[i - 1] || 0);
  const first = all.findLastIndex((value, i) => value <= min + noise(i));
  const last = all.findIndex((value, i) => value >= max - noise(i));
  const [least, most] = extension.widest?.() ?? [-Infinity, Infinity];
  const ends = [Math.max(least, all[first] ?? -Infinity), Math.min(most, all[last] ?? Infinity)];
  const values = all.filter(
    (value) => value >= ends[0] && value <= ends[1] && !extension.hides?.(value),
  );
  const isSound =
    values.length > 1 && ends[1] - ends[0] < Infinity && gapsOf(values).every((gap) => gap > 0);
  const next = all[last + 1] < most ? all[last + 1] : undefined;
  return isSound ? { ...ruler, values, ends, next } : undefined;
}

/** The starts of a calendar step around a domain. */
export const calendarEnclosure = (source: TickSource, step: Step): Enclosure | undefined =>
  enclosureOf(source.scale, byCalendar(source, step));

/** The multiples of an exact step around a domain. A log scale cannot reach zero. */
export function stepEnclosure({ scale }: TickSource, step: number): Enclosure | undefined {
  const { min, max, type } = scale;
  const enclosure = (max - min) / step <= MAX_TICKS && enclosureOf(scale, byMultiples(scale, step));
  return enclosure && !(type === "log" && enclosure.ends.includes(0)) ? enclosure : undefined;
}

/**
 * The ways to enclose a domain in round ticks, from the finest that makes at most `most` steps of
 * it to the coarsest. With `onlyPowers`, a log scale has no multiples between its powers.
 */
export function* enclosures(
  source: TickSource,
  most: number,
  onlyPowers = false,
): Generator<Enclosure> {
  for (const ruler of isCountable(source.scale) ? rulers(source, most, onlyPowers) : []) {
    const enclosure = ruler.steps <= most + EPSILON && enclosureOf(source.scale, ruler);
    if (enclosure) yield enclosure;
  }
}
