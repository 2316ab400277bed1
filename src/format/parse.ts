import { AxisError } from "../shared/errors.js";
import type { Zone } from "../time/zone.js";
import { readDate } from "./parseDate.js";

/** What databases and programs write where they have no value to place. */
const MISSING = "|-|n/a|na|nan|inf|-inf|infinity|-infinity|null|none|undefined|invalid date".split(
  "|",
);
/** Such as #N/A and #DIV/0!. */
const SPREADSHEET_ERROR = /^#(n\/a|.+[!?])$/;

const isMissing = (text: string): boolean => MISSING.includes(text) || SPREADSHEET_ERROR.test(text);

const PLAIN_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/;
/** Thousands, or India's lakhs, set apart by one mark, and then perhaps a fraction after another. */
const GROUPED_NUMBER = /^[-+]?[1-9]\d{0,2}([,. '’])(?:\d{3}\1|\d\d,)*\d{3}(?:(?!\1)[.,]\d+)?$/;
/** A negative number as accountants write it: (5) or 5-. */
const LEDGER_NEGATIVE = /^\((.+)\)$|^(.+)-$/;
/** 1,200 is over a thousand in London, and under two in Paris. */
const AMBIGUOUS_NUMBER = /^[-+]?[1-9]\d{0,2},\d{3}$/;
/** Numbers that are more likely dates than epoch milliseconds: 2024, 2024.1, 01.2024 and 20240115. */
const DATE_LIKE_NUMBER = /^(\d{4}(\.\d\d?)?|\d\d\.\d{4}|\d{8})$/;

/** Evens out what differs between keyboards and not in meaning: case, wide digits, kinds of space and of minus. */
const tidy = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();

/** A number, or its text in any spelling that has one meaning. Missing data gives NaN. */
export function parseNumber(value: unknown, prop: string): number {
  if (typeof value !== "string") return value == null ? NaN : Number(value);
  const text = tidy(value).replace(LEDGER_NEGATIVE, "-$1$2");
  if (PLAIN_NUMBER.test(text)) return Number(text);
  if (isMissing(text)) return NaN;
  const groupMark = GROUPED_NUMBER.exec(text)?.[1];
  const plain = (groupMark ? text.replaceAll(groupMark, "") : text).replace(",", ".");
  const ambiguous = AMBIGUOUS_NUMBER.test(text);
  if (!ambiguous && PLAIN_NUMBER.test(plain)) return Number(plain);
  const fault = ambiguous ? "Its separators are ambiguous" : "It is not a number";
  throw new AxisError(prop, value, `${fault}: write it like 1234.5.`);
}

/** A date as epoch milliseconds. Text without an offset is read in `zone`. Missing data gives NaN. */
export function parseTime(value: unknown, zone: Zone, prop: string): number {
  if (typeof value !== "string") return parseNumber(value, prop);
  const text = tidy(value);
  if (isMissing(text)) return NaN;
  if (PLAIN_NUMBER.test(text) && !DATE_LIKE_NUMBER.test(text)) return Number(text);
  const instant = readDate(text, zone);
  if (typeof instant === "number") return instant;
  const fix = 'write it like "2020-03-04" or "2020-03-04T15:30Z"';
  throw new AxisError(prop, value, `The date is ${instant}: ${fix}.`);
}
