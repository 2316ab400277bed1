import { AxisError } from "../shared/errors.js";
import { isObject } from "../shared/objects.js";
import type { Zone } from "../time/zone.js";
import { readDate } from "./parseDate.js";

type NumberFault = "Its separators are ambiguous" | "It is not a number";
type Tagged = { [Symbol.toStringTag]?: string };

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

/** What RFC 9557 adds in brackets, and the instant does not depend on: a zone after its offset, and a calendar. */
const ANNOTATIONS = /(z|[-+]\d\d:\d\d)\[.+\]$|\[u-ca=.+\]$/;

/** Evens out what differs between keyboards and not in meaning: case, wide digits, kinds of space and of minus. */
const tidy = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();

/** The ISO 8601 text of a Temporal value, which throws when it is taken for a number. */
export const temporalText = (value: unknown): string | undefined =>
  isObject(value) && /^Temporal\./.test((value as Tagged)[Symbol.toStringTag] ?? "")
    ? String(value)
    : undefined;

/** The number that a text spells, NaN if it stands for missing data, or else what is wrong with it. */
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

/** A date as epoch milliseconds. Text or a Temporal value without an offset is read in `zone`. Missing data gives NaN. */
export function parseTime(given: unknown, zone: Zone, prop: string): number {
  const value = temporalText(given) ?? given;
  if (typeof value !== "string") return Number(value ?? NaN);
  const text = tidy(value).replace(ANNOTATIONS, "$1");
  if (isMissing(text)) return NaN;
  if (PLAIN_NUMBER.test(text) && !DATE_LIKE_NUMBER.test(text)) return Number(text);
  const instant = readDate(text, zone);
  if (typeof instant === "number") return instant;
  const fix = 'write it like "2020-03-04" or "2020-03-04T15:30Z"';
  throw new AxisError(prop, value, `The date is ${instant}: ${fix}.`);
}
