import { tickStep } from "d3-array";
import {
  floatFormat,
  shortFormat,
  significand,
  stepFormat,
  withType,
  type NumberFormat,
} from "../formats/number.js";
import { gapsOf, largest, lowMedian, smallest } from "../numbers.js";
import type { TickValues } from "../scales/extension.js";
import type { ScaleInfo } from "../scales/read.js";
import type { Writing } from "./label.js";

// Chooses how many digits the numbers on an axis have. `plainNumbers` does it as Vega does.
// `exactNumbers` and `shortNumbers` are for `fit`, where each label has to state its value.

/** Labels are no more precise than this share of the gap between two values. */
const RESOLUTION = 1e-3;

/**
 * The precision for values that have no known step. It is their last decimal place, 0.01 for 0.25
 * and 0.5, but values such as 1/3 get no more decimals than it takes to tell them apart well.
 */
function resolution(values: number[]): number {
  // 0.3 - 0.2 is a little under 0.1, which would add a decimal, so gaps are rounded.
  const gap = smallest(gapsOf(values), (each) => +each.toPrecision(3) || Infinity);
  const least = smallest(values, (value) => Math.abs(value) || Infinity);
  const lastPlace = 10 ** -largest(values, (value) => (value ? -significand(value)[1] : 0));
  return Math.min(gap, Math.max(lastPlace, Math.min(1, gap * RESOLUTION, least * RESOLUTION)));
}

/** A specifier's format, with the digits that the ticks' step needs. */
function steppedNumbers(
  { scale: { min, max }, locale, format }: Writing,
  { values, count }: TickValues,
): NumberFormat {
  const step =
    count === undefined ? resolution(values as number[]) : Math.abs(tickStep(min, max, count));
  return stepFormat(locale, format, step, Math.max(-min, max));
}

/** Numbers as Vega writes them. */
export function plainNumbers(writing: Writing, ticks: TickValues): NumberFormat {
  const {
    scale: { type, source },
    locale,
    format,
    localised,
  } = writing;
  if (type === "log") return floatFormat(locale, format);
  if (ticks.count && format == null && !localised && source.tickFormat)
    return source.tickFormat(ticks.count);
  return steppedNumbers(writing, ticks);
}

/**
 * Like d3, leaves the higher multiples in each decade of a log scale blank, more of them as ticks
 * get crowded.
 */
export function sparseLogNumbers(writing: Writing, ticks: TickValues): NumberFormat {
  const write = plainNumbers(writing, ticks);
  const base = writing.scale.source.base?.() ?? 10;
  const highest = Math.max(1, (base * (ticks.count ?? 10)) / ticks.values.length);
  return (value) => {
    const size = Math.abs(value);
    const ratio = size / base ** Math.round(Math.log(size) / Math.log(base));
    const multiple = ratio * base < base - 0.5 ? ratio * base : ratio;
    return multiple <= highest ? write(value) : "";
  };
}

/** A label may be off by this share of the gap to the next one, which is far less than a pixel. */
const TOLERANCE = 1.5e-3;
/** What is finer than this share of a value is the noise of binary fractions. */
const NOISE = 1e-14;
/** The most decimals that are written. A smaller number takes an exponent. */
export const MOST_DECIMALS = 20;
/** This many digits state any number exactly. */
const MOST_DIGITS = 17;
/** A number with more digits than this is not abbreviated. */
const MOST_SHORT_DIGITS = 12;

const YEARS = { first: 1500, last: 2200 };

/**
 * Whether numbers from `min` to `max` are most likely years, which take no separator and no
 * fraction.
 */
export const areYears = (min: number, max: number): boolean =>
  min >= YEARS.first && max <= YEARS.last;

/**
 * Whether an axis of plain numbers most likely shows years, so that 2020 is not written "2,020".
 */
export const showsYears = ({
  scale: { type, min, max, extension },
  format,
  temporal,
  overTime,
}: Writing): boolean =>
  type === "linear" &&
  !overTime &&
  format == null &&
  !temporal &&
  !extension.format &&
  areYears(min, max);

/** For each value, how far the number in its label may be from it. */
export function tolerancesOf({ min, max }: ScaleInfo, values: number[]): Map<number, number> {
  const gapTo = (value: number, other: number | undefined): number =>
    Math.abs(value - Number(other)) || max - min;
  return new Map(
    values.map((value, i) => {
      const gap = Math.min(gapTo(value, values[i - 1]), gapTo(value, values[i + 1]));
      return [value, gap ? TOLERANCE * Math.min(gap, Math.abs(value)) : NOISE * Math.abs(value)];
    }),
  );
}

/** The fewest decimals that write a value within `tolerance`. */
export function decimalsFor(value: number, tolerance = 0): number {
  // Most ticks are whole, and `toFixed` is slow.
  if (Number.isInteger(value)) return 0;
  let decimals = 0;
  while (decimals <= MOST_DECIMALS && Math.abs(+value.toFixed(decimals) - value) > tolerance)
    decimals++;
  return decimals;
}

/** A value with the fewest digits that keep it within `tolerance`. */
export function rounded(value: number, tolerance = 0): number {
  let digits = 1;
  while (digits < MOST_DIGITS && Math.abs(+value.toPrecision(digits) - value) > tolerance) digits++;
  return +value.toPrecision(digits);
}

/** Whether the ticks are powers and their multiples, which share no number of decimals. */
const byPowers = ({ type }: ScaleInfo, { count }: TickValues): boolean =>
  (type === "log" || type === "symlog") && !count;

/**
 * The decimals that all labels share, so that a row reads 0.5, 1.0, 1.5. They are those of the
 * step, or for ticks with no step those that most values need.
 */
function sharedDecimals(
  scale: ScaleInfo,
  ticks: TickValues,
  decimalsOf: (value: number) => number,
): number {
  const { values, count, chosen, encloses } = ticks;
  if (ticks.stepped) return largest(values as number[], decimalsOf);
  if (byPowers(scale, ticks)) return 0;
  if (count || encloses)
    return largest(values, (value) => (chosen?.has(value) ? 0 : decimalsOf(value as number)));
  return -lowMedian(values.filter(Boolean).map((value) => -decimalsOf(value as number))) || 0;
}

/** Numbers with all their digits and no format, such as 1,250,000 and 0.25. */
function inFull(writing: Writing, ticks: TickValues): NumberFormat {
  const { scale, locale } = writing;
  const tolerances = tolerancesOf(scale, ticks.values as number[]);
  const decimalsOf = (value: number): number => decimalsFor(value, tolerances.get(value));
  const shared = sharedDecimals(scale, ticks, decimalsOf);
  const grouping = showsYears(writing) ? "" : ",";
  return (value) => {
    // Fixed notation would spell out the binary noise in the last digits of a large number.
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return locale.number(",d")(value);
    const decimals = Math.max(shared, decimalsOf(value));
    return decimals > MOST_DECIMALS
      ? floatFormat(locale, "e")(value)
      : locale.number(`${grouping}.${decimals}f`)(value);
  };
}

/** Whether a format is a specifier for money that leaves its decimals open, as "$," does. */
export const isOpenMoney = (format: unknown): format is string =>
  typeof format === "string" && /\$\d*,?f?$/.test(format);

/** Numbers in a d3 specifier. If it sets no precision, they get the digits that they need. */
export function bySpecifier(writing: Writing, ticks: TickValues): NumberFormat {
  const { format, locale } = writing;
  const write = withNeededDigits(writing, ticks);
  if (!isOpenMoney(format)) return write;
  // Money never has one decimal: it is $0.50 and not $0.5.
  const [tenths, cents] = [".1f", ".2f"].map((end) => locale.number(format.replace(/f?$/, end)));
  return (value) => (write(value) === tenths(value) ? cents : write)(value);
}

function withNeededDigits(writing: Writing, ticks: TickValues): NumberFormat {
  const { scale, locale } = writing;
  const specifier = `${writing.format}`;
  if (scale.type === "log" || byPowers(scale, ticks)) {
    const tolerances = tolerancesOf(scale, ticks.values as number[]);
    const write = floatFormat(locale, writing.format);
    return (value) => write(rounded(value, tolerances.get(value)));
  }
  const write = steppedNumbers({ ...writing, format: withType(specifier) }, ticks);
  if (!specifier.endsWith("s")) return write;
  // Zero is written "0", and not "0.0M".
  const zero = locale.number(specifier.replace(/(\.\d+)?~?s$/, "d"))(0);
  return (value) => (value ? write(value) : zero);
}

/** Numbers with the digits that each needs to state its value. */
export function exactNumbers(writing: Writing, ticks: TickValues): NumberFormat {
  return (writing.format == null ? inFull : bySpecifier)(writing, ticks);
}

/** Numbers such as 8B and 4e-7, or in full if they have too many digits for that. */
export function shortNumbers(writing: Writing, ticks: TickValues): NumberFormat {
  const values = ticks.values as number[];
  const tolerances = tolerancesOf(writing.scale, values);
  const round = (value: number): number => rounded(value, tolerances.get(value));
  if (values.some((value) => +round(value).toPrecision(MOST_SHORT_DIGITS) !== round(value))) {
    return inFull(writing, ticks);
  }
  const write = shortFormat(
    writing.locale,
    smallest(values, (value) => Math.abs(value) || Infinity),
    largest(values, Math.abs),
  );
  return (value) => write(round(value));
}
