import type { Locale } from "../formats/locale.js";
import { phraseFormat } from "../formats/time.js";
import { clamp } from "../numbers.js";
import { hasOwnFormat } from "../scales/own.js";
import type { ScaleInfo } from "../scales/read.js";
import { commonUnit, DURATIONS, type Unit } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { clockPhrase, datePhrase, isWithinDay, repeatedHourNote, type Dating } from "./dates.js";
import { createFormatter } from "./formatter.js";
import { toLabel, toText, type Writing } from "./label.js";
import { bySpecifier, shortNumbers, showsYears } from "./numbers.js";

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

// The detail that an axis's own span calls for: in its description, and in a badge.

/** The significant digits of a number, beyond those that the ends of the domain share. */
const DIGITS = { spoken: 4, badge: 6 };
const DIGITS_OF_LONE_VALUE = 12;
/** From this size on a badge abbreviates a number, as the labels around it do. */
const LONG_NUMBER = 1e9;
/** On an axis of at least this span, a date needs no time of day. */
const DATE_ONLY_SPANS = { spoken: 7 * DAY, badge: 60 * DAY };
/** The form of a badge's time, and the span of an axis below which it needs no date at all. */
const BADGE_DATES = {
  whole: { form: undefined, clockSpan: DAY },
  brief: { form: "yearless", clockSpan: 3 * DAY },
} as const;

/** The ends of a band that runs on without limit, below and above. */
export const OPEN_ENDS = ["−∞", "∞"];

function numberDetail({ min, max }: ScaleInfo, value: number, digits: number): NumberDetail {
  if (min === max) return toDigits(value, DIGITS_OF_LONE_VALUE);
  const shared = Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / (max - min)) || 0));
  return toDigits(value, digits + shared);
}

/** The unit that states the instants: a day at the coarsest, and on more than an hour a minute at the finest. */
function unitFor({ scale, calendar }: Writing, instants: number[], dateOnlySpan: number): Unit {
  const span = scale.max - scale.min;
  const unit = span >= dateOnlySpan ? "day" : commonUnit(instants, calendar);
  if (!isWithinDay(unit)) return "day";
  return span > DURATIONS.hour && DURATIONS[unit] < DURATIONS.minute ? "minute" : unit;
}

/** Values as a screen reader says them. */
export function sayValues(writing: Writing, values: readonly unknown[]): string[] {
  if (!values.length) return [];
  const { scale, format } = writing;
  // A specifier for ticks may say no more than "Jan".
  const isTerse = scale.type === "time" && typeof format !== "function";
  return values.map(
    valueWriter(isTerse ? { ...writing, format: undefined } : writing, values, {
      number: (value) => numberDetail(scale, value, DIGITS.spoken),
      date: () => ({
        unit: unitFor(writing, [scale.min, scale.max], DATE_ONLY_SPANS.spoken),
        form: "long",
      }),
    }),
  );
}

/** One value as a badge shows it. A `brief` time leaves its year, or on a short axis its day, to the labels. */
export function writeAlone(writing: Writing, value: unknown, brief?: boolean): string {
  const { scale, temporal } = writing;
  if (value === Infinity || value === -Infinity) return OPEN_ENDS[+(value > 0)];
  if (!hasFormat(writing)) {
    if (hasOwnFormat(scale)) return toText(toLabel(scale.source.tickFormat?.(1)(value, 0)));
    if (!temporal && Math.abs(value as number) >= LONG_NUMBER)
      return shortNumbers(writing, { values: [value] })(value as number);
  }
  const { clockSpan, form } = brief ? BADGE_DATES.brief : BADGE_DATES.whole;
  const date = (instant: number): DateDetail => ({
    unit: unitFor(writing, [instant], DATE_ONLY_SPANS.badge),
    form: scale.max - scale.min < clockSpan ? "clock" : form,
  });
  const number = (each: number): NumberDetail => numberDetail(scale, each, DIGITS.badge);
  return valueWriter(writing, scale.discrete ? scale.domain : [value], { number, date })(value, 0);
}
