import type { Locale } from "../format/locale.js";
import { phraseFormat } from "../format/time.js";
import { clamp } from "../shared/numbers.js";
import { commonUnit, type Unit } from "../time/intervals.js";
import { clockPhrase, datePhrase, isWithinDay, repeatedHourNote, type Dating } from "./dates.js";
import { bySpecifier, showsYears } from "./exactNumbers.js";
import { createFormatter } from "./formatter.js";
import { toText, type Writing } from "./label.js";

// Writes a value so that it stands alone, where a tick's label may lean on its neighbours.
// A description, a badge, a pointer and a ramp's edge differ only in the detail that they ask for.

export interface NumberDetail {
  /** The decimals to round to. Fewer than none round only a number that has an exponent. */
  decimals: number;
  /** Keeps "12.50" as wide as the "12.51" that it is about to become. */
  keepsZeros?: boolean;
}

export interface DateDetail {
  /** The finest part that is written. */
  unit: Unit;
  /** "long" spells out the month. From a time of day, "clock" leaves out the date and "yearless" the year. */
  form?: "long" | "clock" | "yearless";
}

/** The detail of each value that the axis has no format for. What is left out is written exactly. */
export interface Detail {
  number?(value: number): NumberDetail;
  date?(instant: number): DateDetail;
}

/** Outside these sizes a number takes an exponent. */
const PLAIN_SIZES = { least: 1e-6, most: 1e21 };
/** A small number that is known to no more decimals than this stays plain. */
const PLAIN_DECIMALS = 9;
/** The digits that tell any two numbers apart, and those that are free of the noise of binary fractions. */
const MOST_DIGITS = 17;
const EXACT_DIGITS = 15;

const digitsBeforePoint = (value: number): number =>
  value ? Math.floor(Math.log10(Math.abs(value))) + 1 : 1;

/** The detail that gives a number so many significant digits. */
export const toDigits = (value: number, digits = EXACT_DIGITS): NumberDetail => ({
  decimals: Math.min(digits, MOST_DIGITS) - digitsBeforePoint(value),
});

/** Years take no separator. */
export function writeNumber(
  locale: Locale,
  value: number,
  { decimals, keepsZeros }: NumberDetail,
  isYear: boolean,
): string {
  const size = Math.abs(value);
  const isTiny = size && size < PLAIN_SIZES.least && decimals > PLAIN_DECIMALS;
  if (isTiny || size >= PLAIN_SIZES.most) {
    const digits = clamp(decimals + digitsBeforePoint(value), 1, MOST_DIGITS);
    return locale.number(`.${digits - 1}~e`)(value);
  }
  const type = decimals > 0 ? `.${decimals}${keepsZeros ? "" : "~"}f` : "d";
  return locale.number(isYear ? type : `,${type}`)(value);
}

function writeDate(
  { locale, calendar: { zone } }: Dating,
  instant: number,
  { unit, form }: DateDetail,
): string {
  const hasClock = isWithinDay(unit);
  const month = form === "long" ? "%B" : "%b";
  const phrase = hasClock && form === "clock" ? clockPhrase(unit) : datePhrase(unit, month);
  const shown = form === "yearless" ? phrase.replace("%-Y, ", "") : phrase;
  const text = phraseFormat(locale, zone, shown)(instant);
  return hasClock ? `${text} ${repeatedHourNote(instant, zone)}`.trimEnd() : text;
}

/** Whether the user's `format` or the scale says how values are written. */
export const hasFormat = ({ scale, format, temporal }: Writing): boolean =>
  scale.discrete || format != null || (!temporal && !!scale.extension.format);

/** Writes each of `values` in the axis's format, locale and zone, or without a format in some `detail`. */
export function valueWriter(
  writing: Writing,
  values: readonly unknown[],
  { number = toDigits, date }: Detail = {},
): (value: unknown, index: number) => string {
  if (hasFormat(writing)) {
    const write = createFormatter(writing, { values: [...values] }, bySpecifier);
    return (value, index) => toText(write(value, index));
  }
  const { locale, calendar, temporal } = writing;
  return (given) => {
    const value = Number(given);
    if (!temporal) return writeNumber(locale, value, number(value), showsYears(writing));
    return writeDate(writing, value, date?.(value) ?? { unit: commonUnit([value], calendar) });
  };
}
