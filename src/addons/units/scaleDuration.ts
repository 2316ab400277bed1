import { least, tickStep } from "d3-array";
import { cached } from "../../base/cache.js";
import { lookUp } from "../../base/errors.js";
import type { Locale } from "../../base/formats/locale.js";
import type { NumberFormat } from "../../base/formats/number.js";
import { largest } from "../../base/numbers.js";
import { DURATIONS, type Unit } from "../../base/time/intervals.js";
import { writeWithin, type Row } from "./row.js";
import {
  createUnitScale,
  type UnitScale,
  type UnitScaleArguments,
  type UnitSystem,
} from "./unitScale.js";

/**
 * The units that a duration is split into, the largest first. Their symbols are the same in every
 * language.
 */
const CLOCK_UNITS: [unit: Unit, symbol: string][] = [
  ["day", "d"],
  ["hour", "h"],
  ["minute", "min"],
];

const weeksIn = /* @__PURE__ */ cached(
  20,
  (tag: string) => new Intl.NumberFormat(tag, { style: "unit", unit: "week" }),
);

/** The week has no international symbol. */
function writeWeeks(locale: Locale, weeks: number): string {
  const { tag = "en" } = locale;
  if (/^en\b/.test(tag)) return `${locale.number(",d")(weeks)} wk`;
  return weeksIn(tag).format(weeks).replace("-", "−");
}

type Measure = [milliseconds: number, symbol: string];

/** The units of less than a second, the largest first. */
const SMALL_UNITS: Measure[] = [
  [1, "ms"],
  [1e-3, "µs"],
  [1e-6, "ns"],
];

/** The unit for amounts below a second. The whole row shares one: the largest that it reaches. */
function smallUnitOf({ amounts, step }: Row): Measure {
  const reach = largest(amounts, Math.abs, step) || 1;
  return SMALL_UNITS.find(([size]) => reach >= size) ?? SMALL_UNITS[SMALL_UNITS.length - 1];
}

/** Zero takes the unit of the step, so that it reads "0 min" beside "15 min". */
function zeroSymbol(row: Row): string {
  const { step } = row;
  if (step && step < DURATIONS.second) return smallUnitOf(row)[1];
  return CLOCK_UNITS.find(([unit]) => step >= DURATIONS[unit])?.[1] ?? "s";
}

/** A length of time in whole days, hours or minutes, if that is within `tolerance` of it. */
function roundedToClock(size: number, tolerance: number): number {
  const nearest = CLOCK_UNITS.map(([unit]) => Math.round(size / DURATIONS[unit]) * DURATIONS[unit]);
  return nearest.find((each) => Math.abs(each - size) <= tolerance) ?? size;
}

function writeClock(locale: Locale, milliseconds: number, row: Row): string {
  const tolerance = row.toleranceAt(milliseconds);
  const parts: string[] = [];
  function addPart(count: number, [size, symbol]: Measure): void {
    // Only the first part has the sign: "−1 h 30 min".
    const signed = parts.length ? count : Math.sign(milliseconds) * count;
    if (count) parts.push(`${writeWithin(locale, signed, tolerance / size)} ${symbol}`);
  }

  let rest = roundedToClock(Math.abs(milliseconds), tolerance);
  for (const [unit, symbol] of CLOCK_UNITS) {
    addPart(Math.floor(rest / DURATIONS[unit]), [DURATIONS[unit], symbol]);
    rest %= DURATIONS[unit];
  }
  const last: Measure =
    parts.length || rest >= DURATIONS.second ? [DURATIONS.second, "s"] : smallUnitOf(row);
  addPart(rest / last[0], last);
  return parts.join(" ");
}

/**
 * Writes milliseconds as "50 µs", "1.5 s" or "1 h 30 min", and in weeks where the steps are whole
 * ones.
 */
function durationFormat(row: Row, locale: Locale): NumberFormat {
  const { week } = DURATIONS;
  const isWeekly = row.step > 0 && row.step % week === 0;
  return (milliseconds) => {
    if (isWeekly && milliseconds % week === 0) return writeWeeks(locale, milliseconds / week);
    if (!milliseconds) return `${locale.number("d")(0)} ${zeroSymbol(row)}`;
    return writeClock(locale, milliseconds, row);
  };
}

export interface DurationOptions {
  /** What the domain counts. @default "millisecond" */
  unit?: "millisecond" | "second";
}

const FACTORS = { millisecond: 1, second: 1000 };

/** The steps of a clock. Shorter ones are decimal in milliseconds, and longer ones in weeks. */
const CLOCK_STEPS: [Unit, number[]][] = [
  ["second", [1, 2, 5, 10, 15, 30]],
  ["minute", [1, 2, 5, 10, 15, 30]],
  ["hour", [1, 2, 3, 6, 12]],
  ["day", [1, 2]],
  ["week", [1]],
];

function clockStep(target: number): number {
  const { second, week } = DURATIONS;
  if (target < second) return tickStep(0, target, 1);
  if (target > week) return week * tickStep(0, target / week, 1);
  const steps = CLOCK_STEPS.flatMap(([unit, counts]) =>
    counts.map((count) => count * DURATIONS[unit]),
  );
  return least(steps, (step) => Math.abs(Math.log(step / target))) ?? NaN;
}

const durationSystem = ({ unit = "millisecond" }: DurationOptions): UnitSystem => ({
  name: unit,
  factor: lookUp(FACTORS, unit, "unit", "unit"),
  stepNear: clockStep,
  format: durationFormat,
});

/**
 * A linear scale of milliseconds, with the steps and labels of a clock: 30 min, 1 h, 1 h 30 min.
 */
export function scaleDuration(...given: UnitScaleArguments<DurationOptions>): UnitScale {
  return createUnitScale(given, durationSystem);
}
