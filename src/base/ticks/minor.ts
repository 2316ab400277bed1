import { pairs, range } from "d3-array";
import { AxisError, MAX_TICKS } from "../errors.js";
import { significand } from "../formats/number.js";
import { gapsOf, lowMedian } from "../numbers.js";
import { toValue, type ScaleInfo } from "../scales/read.js";
import {
  boundaries,
  commonUnit,
  CYCLES,
  durationOf,
  DURATIONS,
  FINE_STEPS,
  startOf,
  UNITS,
  type Step,
  type Unit,
} from "../time/intervals.js";
import { logBase, magnitudesOf, mirrored, patternValues } from "./powers.js";
import type { TickSource } from "./source.js";

// Minor ticks. Each kind of scale offers ways to divide its major steps, from the finest, and the
// first one whose ticks do not blur together is used.

/** Minor ticks closer than this many pixels blur into a bar. */
const MIN_GAP = 4;
/** A log scale has at most this many minor ticks for each power, however large its base. */
const MOST_MULTIPLES = 100;
/**
 * If its ends are this many times apart, a log or symlog scale has minor ticks at 2, 3, 4… times
 * each power. A narrower one is nearly linear, and is divided evenly.
 */
const DECADE_RATIO = 8;
/** The counts of a unit that may divide a step of time. */
const UNIT_COUNTS = [1, 2, 3, 5, 6, 10, 12, 15, 20, 30, 50, 100, 200];
/** Weeks do not divide a month evenly. If a tick for each day is too dense, these days are used. */
const DAYS_OF_MONTH = [
  [1, 8, 15, 22],
  [1, 16],
];

/**
 * How many parts to try, by a step's digits. A step of 20 has quarters or halves, and one of 30 has
 * thirds. Any step that is not listed has fifths.
 */
const PARTS: Record<string, number[] | undefined> = {
  2: [4, 2],
  3: [3],
  4: [4, 2],
  6: [3],
  8: [4, 2],
};

/**
 * Divides each step into equal parts, and also one step before the first tick and after the last.
 */
export function subdivide(majors: number[], parts: number): number[] {
  const [first, second] = majors;
  const [beforeLast, last] = majors.slice(-2);
  return pairs([2 * first - second, ...majors, 2 * last - beforeLast]).flatMap(([from, to]) =>
    range(1, parts).map((i) => +(from + ((to - from) * i) / parts).toPrecision(15)),
  );
}

/** The minor ticks of a log scale: every multiple of each power, or else just the powers. */
function* logCandidates(scale: ScaleInfo): Generator<number[]> {
  const { min, max, type, source } = scale;
  const base = Math.min(logBase(scale), MOST_MULTIPLES);
  const nearest = type === "log" ? magnitudesOf(scale)[0] : Math.abs(source.constant?.() || 1);
  for (const multiples of [range(1, base), [1]]) {
    const values = patternValues(base, { multiples, stride: 1 }, nearest, Math.max(-min, max));
    yield [...mirrored(values), ...values];
  }
}

/** The round steps that divide a major step, the finest first: 1, 2 and 3 hours for 6 hours. */
function divisionsOf(unit: Unit, units: number): Step[] {
  const isRound = (step: Step): boolean =>
    step[0] === "millisecond" ||
    step[0] === "year" ||
    FINE_STEPS.some((fine) => `${fine}` === `${step}`);
  const stepsOf = (finer: Unit, whole: number): Step[] =>
    UNIT_COUNTS.filter((count) => whole % count === 0)
      .map((count): Step => [finer, count])
      .filter(isRound);
  if (units > 1) return stepsOf(unit, units);
  if (unit === "week" || unit === "month") return [["day", 1]];
  if (unit === "millisecond") return [];
  const finer = UNITS[UNITS.indexOf(unit) - 1];
  return stepsOf(finer, CYCLES[finer] ?? DURATIONS.second);
}

/**
 * The minor ticks of dates, the finest first. Quarters are divided into months, and single days
 * into hours.
 */
function* timeCandidates({ scale, calendar }: TickSource, majors: number[]): Generator<number[]> {
  const { min, max, length } = scale;
  const unit = commonUnit(majors, calendar);
  const units = Math.round((majors[1] - majors[0]) / DURATIONS[unit]);
  for (const step of divisionsOf(unit, units)) {
    if ((max - min) / durationOf(step) <= Math.min(length, MAX_TICKS))
      yield boundaries(step, min, max, calendar);
  }
  if (unit !== "month" || units > 1) return;
  const months = [startOf(unit, majors[0], calendar, -1), ...majors];
  for (const days of DAYS_OF_MONTH) {
    yield months.flatMap((month) => days.map((day) => startOf("day", month, calendar, day - 1)));
  }
}

/** The ways to divide the steps, the finest first. */
function candidatesFor(
  source: TickSource,
  majors: number[],
  parts: number | true,
): Iterable<number[]> {
  const { scale, temporal } = source;
  const { min, max, type, extension } = scale;
  if (parts !== true) {
    // The calendar may have a division into so many parts: the thirds of a quarter are its months.
    const hasParts = (times: number[]): boolean =>
      times.includes(majors[0]) && times.indexOf(majors[1]) - times.indexOf(majors[0]) === parts;
    const byCalendar = temporal && [...timeCandidates(source, majors)].find(hasParts);
    return [byCalendar || subdivide(majors, parts)];
  }
  if (temporal) return timeCandidates(source, majors);
  // Fifths of an hour or of a kibibyte are not round, so a scale with units divides its own steps.
  if (extension.format) return extension.divide?.(majors) ?? [];
  const ratio = Math.max(-min, max) / Math.max(min, -max, 0);
  if ((type === "log" || type === "symlog") && ratio >= DECADE_RATIO) return logCandidates(scale);
  const [digits] = significand(+(majors[1] - majors[0]).toPrecision(3));
  return (PARTS[digits] ?? [5]).map((count) => subdivide(majors, count));
}

/**
 * The values between the major ones: the finest set whose ticks stay apart, or none. `setting` is
 * `true` or a number of parts, and `prop` is its name for errors.
 */
export function minorValues(
  source: TickSource,
  majorValues: unknown[],
  prop: string,
  setting: number | true,
): unknown[] {
  const { scale } = source;
  const { min, max, position, length, extension } = scale;
  if (scale.discrete)
    throw new AxisError(prop, setting, "Remove it: categories have nothing between them.");
  if (setting !== true && !(Number.isInteger(setting) && setting > 0)) {
    throw new AxisError(prop, setting, "Pass true, or the number of parts in each step.");
  }
  const majors = majorValues.map(Number).sort((a, b) => a - b);
  if (majors.length < 2 || majors.length * +setting > Math.min(length, MAX_TICKS)) return [];

  const isMajor = new Set(majors);
  for (const candidate of candidatesFor(source, majors, setting)) {
    const values = candidate.filter(
      (value) => value >= min && value <= max && !extension.hides?.(value),
    );
    // A log scale crowds the end of each decade by design, so the median gap decides.
    if (lowMedian(gapsOf(values.map(position))) < MIN_GAP) continue;
    return values.filter((value) => !isMajor.has(value)).map((value) => toValue(scale, value));
  }
  return [];
}
