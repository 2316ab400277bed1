import { AxisError, checkLimit, MAX_TICKS, warnOnce } from "../errors.js";
import { numberIn, parseNumber, parseTime, temporalText } from "../formats/parse.js";
import { isDate, isDateLike, isRecord } from "../objects.js";
import { LATEST_TIME, toValue, type ScaleInfo } from "../scales/read.js";
import { MINUTE } from "../time/zone.js";
import type { TickSource } from "./source.js";

declare const process: { env: { NODE_ENV?: string } };

// Reads the values that props hold into those of a scale: "2024-03" becomes a date, and "12" a
// number. People compute these props from their data, so no state of the data throws: empty, equal,
// infinite and missing values all have a result. Only a mistake in the program does, such as text
// that is no date.

/**
 * Reads a value of a continuous scale as a number, and a date as epoch milliseconds. A missing
 * value gives NaN, and an infinite one stays infinite.
 */
export function readNumber(
  { scale, calendar, temporal, locale }: TickSource,
  value: unknown,
  prop: string,
): number {
  const number = temporal
    ? parseTime(value, calendar.zone, prop, locale)
    : parseNumber(value, prop);
  if (process.env.NODE_ENV !== "production") {
    if (temporal) checkEpoch(scale, value, prop);
    else checkPoint(scale, value, number, prop);
  }
  return number;
}

/** Whether a category of an axis of dates is no date itself, as null and "Total" are not. */
export const isName = ({ discrete }: ScaleInfo, value: unknown): boolean =>
  discrete && (value == null || (typeof value === "string" && !/\d/.test(value)));

/** The category that a value means, where the categories are dates such as `sample`. */
function dateCategory(source: TickSource, value: unknown, sample: unknown, prop: string): unknown {
  const { scale } = source;
  if (isName(scale, value)) return value;
  const instant = readNumber({ ...source, temporal: true }, value, prop);
  // If the domain holds Luxon dates, say, a `format` function expects those and not a `Date`.
  const own = !isDate(sample) && scale.domain.find((each) => Number(each) === instant);
  return own || new Date(instant);
}

/** The category that a value stands for, in the type that the domain has. */
function readCategory(source: TickSource, value: unknown, prop: string): unknown {
  const { scale, temporal } = source;
  // A Temporal value throws when a scale calls its `valueOf`, so its text is used.
  const given = temporalText(value) ?? value;
  const isKnown = !isNaN(scale.position(given));
  const isText = typeof given === "string";
  if (given == null || (isKnown && isText)) return given;

  const date = scale.domain.find(isDateLike);
  if (date) return dateCategory(source, given, date, prop);
  const kind = typeof scale.domain.find((category) => category != null);
  if (kind === "number" && temporal) return readNumber(source, given, prop);
  // Text that is no number is no mistake: it may be a category of other data.
  if (kind === "number" && isText) return Number(numberIn(given));
  if (isKnown || kind !== "string") return given;
  if (process.env.NODE_ENV !== "production" && isDateLike(given))
    warnOnce(
      `\`${prop}\` has a date, but the categories are text. Pass a category as it is spelled.`,
    );
  return `${given}`.trim();
}

/**
 * A value as the scale knows it. A number or a date may be spelled as text. A missing one has no
 * position.
 */
export function readValue(source: TickSource, value: unknown, prop: string): unknown {
  if (source.scale.discrete) return readCategory(source, value, prop);
  const number = readNumber(source, value, prop);
  // `new Date(Infinity)` is invalid, which would turn an open end into a missing value.
  return Math.abs(number) === Infinity ? number : toValue(source.scale, number);
}

/** A prop that lists values. They may be in a typed array. */
export function readList(list: unknown, prop: string): ArrayLike<unknown> {
  if (!Array.isArray(list) && !ArrayBuffer.isView(list))
    throw new AxisError(prop, list, "Pass an array of values.");
  return list as ArrayLike<unknown>;
}

/** The finite numbers or instants in a list, from the least. The list may be in any order. */
export function readNumbers(source: TickSource, list: unknown, prop: string): Float64Array {
  const values = readList(list, prop);
  const first = values[0];
  if (isRecord(first) && !isDateLike(first) && isNaN(Number(first)))
    throw new AxisError(
      `${prop}[0]`,
      first,
      "Pass the values and not their rows: rows.map((row) => row.x).",
    );
  const numbers = new Float64Array(values.length);
  let count = 0;
  let isSorted = true;
  for (let i = 0; i < values.length; i++) {
    const number = readNumber(source, values[i], prop);
    if (!Number.isFinite(number)) continue;
    isSorted &&= !count || number >= numbers[count - 1];
    numbers[count++] = number;
  }
  const finite = numbers.subarray(0, count);
  return isSorted ? finite : finite.sort();
}

/**
 * Reads `[from, to]` on a continuous scale, the lesser first. A missing end is open, so `[5, null]`
 * gives `[5, Infinity]`. There is no result for `[]`, nor for what no data give: `extent` makes
 * `[undefined, undefined]` of them, and `Math.min` and `Math.max` make `[Infinity, -Infinity]`.
 */
export function readSpan(
  source: TickSource,
  ends: unknown,
  prop: string,
): [min: number, max: number] | undefined {
  if (ends == null) return undefined;
  const given = readList(ends, prop);
  if (given.length > 2)
    throw new AxisError(prop, ends, "Pass the least and the greatest value: [min, max].");
  const [first, last] = [0, given.length - 1].map((i) => readNumber(source, given[i], prop));
  const isOpen = first === -Infinity && last === Infinity;
  if (!isOpen && !Number.isFinite(first) && !Number.isFinite(last)) return undefined;
  if (first > last) return [last, first];
  return [isNaN(first) ? -Infinity : first, isNaN(last) ? Infinity : last];
}

/** Whether a value is neither infinite, past the last date, nor cut out of a broken scale. */
function canShow({ discrete, type, extension }: ScaleInfo, value: unknown): boolean {
  const bound = type === "time" ? LATEST_TIME : Number.MAX_VALUE;
  return discrete || (Math.abs(Number(value)) <= bound && !extension.hides?.(Number(value)));
}

/** The user's values that fall in the range, in its order. */
export function givenValues(source: TickSource, values: unknown[]): unknown[] {
  const { scale } = source;
  const [low, high] = [Math.floor(scale.low), Math.ceil(scale.high)];
  const direction = scale.start > scale.end ? -1 : 1;
  checkLimit("values", values, values.length, MAX_TICKS, "ticks");
  return values
    .map((given) => readValue(source, given, "values"))
    .filter((value) => canShow(scale, value))
    .map((value) => ({ value, pixel: scale.position(value) }))
    .filter(({ pixel }) => pixel >= low && pixel <= high)
    .sort((a, b) => direction * (a.pixel - b.pixel))
    .map(({ value }) => value);
}

// The rest warns, in development only, of input that is read one way and was likely meant another.

/**
 * As epoch milliseconds, smaller numbers are before March 1973. A year, a spreadsheet's day or a
 * count of Unix seconds lands there when it is taken for milliseconds.
 */
const EARLY_INSTANT = 1e11;
/** Years, spreadsheet days and Unix seconds are all smaller than this. */
const MOST_SECONDS = 1e10;
/** Every zone's midnight is a multiple of this. */
const QUARTER_HOUR = 15 * MINUTE;
/** How many microseconds and nanoseconds make a millisecond. */
const FINER_UNITS = [1e3, 1e6];

/** Whether a number is likely to count something longer than milliseconds. */
function isTooEarly({ min, max }: ScaleInfo, instant: number): boolean {
  if (!(instant > 0 && instant < EARLY_INSTANT)) return false;
  // On an axis that includes 1970 it may be a real date, but hardly at a time such as 00:00:02.024.
  const isOdd = instant < MOST_SECONDS && instant % QUARTER_HOUR !== 0;
  return min > EARLY_INSTANT || (max > EARLY_INSTANT && isOdd);
}

/** Whether a number would be on the axis if it were read as microseconds or nanoseconds. */
const isTooLate = ({ min, max }: ScaleInfo, instant: number): boolean =>
  min > EARLY_INSTANT && FINER_UNITS.some((per) => instant / per >= min && instant / per <= max);

/**
 * Warns of a number for a date that most likely does not count milliseconds.
 */
function checkEpoch(scale: ScaleInfo, given: unknown, prop: string): void {
  // Text such as "2024" is read as a year.
  if (typeof given === "object" || (typeof given === "string" && /^\s*\d{4}\s*$/.test(given)))
    return;
  const instant = Number(given);
  if (isTooEarly(scale, instant))
    warnOnce(
      `\`${prop}\` has a number that is read as epoch milliseconds, and so falls in the 1970s. Pass a Date, or text such as "2024" or "2024-03". Multiply Unix seconds by 1000, and turn a spreadsheet's day into (day - 25569) * 864e5.`,
    );
  else if (isTooLate(scale, instant))
    warnOnce(
      `\`${prop}\` has a number that is read as epoch milliseconds, and so falls far past the axis. Divide microseconds by 1e3, and nanoseconds by 1e6.`,
    );
}

/** In much of Europe, "2.500" is two and a half thousand. */
const POINT_OR_THOUSANDS = /^\s*[-−+]?[1-9]\d{0,2}\.\d{3}\s*$/;

/** Warns of text such as "2.500" if 2500 would be on the axis. */
function checkPoint({ min, max }: ScaleInfo, given: unknown, read: number, prop: string): void {
  const isOnAxis = read * 1000 >= min && read * 1000 <= max;
  if (isOnAxis && typeof given === "string" && POINT_OR_THOUSANDS.test(given))
    warnOnce(
      `\`${prop}\` has text such as "2.500", whose point is read as a decimal point. If it sets off thousands, pass 2500.`,
    );
}
