import type { TimeLocaleDefinition } from "d3-time-format";
import { cached } from "../cache.js";
import { DAY, SECOND } from "../time/zone.js";

// Writes dates by d3-time-format's specifiers. Any axis may be given dates, so importing that
// package would put it, with its parser and d3-time, in the bundle of every app that has none.

/**
 * Formats a "wall time": a date whose UTC fields read as the clocks of some zone do. Shifting an
 * instant to its wall time is how dates are written in any zone.
 */
export type WallFormat = (wall: Date) => string;

/** The names and patterns of a language. The Buddhist calendar counts its years 543 ahead. */
type DateNames = TimeLocaleDefinition & { yearsAhead?: number };

export const MONTHS =
  /* @__PURE__ */ "January February March April May June July August September October November December".split(
    " ",
  );

const shortened = (names: string[]): string[] => names.map((name) => name.slice(0, 3));

function americanNames(): DateNames {
  const days = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
  return {
    dateTime: "%x, %X",
    date: "%-m/%-d/%Y",
    time: "%-I:%M:%S %p",
    periods: ["AM", "PM"],
    days,
    shortDays: shortened(days),
    months: MONTHS,
    shortMonths: shortened(MONTHS),
  } as DateNames;
}

/** The days since 1 January. */
const dayOfYear = (wall: Date): number => (+wall - new Date(wall).setUTCMonth(0, 1)) / DAY;

const daysSinceMonday = (wall: Date): number => (wall.getUTCDay() + 6) % 7;

/** The week of the year, for a date that is `daysIn` days into its week. Week 0 is incomplete. */
const weekOfYear = (wall: Date, daysIn: number): number =>
  Math.floor((dayOfYear(wall) + 7 - daysIn) / 7);

/** An ISO week belongs to the year that its Thursday is in. */
const thursdayOf = (wall: Date): Date => new Date(+wall + (3 - daysSinceMonday(wall)) * DAY);

/** Reads a part of a date. A number is padded to so many `digits`. */
type Field = [read: (wall: Date, names: DateNames) => number | string, digits?: number];

const FIELDS: Record<string, Field | undefined> = {
  a: [(wall, names) => names.shortDays[wall.getUTCDay()]],
  A: [(wall, names) => names.days[wall.getUTCDay()]],
  b: [(wall, names) => names.shortMonths[wall.getUTCMonth()]],
  B: [(wall, names) => names.months[wall.getUTCMonth()]],
  d: [(wall) => wall.getUTCDate(), 2],
  e: [(wall) => wall.getUTCDate(), 2],
  g: [(wall) => thursdayOf(wall).getUTCFullYear() % 100, 2],
  G: [(wall) => thursdayOf(wall).getUTCFullYear() % 10_000, 4],
  H: [(wall) => wall.getUTCHours(), 2],
  I: [(wall) => wall.getUTCHours() % 12 || 12, 2],
  j: [(wall) => dayOfYear(wall) + 1, 3],
  L: [(wall) => wall.getUTCMilliseconds(), 3],
  m: [(wall) => wall.getUTCMonth() + 1, 2],
  M: [(wall) => wall.getUTCMinutes(), 2],
  p: [(wall, names) => names.periods[wall.getUTCHours() < 12 ? 0 : 1]],
  q: [(wall) => Math.floor(wall.getUTCMonth() / 3) + 1],
  Q: [Number],
  s: [(wall) => Math.floor(+wall / SECOND)],
  S: [(wall) => wall.getUTCSeconds(), 2],
  u: [(wall) => daysSinceMonday(wall) + 1],
  U: [(wall) => weekOfYear(wall, wall.getUTCDay()), 2],
  V: [(wall) => weekOfYear(thursdayOf(wall), 0), 2],
  w: [(wall) => wall.getUTCDay()],
  W: [(wall) => weekOfYear(wall, daysSinceMonday(wall)), 2],
  y: [(wall, { yearsAhead = 0 }) => (wall.getUTCFullYear() + yearsAhead) % 100, 2],
  Y: [(wall, { yearsAhead = 0 }) => (wall.getUTCFullYear() + yearsAhead) % 10_000, 4],
  Z: [() => "+0000"],
};

/** What each flag pads a number with: "%-d" is "5", "%_d" is " 5" and "%0d" is "05". */
const PADDING: Record<string, string> = { "-": "", _: " ", 0: "0" };

/** Writes one directive, such as "%-d". As in d3, an unknown one is written as its letter. */
function directiveFormat(directive: string, names: DateNames): WallFormat {
  const [, flag, code] = /%([-_0]?)(.?)/.exec(directive) as string[];
  // Dates have no microseconds.
  if (code === "f") return wallFormat(`%${flag}L000`, names);
  const [read, digits] = FIELDS[code] ?? [() => code];
  if (!digits) return (wall) => `${read(wall, names)}`;
  const padding = PADDING[flag || (code === "e" ? "_" : "0")];
  return (wall) => {
    const number = read(wall, names) as number;
    return (number < 0 ? "-" : "") + `${Math.abs(number)}`.padStart(digits, padding);
  };
}

/** Replaces each directive for which `text` gives something, such as "%B" for the code "B". */
export const fillIn = (specifier: string, text: (code: string) => string | undefined): string =>
  specifier.replace(/%[-_0]?(.)/g, (directive, code: string) => text(code) ?? directive);

/** The format of a specifier, with a locale's names and patterns or else American ones. */
export function wallFormat(specifier: string, locale?: DateNames): WallFormat {
  const names = { ...americanNames(), ...locale };
  // The pattern for a date with its time may refer to the patterns for each, as "%x, %X" does.
  const dateAndTime = fillIn(specifier, (code) => ({ c: names.dateTime })[code]);
  const spelledOut = fillIn(dateAndTime, (code) => ({ x: names.date, X: names.time })[code]);
  const parts = spelledOut
    .split(/(%[-_0]?.?)/)
    .map((part) => (part.startsWith("%") ? directiveFormat(part, names) : () => part));
  return (wall) => parts.reduce((text, write) => text + write(wall), "");
}

/** The format of a specifier in American English. */
export const utcFormat = /* @__PURE__ */ cached(200, (specifier: string) => wallFormat(specifier));

/** As in d3, "%Y" keeps only the last four digits of a year. */
const LAST_FULL_YEAR = 9999;

/** Takes a specifier's format from `formats`, and mends it so that the year 12000 is not "2000". */
export function withFullYear(formats: typeof utcFormat, specifier: string): WallFormat {
  const write = formats(specifier);
  return (wall) => {
    const year = wall.getUTCFullYear();
    const isLong = Math.abs(year) > LAST_FULL_YEAR;
    return (isLong ? formats(specifier.replace(/%-?Y/, `${year}`)) : write)(wall);
  };
}
