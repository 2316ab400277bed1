import type { Locale } from "../formats/locale.js";
import { shortFormat } from "../formats/number.js";
import { phraseFormat } from "../formats/time.js";
import { clamp } from "../numbers.js";
import { hasOwnFormat } from "../scales/overrides.js";
import type { ScaleInfo } from "../scales/read.js";
import { power } from "../ticks/powers.js";
import { commonUnit, DURATIONS, UNITS, type Unit } from "../time/intervals.js";
import { DAY } from "../time/zone.js";
import { clockPhrase, datePhrase, isWithinDay, repeatedHourNote, type Dating } from "./dates.js";
import { createFormatter } from "./formatter.js";
import { toLabel, toText, type Writing } from "./label.js";
import { bySpecifier, showsYears } from "./numbers.js";

// Writes a value that stands alone: in a badge, at a pointer or in speech. A tick's label may lean
// on its neighbours and say only "Mar", but such a value has to say "Mar 4, 2025".
//
// There is one rule for its digits. A value is written down to its step, which is the least
// difference that matters to its reader. A step of 0.03 gives two decimals, and a step of five
// minutes gives the minute. Callers differ only in their step: speech and badges take it from the
// span of the axis (`stepOnAxis`), and a pointer from what one pixel is worth.

export interface Detail {
  /** The least difference that matters: in data units, or in milliseconds. */
  step: number;
  /** Keeps "12.50" as wide as the "12.51" that it is about to become. */
  keepsZeros?: boolean;
  /**
   * "long" spells out the month. The others shorten a date that has a time of day: "clock" leaves
   * out the date, and "yearless" the year.
   */
  form?: "long" | "clock" | "yearless";
}

export interface NumberDetail extends Pick<Detail, "keepsZeros"> {
  /** The decimals to round to. Whole digits are never rounded away, except before an exponent. */
  decimals: number;
}

/** Outside these sizes a number takes an exponent. */
const PLAIN_SIZES = { least: 1e-6, most: 1e21 };
/** Up to this many decimals are easy to read. More are not padded, and may become an exponent. */
const PLAIN_DECIMALS = 9;
/** So many significant digits tell any two numbers apart. */
const MOST_DIGITS = 17;
/** So many are free of the noise of binary fractions, which shows in 0.30000000000000004. */
const EXACT_DIGITS = 15;

const digitsBeforePoint = (value: number): number =>
  value ? Math.floor(Math.log10(Math.abs(value))) + 1 : 1;

/** The decimals that give a number so many significant digits. */
export const toDigits = (value: number, digits = EXACT_DIGITS): NumberDetail => ({
  decimals: Math.min(digits, MOST_DIGITS) - digitsBeforePoint(value),
});

/**
 * The decimals that a step needs: 2 for 0.03, and -2 for 300. The margin is for a step such as 0.1
 * that arithmetic has left a hair too small.
 */
export const decimalsOfStep = (step: number): number => -Math.floor(Math.log10(step) + 1e-6);

/** The coarsest unit that fits in a step. A week is written as its first day. */
export const unitOfStep = (step: number): Unit =>
  UNITS.findLast((unit) => unit !== "week" && DURATIONS[unit] <= step) ?? "millisecond";

/** A number with so many decimals. A year takes no separator. */
export function writeNumber(
  locale: Locale,
  value: number,
  { decimals, keepsZeros }: NumberDetail,
  isYear: boolean,
): string {
  const size = Math.abs(value);
  const isLong = decimals > PLAIN_DECIMALS;
  if ((isLong && size && size < PLAIN_SIZES.least) || size >= PLAIN_SIZES.most) {
    const digits = clamp(decimals + digitsBeforePoint(value), 1, MOST_DIGITS);
    return locale.number(`.${digits - 1}~e`)(value);
  }
  const type = decimals > 0 ? `.${decimals}${keepsZeros && !isLong ? "" : "~"}f` : "d";
  return locale.number(isYear ? type : `,${type}`)(value);
}

function writeDate(
  { locale, calendar: { zone } }: Dating,
  instant: number,
  { step, form }: Detail,
): string {
  const unit = unitOfStep(step);
  const hasClock = isWithinDay(unit);
  const month = form === "long" ? "%B" : "%b";
  const phrase = hasClock && form === "clock" ? clockPhrase(unit) : datePhrase(unit, month);
  const shown = form === "yearless" ? phrase.replace("%-Y, ", "") : phrase;
  const text = phraseFormat(locale, zone, shown)(instant);
  return hasClock ? `${text} ${repeatedHourNote(instant, zone)}`.trimEnd() : text;
}

/** A number or a date in full, down to its step, in the axis's locale and zone. */
function writeToStep(writing: Writing, value: number, detail: Detail): string {
  if (writing.temporal) return writeDate(writing, value, detail);
  const digits = { ...detail, decimals: decimalsOfStep(detail.step) };
  return writeNumber(writing.locale, value, digits, showsYears(writing));
}

/** A number is abbreviated if its step is at least this, as 1.25M is with a step of 10,000. */
const SHORT_STEP = 1e4;

/** Rounds away the digits that a step does not need. Adding zero turns -0 into 0. */
export function roundToStep(value: number, step: number): number {
  const place = power(10, -decimalsOfStep(step));
  // A whole number may have more true digits than a fraction can.
  if (place <= 1 && Number.isInteger(value)) return value + 0;
  return +(Math.round(value / place) * place).toPrecision(EXACT_DIGITS) + 0;
}

/** A time without the decimals of a second that its step does not need: "9:30:01.2", not ".250". */
function showFraction(writing: Writing, instant: number, detail: Detail): string {
  // A date is a whole number of milliseconds, so a step may come out one short.
  const spare = clamp(-decimalsOfStep(detail.step + 1), 0, 2);
  const text = writeDate(writing, Math.floor(instant / 10 ** spare) * 10 ** spare, detail);
  return text.replace(/[.,]\d{3}(?!\d)/, (decimals) => decimals.slice(0, decimals.length - spare));
}

/** A value down to its step, for a badge. Room is scarce there, so it may be abbreviated. */
export function showToStep(writing: Writing, value: number, detail: Detail): string {
  const { step } = detail;
  if (writing.temporal && step < DURATIONS.second) return showFraction(writing, value, detail);
  if (writing.temporal || decimalsOfStep(step) > decimalsOfStep(SHORT_STEP))
    return writeToStep(writing, value, detail);
  const rounded = roundToStep(value, step);
  const size = Math.max(Math.abs(rounded), step);
  return shortFormat(writing.locale, size, size)(rounded);
}

/** The form of a time that leaves to the labels of a short axis what they say: its day or year. */
export function briefForm({ min, max }: ScaleInfo, clockSpan = DAY): Detail["form"] {
  if (max - min <= clockSpan) return "clock";
  return max - min < DURATIONS.year ? "yearless" : undefined;
}

/** Whether the user's `format` or the scale says how values are written, in place of the rule. */
export const hasFormat = ({ scale, format, temporal }: Writing): boolean =>
  scale.discrete || format != null || (!temporal && !!scale.extension.format);

/** Writes in that format. One that leaves its digits open gets enough to tell `values` apart. */
export function inFormat(
  writing: Writing,
  values: readonly unknown[],
): (value: unknown, index: number) => string {
  const write = createFormatter(writing, { values: [...values] }, bySpecifier);
  return (value, index) => toText(write(value, index));
}

/** How much of a value a reader wants to know. */
interface Reader {
  /** The significant digits of a number, beyond those that the ends of the domain share. */
  digits: number;
  /** On an axis that spans this much or more, a date needs no time of day. */
  dateOnlySpan: number;
  /** On one that spans this much or more, a time needs no fraction of a second. */
  wholeSecondSpan: number;
}

const LISTENER: Reader = { digits: 4, dateOnlySpan: 7 * DAY, wholeSecondSpan: 10_000 };
const BADGE_READER: Reader = { digits: 6, dateOnlySpan: 60 * DAY, wholeSecondSpan: Infinity };
/** A domain of one value has no span to go by. */
const DIGITS_OF_LONE_VALUE = 12;

/**
 * The step that suits a value on its axis. A date's step is the unit that `instants` all start: a
 * day at the coarsest, and on an axis of more than an hour, a minute at the finest.
 */
function stepOnAxis(writing: Writing, value: number, reader: Reader, instants = [value]): number {
  const { min, max } = writing.scale;
  const span = max - min;
  if (writing.temporal) {
    if (span >= reader.dateOnlySpan) return DAY;
    const finestWithinHour = span >= reader.wholeSecondSpan ? DURATIONS.second : 1;
    const finest = span > DURATIONS.hour ? DURATIONS.minute : finestWithinHour;
    return clamp(DURATIONS[commonUnit(instants, writing.calendar)], finest, DAY);
  }
  // On [1000, 1001], the first three or four digits of every value are the same.
  const shared = Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / span) || 0));
  return 10 ** -toDigits(value, span ? reader.digits + shared : DIGITS_OF_LONE_VALUE).decimals;
}

/** Values as a screen reader says them. */
export function sayValues(
  given: Writing,
  values: readonly unknown[],
  form: Detail["form"] = "long",
): string[] {
  if (!values.length) return [];
  const { scale, format } = given;
  // A specifier that suits the ticks of a time axis may say no more than "Jan".
  const isTerse = scale.type === "time" && typeof format !== "function";
  const writing = isTerse ? { ...given, format: undefined } : given;
  if (hasFormat(writing)) return values.map(inFormat(writing, values));
  return values.map(Number).map((value) => {
    const step = stepOnAxis(writing, value, LISTENER, [scale.min, scale.max]);
    return writeToStep(writing, value, { step, form });
  });
}

/** The ends of a range of dates. If both are on one day, the second says only its time. */
export function sayRange(writing: Writing, ends: readonly unknown[]): string[] {
  const [from, to] = ends.map((end) => writeDate(writing, Number(end), { step: DAY }));
  const inFull = sayValues(writing, ends);
  return from === to ? [inFull[0], sayValues(writing, ends, "clock")[1]] : inFull;
}

/** The ends of a band that runs on without limit, below and above. */
export const OPEN_ENDS = ["−∞", "∞"];

/** From this size on, a number's step is a share of its size, so that it reads as 1.25B. */
const LONG_NUMBER = { size: 1e9, share: 5e-3 };
/**
 * On an axis of less than three days, a marker that is short of room shows only the time of day.
 */
const BRIEF_CLOCK_SPAN = 3 * DAY - 1;

/** One value as a marker's badge or an end label has it. It is `brief` when room is short. */
export function writeAlone(writing: Writing, given: unknown, brief?: boolean): string {
  const { scale, temporal } = writing;
  if (given === Infinity || given === -Infinity) return OPEN_ENDS[+(given > 0)];
  if (hasFormat(writing))
    return inFormat(writing, scale.discrete ? scale.domain : [given])(given, 0);
  if (hasOwnFormat(scale)) return toText(toLabel(scale.source.tickFormat?.(1)(given, 0)));

  const value = Number(given);
  const [size, span] = [Math.abs(value), scale.max - scale.min];
  const step =
    !temporal && size >= LONG_NUMBER.size
      ? LONG_NUMBER.share * Math.min(size, span || size)
      : stepOnAxis(writing, value, BADGE_READER);
  const usualForm = span < DAY ? "clock" : undefined;
  const form = brief ? briefForm(scale, BRIEF_CLOCK_SPAN) : usualForm;
  return showToStep(writing, value, { step, form });
}
