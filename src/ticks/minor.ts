import { pairs, range } from "d3-array";
import { significand } from "../format/number.js";
import type { AxisContext } from "../layout/context.js";
import { AxisError } from "../shared/errors.js";
import { MAX_TICKS } from "../shared/limits.js";
import {
  boundaries,
  commonUnit,
  durationOf,
  DURATIONS,
  FINE_STEPS,
  UNITS,
  type Step,
} from "../time/intervals.js";
import { exponents, logBase, power } from "./round.js";

/** Minor ticks closer than this many pixels blur into a bar. */
const MIN_GAP = 4;

/** Divides each step, and the part steps beyond the first and the last tick. */
function subdivide(majors: number[], parts: number): number[] {
  const [first, second] = majors;
  const [beforeLast, last] = majors.slice(-2);
  return pairs([2 * first - second, ...majors, 2 * last - beforeLast]).flatMap(([from, to]) =>
    range(1, parts).map((i) => +(from + ((to - from) * i) / parts).toPrecision(15)),
  );
}

/** Every multiple in each decade; if those are too dense, the powers that the major ticks skip. */
function* logCandidates(axis: AxisContext): Generator<number[]> {
  const { min, max, type, source } = axis.scale;
  const base = Math.min(logBase(axis), 100);
  const nearest =
    type === "log" ? Math.min(Math.abs(min), Math.abs(max)) : Math.abs(source.constant?.() || 1);
  for (const multiples of [range(1, base), [1]]) {
    const values = exponents(base, nearest, Math.max(-min, max)).flatMap((exponent) =>
      multiples.map((multiple) => power(base, exponent, multiple)),
    );
    yield [...values.map((value) => -value).reverse(), ...values];
  }
}

/** The majors' own unit if they skip some of it, or else the next smaller one; then coarser steps that divide theirs. */
function* timeCandidates(
  { scale: { min, max, length }, calendar }: AxisContext,
  majors: number[],
): Generator<number[]> {
  const unit = commonUnit(majors, calendar);
  const majorStep = majors[1] - majors[0];
  const skips = majorStep > 1.5 * DURATIONS[unit];
  // Weeks do not divide a month.
  const finer = skips ? unit : unit === "month" ? "day" : UNITS[UNITS.indexOf(unit) - 1];
  const divisible = skips
    ? Math.round(majorStep / DURATIONS[unit])
    : unit === "week" || unit === "month"
      ? 1
      : 60;
  const counts = [1, 2, 3, 5, 6, 10, 12, 15, 20, 30, 50, 100, 200].filter(
    (count) =>
      /^(mill|year)/.test(finer) || FINE_STEPS.some((step) => `${step}` === `${finer},${count}`),
  );
  for (const count of counts) {
    const step: Step = [finer, count];
    const divides = divisible % count === 0 || finer === "millisecond";
    if (divides && (max - min) / durationOf(step) <= Math.min(length, MAX_TICKS))
      yield boundaries(step, min, max, calendar);
  }
}

/** The calendar's own division of each step into so many parts, if it has one: the thirds of a quarter are its months. */
const calendarParts = (axis: AxisContext, majors: number[], parts: number): number[] | undefined =>
  [...timeCandidates(axis, majors)].find(
    (times) =>
      times.includes(majors[0]) && times.indexOf(majors[1]) - times.indexOf(majors[0]) === parts,
  );

/** The values between the major ones: the finest set whose ticks stay apart, or none. */
export function minorValues(
  axis: AxisContext,
  majorValues: unknown[],
  prop: "minorTicks" | "minorGrid",
): unknown[] {
  const { min, max, type, discrete, position, length, source } = axis.scale;
  const setting = axis.options[prop];
  if (discrete)
    throw new AxisError(prop, setting, "Remove it: categories have nothing between them.");
  if (setting !== true && !(Number.isInteger(setting) && (setting as number) > 0))
    throw new AxisError(prop, setting, "Pass true, or the number of parts in each step.");
  const majors = majorValues.map(Number).sort((a, b) => a - b);
  if (majors.length < 2 || majors.length * +(setting as number) > Math.min(length, MAX_TICKS))
    return [];

  const spansDecades =
    (type === "log" || type === "symlog") && Math.max(-min, max) / Math.max(min, -max, 0) >= 8;
  const candidates =
    setting !== true
      ? [
          (type === "time" && calendarParts(axis, majors, setting as number)) ||
            subdivide(majors, setting as number),
        ]
      : type === "time"
        ? timeCandidates(axis, majors)
        : spansDecades
          ? logCandidates(axis)
          : (significand(+(majors[1] - majors[0]).toPrecision(3))[0] === "2" ? [4, 2] : [5]).map(
              (parts) => subdivide(majors, parts),
            );
  const isMajor = new Set(majors);
  for (const candidate of candidates) {
    const values = candidate.filter(
      (value) => value >= min && value <= max && !source.axiskit?.hides?.(value),
    );
    // A log scale crowds the end of each decade by design, so the median gap decides.
    const gaps = pairs(values.map(position), (a, b) => Math.abs(b - a)).sort((a, b) => a - b);
    if (!(gaps[gaps.length >> 1] < MIN_GAP))
      return values
        .filter((value) => !isMajor.has(value))
        .map((value) => (type === "time" ? new Date(value) : value));
  }
  return [];
}
