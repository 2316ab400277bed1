import { AxisError } from "../shared/errors.js";
import { fromWall, type Zone } from "../time/zone.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const ISO_DATE =
  /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?)(?:[T ] *(\d\d?)(?::(\d\d)(?::(\d\d)([.,]\d+)?)?)? *(Z|UTC|([-+])(\d\d):?(\d\d)?)?)?)?)?$/i;

/** Evens out what differs between keyboards and not in meaning: wide digits, kinds of space and of minus. */
const tidy = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .trim();

/** A number, or its text. Missing data gives NaN. */
export function parseNumber(value: unknown, prop: string): number {
  if (typeof value !== "string") return value == null ? NaN : Number(value);
  const text = tidy(value);
  if (!text || NUMBER.test(text)) return parseFloat(text);
  throw new AxisError(
    prop,
    value,
    `${/^[-+]?\d+[, '.]\d/.test(text) ? "Its separators are ambiguous" : "It is not a number"}: write it like 1234.5.`,
  );
}

/** A date as epoch milliseconds. Text without an offset is read in `zone`. Missing data gives NaN. */
export function parseTime(value: unknown, zone: Zone, prop: string): number {
  if (typeof value !== "string") return parseNumber(value, prop);
  const text = tidy(value);
  const match = ISO_DATE.exec(text);
  if (match) {
    const [
      ,
      year,
      month = 1,
      day = 1,
      hour = 0,
      minute = 0,
      second = 0,
      fraction = "",
      offset,
      sign,
      offsetHours = 0,
      offsetMinutes = 0,
    ] = match;
    const date = new Date(0);
    date.setUTCFullYear(+year, +month - 1, +day);
    if (
      date.getUTCMonth() === +month - 1 &&
      +hour * 60 + +minute <= 1440 &&
      +minute < 60 &&
      +second < 60
    ) {
      const wall = date.setUTCHours(+hour, +minute, +second, +fraction.slice(1, 4).padEnd(3, "0"));
      return offset
        ? wall - (sign === "-" ? -6e4 : 6e4) * (+offsetHours * 60 + +offsetMinutes)
        : fromWall(zone, wall);
    }
  } else if (!text || (NUMBER.test(text) && !/^\d{8}$/.test(text))) {
    // Eight digits could be epoch milliseconds or a date without dashes.
    return parseFloat(text);
  }
  const fault = match
    ? "not on the calendar"
    : /^\d+([-/. ]+\d|$)/.test(text)
      ? "ambiguous"
      : "not in ISO 8601 form";
  throw new AxisError(
    prop,
    value,
    `The date is ${fault}: write it like "2020-03-04" or "2020-03-04T15:30Z".`,
  );
}
