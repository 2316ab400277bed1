import { AxisError, checkLimit, MAX_TICKS, warnOnce } from "../errors.js";
import { numberIn, parseNumber, parseTime, temporalText } from "../formats/parse.js";
import { isDate, isDateLike, isRecord } from "../objects.js";
import { LATEST_TIME, toValue, type ScaleInfo } from "../scales/read.js";
import { MINUTE } from "../time/zone.js";
import type { TickSource } from "./source.js";

declare const process: { env: { NODE_ENV?: string } };

// Input that is read one way, and was most likely meant another. For development only.

/** As epoch milliseconds, a smaller number is before March 1973. Years, spreadsheet days and Unix seconds are. */
const EARLY_INSTANT = 1e11;
/** Those three are all smaller than this. */
const MOST_SECONDS = 1e10;
/** Every zone's midnight is a multiple of this. */
const QUARTER_HOUR = 15 * MINUTE;
/** How many microseconds and nanoseconds make a millisecond. */
const FINER_UNITS = [1e3, 1e6];

function isTooEarly({ min, max }: ScaleInfo, instant: number): boolean {
  if (!(instant > 0 && instant < EARLY_INSTANT)) return false;
  // An axis that runs through 1970 has a place for it, but data rarely have such an odd moment there.
  const isOdd = instant < MOST_SECONDS && instant % QUARTER_HOUR !== 0;
  return min > EARLY_INSTANT || (max > EARLY_INSTANT && isOdd);
}

const isTooLate = ({ min, max }: ScaleInfo, instant: number): boolean =>
  min > EARLY_INSTANT && FINER_UNITS.some((per) => instant / per >= min && instant / per <= max);

/** Warns of a number for a date that most likely does not count milliseconds. */
export function checkEpoch(scale: ScaleInfo, given: unknown, prop: string): void {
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

/** Warns of text whose point may set off thousands, if the axis reaches that far. */
export function checkPoint(
  { min, max }: ScaleInfo,
  given: unknown,
  read: number,
  prop: string,
): void {
  const isOnAxis = read * 1000 >= min && read * 1000 <= max;
  if (isOnAxis && typeof given === "string" && POINT_OR_THOUSANDS.test(given))
    warnOnce(
      `\`${prop}\` has text such as "2.500", whose point is read as a decimal point. If it sets off thousands, pass 2500.`,
    );
}

// Every prop that people compute from their data is read here. No state of the data throws: none,
// one, equal, infinite and missing values all have a result. Only a mistake in the program does,
// such as text that is no date.

/** A value on a continuous scale, with a date as epoch milliseconds. A missing one is NaN, and an infinite one stays so. */
export function readNumber(
  { scale, calendar, temporal }: TickSource,
  value: unknown,
  prop: string,
): number {
  const number = temporal ? parseTime(value, calendar.zone, prop) : parseNumber(value, prop);
  if (process.env.NODE_ENV !== "production") {
    if (temporal) checkEpoch(scale, value, prop);
    else checkPoint(scale, value, number, prop);
  }
  return number;
}

/** A category among dates that is not one, such as null or "Total". */
export const isName = ({ discrete }: ScaleInfo, value: unknown): boolean =>
  discrete && (value == null || (typeof value === "string" && !/\d/.test(value)));

/** The category among dates that a value stands for. `sample` is one of them. */
function dateCategory(source: TickSource, value: unknown, sample: unknown, prop: string): unknown {
  const { scale } = source;
  if (isName(scale, value)) return value;
  const instant = readNumber({ ...source, temporal: true }, value, prop);
  // A `format` function expects the dates of the user's own library.
  const own = !isDate(sample) && scale.domain.find((each) => Number(each) === instant);
  return own || new Date(instant);
}

/** The category that a value stands for, in the type that the domain has. */
function readCategory(source: TickSource, value: unknown, prop: string): unknown {
  const { scale, temporal } = source;
  // A scale cannot be asked about a Temporal value, which refuses to be compared.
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

/** A value as the scale knows it. A number or a date may be spelled as text. A missing one has no position. */
export function readValue(source: TickSource, value: unknown, prop: string): unknown {
  if (source.scale.discrete) return readCategory(source, value, prop);
  const number = readNumber(source, value, prop);
  // No date is infinite, but an open end is not a missing one.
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
 * The two ends of a stretch of a continuous scale, the lesser first. They may be equal, and a
 * missing one is open: infinite. There is no stretch in `[]`, nor in what `extent` or `Math.min`
 * and `Math.max` make of no data.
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
