import { AxisError } from "../errors.js";
import { isObject } from "../objects.js";
import { fromWall, HOUR, MINUTE, SECOND, type Zone } from "../time/zone.js";
import { MONTHS } from "./dateSpecifiers.js";
import type { Locale } from "./locale.js";

// Reads the dates and numbers that users give as text. `Date.parse` is not used, because engines
// disagree on it and it knows only the machine's zone. A text that has two meanings, such as
// "03/04/2020" or "1,200", throws an error that says so, since a guess would misplace it in
// silence. Only for a date may the axis's locale decide.

/** Why a text gives no instant. Each completes "The date is …". */
export type DateFault = "ambiguous" | "not on the calendar" | "not in ISO 8601 form";

const WEEKDAY = /^(sun|mon|tue|wed|thu|fri|sat)[a-z]*\.?,? /;
const SEPARATORS = /(?: of |[-/., 年月日])+/;
const YEAR = /^\d{4}$/;
const DAY_OR_MONTH = /^\d\d?(st|nd|rd|th)?$/;

/** ISO 8601 with no separators, such as 20240115T103000Z. */
const COMPACT = /^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)?/;
/** A time of day, an offset, and the name of a zone that `String(date)` adds in brackets. */
const CLOCK =
  /(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)?(?:([-+])(\d\d?):?(\d\d)?)?(?: \([^(]*\))?$/;

/** The month that a word names or starts to name, such as 9 for "sept". It is 0 for other words. */
const monthNamed = (word: string): number =>
  word.length < 3 ? 0 : MONTHS.findIndex((month) => month.toLowerCase().startsWith(word)) + 1;

/**
 * Tells the month from the day among the words beside the year. "25/3" and "3/25" both give [3,
 * 25], since there is no 25th month, but "3/4" is ambiguous unless the year came first.
 */
function monthAndDay(words: string[], yearFirst: boolean): number[] | DateFault {
  const name = words.find(monthNamed);
  const digits = words.filter((word) => DAY_OR_MONTH.test(word));
  if (words.length > 2 || digits.length + (name ? 1 : 0) < words.length)
    return "not in ISO 8601 form";
  const numbers = digits.map((word) => parseInt(word));
  if (name) return [monthNamed(name), ...numbers];
  const [first, second = first] = numbers;
  if (yearFirst || first === second || second > 12) return numbers;
  return first > 12 ? [second, first] : "ambiguous";
}

/** The wall time at the start of a day, a month or a year, such as "5 jan 2024" or "2024-01". */
function readDay(text: string): number | DateFault {
  const words = text.replace(WEEKDAY, "").split(SEPARATORS);
  if (!words.at(-1)) words.pop();
  const yearFirst = YEAR.test(words[0]);
  const year = (yearFirst ? words.shift() : words.pop()) ?? "";
  // Without four digits there is no telling which number is the year, or of which century.
  if (!YEAR.test(year)) return /^\d+$/.test(year) ? "ambiguous" : "not in ISO 8601 form";
  const fields = monthAndDay(words, yearFirst);
  if (typeof fields === "string") return fields;
  const [month = 1, day = 1] = fields;
  const date = new Date(0);
  // Date.UTC would take the years up to 99 for 1900 to 1999.
  date.setUTCFullYear(+year, month - 1, day);
  return date.getUTCMonth() === month - 1 ? +date : "not on the calendar";
}

/** The milliseconds since midnight in a match of CLOCK, or NaN for a time such as 25:61. */
function timeOfDay([, hour, minute = "0", second = "0", fraction = "", half]: string[]): number {
  if (+minute > 59 || +second > 59 || (half && +hour > 12)) return NaN;
  const hours = half ? (+hour % 12) + (half === "p" ? 12 : 0) : +hour;
  if (hours * 60 + +minute > 24 * 60) return NaN;
  return hours * HOUR + +minute * MINUTE + +second * SECOND + +fraction.padEnd(3, "0").slice(0, 3);
}

/** The instant that a text names, after `tidy`. Without an offset it is read in `zone`. */
export function readDate(written: string, zone: Zone): number | DateFault {
  const text = written.replace(
    COMPACT,
    (_, year, month, day, hour, minute, second = "00") =>
      `${year}-${month}-${day}t${hour}:${minute}:${second}`,
  );
  // The whole is tried first, because the last number of "2024 Jan 15" could pass for an hour.
  const whole = readDay(text);
  if (typeof whole === "number") return fromWall(zone, whole);
  const clock = CLOCK.exec(text);
  if (!clock) return whole;
  const day = readDay(text.slice(0, clock.index));
  if (typeof day === "string") return text.includes(":") ? day : whole;
  const wall = day + timeOfDay(clock);
  if (isNaN(wall)) return "not on the calendar";
  const [utc, sign, hours = 0, minutes = 0] = clock.slice(6);
  if (!utc && !sign) return fromWall(zone, wall);
  return wall - (sign === "-" ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE);
}

type NumberFault = "Its separators are ambiguous" | "It is not a number";
type Tagged = { [Symbol.toStringTag]?: string };

/** What databases and programs write for a missing value. The first is the empty text. */
const MISSING =
  "|-|--|n/a|na|<na>|nan|nat|inf|-inf|infinity|-infinity|null|nil|none|undefined|invalid date".split(
    "|",
  );
/** Such as #N/A and #DIV/0!. */
const SPREADSHEET_ERROR = /^#(n\/a|.+[!?])$/;

const isMissing = (text: string): boolean => MISSING.includes(text) || SPREADSHEET_ERROR.test(text);

const PLAIN_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/;
/** Digits in groups, perhaps with a fraction: 1,234.5 and 1.234,5 and India's 12,34,567. */
const GROUPED_NUMBER = /^[-+]?[1-9]\d{0,2}([,. '’])(?:\d{3}\1|\d\d,)*\d{3}(?:(?!\1)[.,]\d+)?$/;
/** A negative number as accountants write it: (5) or 5-. */
const LEDGER_NEGATIVE = /^\((.+)\)$|^(.+)-$/;
/** 1,200 is over a thousand in London, and under two in Paris. */
const AMBIGUOUS_NUMBER = /^[-+]?[1-9]\d{0,2},\d{3}$/;
/** Numbers that are more likely dates than milliseconds: 2024, 2024.1, 01.2024 and 20240115. */
const DATE_LIKE_NUMBER = /^(\d{4}(\.\d\d?)?|\d\d\.\d{4}|\d{8})$/;

/**
 * The suffixes of RFC 9557 that do not change the instant: a zone after an offset, as in
 * "+01:00[Europe/Paris]", and a calendar, as in "[u-ca=hebrew]".
 */
const ANNOTATIONS = /(z|[-+]\d\d:\d\d)\[.+\]$|\[u-ca=.+\]$/;

/**
 * Evens out what differs between keyboards but not in meaning: case, full-width digits, and the
 * kinds of space and of minus.
 */
const tidy = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();

/** The ISO 8601 text of a Temporal value. Such a value throws if it is turned into a number. */
export const temporalText = (value: unknown): string | undefined =>
  isObject(value) && /^Temporal\./.test((value as Tagged)[Symbol.toStringTag] ?? "")
    ? String(value)
    : undefined;

/** The number that a text spells, NaN for missing data, or else what is wrong with the text. */
export function numberIn(written: string): number | NumberFault {
  const text = tidy(written).replace(LEDGER_NEGATIVE, "-$1$2");
  if (PLAIN_NUMBER.test(text)) return Number(text);
  if (isMissing(text)) return NaN;
  if (AMBIGUOUS_NUMBER.test(text)) return "Its separators are ambiguous";
  const groupMark = GROUPED_NUMBER.exec(text)?.[1];
  const plain = (groupMark ? text.replaceAll(groupMark, "") : text).replace(",", ".");
  return PLAIN_NUMBER.test(plain) ? Number(plain) : "It is not a number";
}

/** A number, or its text in any spelling that has one meaning. Missing data gives NaN. */
export function parseNumber(given: unknown, prop: string): number {
  const value = temporalText(given) ?? given;
  if (typeof value !== "string") return Number(value ?? NaN);
  const number = numberIn(value);
  if (typeof number === "number") return number;
  throw new AxisError(prop, value, `${number}: write it like 1234.5.`);
}

/**
 * A date as epoch milliseconds. Text or a Temporal value without an offset is read in `zone`.
 * Missing data gives NaN.
 */
export function parseTime(given: unknown, zone: Zone, prop: string, locale?: Locale): number {
  const value = temporalText(given) ?? given;
  if (typeof value !== "string") return Number(value ?? NaN);
  const text = tidy(value).replace(ANNOTATIONS, "$1");
  if (isMissing(text)) return NaN;
  if (PLAIN_NUMBER.test(text) && !DATE_LIKE_NUMBER.test(text)) return Number(text);
  const instant = readDate(locale?.clarifyDate?.(text) ?? text, zone);
  if (typeof instant === "number") return instant;
  const fix = 'write it like "2020-03-04" or "2020-03-04T15:30Z"';
  throw new AxisError(prop, value, `The date is ${instant}: ${fix}.`);
}
