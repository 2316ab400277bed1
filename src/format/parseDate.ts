import { fromWall, HOUR, MINUTE, SECOND, type Zone } from "../time/zone.js";

/** Why a text gives no instant. Each completes "The date is …". */
export type DateFault = "ambiguous" | "not on the calendar" | "not in ISO 8601 form";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );

const WEEKDAY = /^(sun|mon|tue|wed|thu|fri|sat)[a-z]*\.?,? /;
const SEPARATORS = /(?: of |[-/., 年月日])+/;
const YEAR = /^\d{4}$/;
const DAY_OR_MONTH = /^\d\d?(st|nd|rd|th)?$/;

/** ISO 8601 with no separators, such as 20240115T103000Z. */
const COMPACT = /^(\d{4})(\d\d)(\d\d)t(\d\d)(\d\d)(\d\d)?/;
/** A time of day, an offset, and the name of a zone that `String(date)` adds in brackets. */
const CLOCK =
  /(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)?(?:([-+])(\d\d?):?(\d\d)?)?(?: \([^(]*\))?$/;

/** The number of the month that a word names, from 1, or 0. */
const monthNamed = (word: string): number =>
  word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word)) + 1;

/** Puts in order the one or two words that stand beside the year. */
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

/** The wall time at which a written day, month or year starts. */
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

/** The milliseconds since midnight in a match of CLOCK, or NaN if no clock shows them. */
function timeOfDay([, hour, minute = "0", second = "0", fraction = "", half]: string[]): number {
  if (+minute > 59 || +second > 59 || (half && +hour > 12)) return NaN;
  const hours = half ? (+hour % 12) + (half === "p" ? 12 : 0) : +hour;
  if (hours * 60 + +minute > 24 * 60) return NaN;
  return hours * HOUR + +minute * MINUTE + +second * SECOND + +fraction.padEnd(3, "0").slice(0, 3);
}

/** The instant that a tidy, lower-case text names. Without an offset it is read in `zone`. */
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
