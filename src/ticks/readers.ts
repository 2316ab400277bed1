import { numberIn, parseNumber, parseTime, temporalText } from "../format/parse.js";
import { toValue, type ScaleInfo } from "../scales/read.js";
import { AxisError, warnOnce } from "../shared/errors.js";
import { isDate, isDateLike, isRecord } from "../shared/objects.js";
import { checkEpoch, checkPoint } from "./misreadings.js";
import type { TickSource } from "./source.js";

declare const process: { env: { NODE_ENV?: string } };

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
