import { range } from "d3-array";
import { cached } from "../../base/cache.js";
import { lacksDirective, phraseFormat, specifierFormat } from "../../base/formats/time.js";
import { clockPhrase, datePhrase, repeatedHourNote } from "../../base/labels/dates.js";
import type { Writing } from "../../base/labels/label.js";
import { largest } from "../../base/numbers.js";
import type { Typeface } from "../../base/text/measure.js";
import { startOf, type Unit } from "../../base/time/intervals.js";
import { fromWall, toWall } from "../../base/time/zone.js";
import { intlFormat } from "../../features/locales/dates.js";
import {
  cellsOf,
  cellWidth,
  PARTS_OF_HOUR,
  PERIODS,
  spanOfYears,
  type Dates,
  type Period,
  type Timeline,
  type TimeTier,
} from "./cells.js";

// Chooses the rows of a calendar header, and how each names its cells: "January 2026", "Jan" or
// "J", whichever is the longest that fits.

/**
 * A d3 specifier for a cell's first instant, or a function of that and of the first instant of the
 * next cell.
 */
export type TierFormat = string | ((start: Date, end: Date) => string);

/** One way to name the cells of a row. */
export interface Wording {
  write(dates: Dates): string;
  /**
   * What to write unless the cell stands under the name of its own month. The week from 31 March
   * stands under April, where a bare "31" would make a false date, so it is "3/31".
   */
  writeAway?(dates: Dates): string;
  /** The largest part of the date that it states beyond its own: the month, in a day's "Jan 5". */
  tells?: "month" | "year";
  /** Too short to be read without its neighbours, as an initial is. */
  isTerse?: boolean;
  /** Whether it is the user's format, which is called only for cells that are in view. */
  isOwn?: boolean;
}

/** What is needed to write the name of a cell. */
export interface Naming {
  writing: Writing;
  /** The month that years start with, from 0. */
  firstMonth: number;
  formats: Partial<Record<TimeTier, TierFormat>>;
}

const MONTHS = 12;

/** The tiers, and the periods that only the zoom chooses. */
type Kind = TimeTier | "second" | "minute" | "manyYears";

export const kindOf = ({ tier, unit }: Period): Kind =>
  tier ?? (unit === "second" || unit === "minute" ? unit : "manyYears");

/** The wordings of each tier, from the longest to the shortest. */
function wordingsByTier({ writing, firstMonth }: Naming): Record<Kind, Wording[]> {
  const { locale, calendar } = writing;
  const { zone } = calendar;
  const say = (phrase: string, instant: number): string =>
    phraseFormat(locale, zone, phrase)(instant);
  const field = (specifier: string, instant: number): string =>
    specifierFormat(locale, zone, specifier)(instant);
  const phrase = (text: string, tells?: Wording["tells"]): Wording => ({
    write: ({ start }) => say(text, start),
    tells,
  });

  const monthInYear = (start: number): number =>
    (toWall(zone, start).getUTCMonth() - firstMonth + MONTHS) % MONTHS;
  /** The last month of the year, fiscal or not, that `start` is in. */
  const yearEnd = (start: number): number =>
    startOf("month", start, calendar, MONTHS - 1 - monthInYear(start));
  const year = (start: number): string =>
    firstMonth ? `FY${field("%-Y", yearEnd(start))}` : say("%-Y", start);
  const quarter = (start: number): string =>
    `Q${locale.number("d")(Math.floor(monthInYear(start) / 3) + 1)}`;
  const week = (start: number): string => field("%-V", start);
  // Outside English, the ISO notation "W12" is better known than "Week 12".
  const weekWord = !writing.localised || locale.tag?.startsWith("en") ? "Week " : "W";
  const clock = (unit: Unit): Wording[] => {
    const time = phrase(clockPhrase(unit));
    const write = (dates: Dates): string =>
      `${time.write(dates)} ${repeatedHourNote(dates.start, zone)}`.trimEnd();
    return [phrase(datePhrase(unit, "%b"), "year"), { write }, time];
  };

  return {
    second: clock("second"),
    minute: clock("minute"),
    hour: clock("hour"),
    day: [
      phrase("%A, %B %-d, %-Y", "year"),
      phrase("%a, %b %-d, %-Y", "year"),
      phrase(datePhrase("day", "%b"), "year"),
      phrase("%b %-d", "month"),
      phrase("%a %-d"),
      { write: ({ start }) => field("%-d", start) },
    ],
    // A week may start in the month before the one that it stands under, so it keeps naming its
    // month.
    week: [
      phrase(datePhrase("day", "%b"), "year"),
      phrase("%b %-d"),
      { write: ({ start }) => field("%-d", start), writeAway: phrase("%-m/%-d").write },
    ],
    isoWeek: [
      { write: ({ start }) => `${weekWord}${week(start)}, ${field("%G", start)}`, tells: "year" },
      { write: ({ start }) => weekWord + week(start) },
      { write: ({ start }) => `W${week(start)}` },
      { write: ({ start }) => week(start), isTerse: true },
    ],
    month: [
      phrase(datePhrase("month", "%B"), "year"),
      phrase(datePhrase("month", "%b"), "year"),
      phrase("%B"),
      phrase("%b"),
      { write: ({ start }) => narrowMonth(writing, start), isTerse: true },
    ],
    quarter: [
      { write: ({ start }) => `${quarter(start)} ${year(start)}`, tells: "year" },
      { write: ({ start }) => quarter(start) },
    ],
    year: [{ write: ({ start }) => year(start) }],
    manyYears: [
      { write: ({ start, end }) => `${year(start)}–${field("%-Y", end - 1)}` },
      { write: ({ start }) => year(start), isTerse: true },
    ],
  };
}

const narrowMonths = /* @__PURE__ */ cached(20, (tag: string) =>
  intlFormat(tag, { month: "narrow" }),
);

/**
 * The shortest name of a month: its number in a language that numbers months, as Vietnamese does,
 * and otherwise a letter or two.
 */
function narrowMonth({ locale, calendar }: Writing, start: number): string {
  const wall = toWall(calendar.zone, start);
  const name = locale.tag ? narrowMonths(locale.tag).format(wall) : locale.time("%b")(wall);
  const number = /\p{Nd}+/u.exec(name)?.[0];
  return number ?? (locale.tag ? name : (/^.\p{M}*/u.exec(name)?.[0] ?? "").toUpperCase());
}

function ownWording({ locale, calendar }: Writing, format: TierFormat): Wording {
  const write = ({ start, end }: Dates): string =>
    typeof format === "string"
      ? specifierFormat(locale, calendar.zone, format)(start)
      : `${format(new Date(start), new Date(end)) ?? ""}`;
  return { write, isOwn: true };
}

/**
 * What a row of this period already says, so that finer rows need not: months give month and year.
 */
function toldBy({ tier, unit }: Period, firstMonth: number): Wording["tells"][] {
  if (unit === "day" || tier === "month") return ["month", "year"];
  // "FY2026" does not say whether a month is in 2025 or in 2026.
  return unit === "month" && !firstMonth ? ["year"] : [];
}

/**
 * The wordings of a row from the longest to the shortest, less those that repeat what `others` say.
 */
function wordingsOf(naming: Naming, period: Period, others: Period[]): Wording[] {
  const own = period.tier && naming.formats[period.tier];
  if (own && !lacksDirective(own)) return [ownWording(naming.writing, own)];
  const coarser = others.filter(({ duration }) => duration > period.duration);
  const told = coarser.flatMap((other) =>
    toldBy(other, period.tier === "quarter" ? 0 : naming.firstMonth),
  );
  return wordingsByTier(naming)[kindOf(period)].filter(
    ({ tells }) => !tells || !told.includes(tells),
  );
}

/** All that is needed to choose rows: the time in view, the ways to name it, and the font. */
export interface Header extends Timeline, Naming {
  face: Typeface;
}

/** How one row is written. */
export interface Row {
  period: Period;
  /**
   * The longest that fits a whole cell, and then the shorter ones, for a cell that is partly in
   * view.
   */
  wordings: Wording[];
  /** Every so many cells are named. It is 1 unless no name fits a cell. */
  stride: number;
  /** The width of a whole cell. */
  width: number;
}

/** The room that a name leaves in its cell, in em. */
export const NAME_PADDING = 0.4;
/** The gap between names that are wider than their cells, in em. */
const THINNED_GAP = 1.5;
/** A user's format is measured on no more cells than this. */
const MOST_SAMPLES = 60;

const STRIDES = { calendar: [2, 3, 6, 12, 24], decimal: [2, 5, 10], days: [2, 7, 14, 28] };

/** Dates to measure a wording on: one in each month, with two-digit days and various weekdays. */
function sampleDates({ scale, calendar }: Header, { duration }: Period): Dates[] {
  const year = new Date(scale.min).getUTCFullYear();
  // Years of up to four digits are all alike, which keeps a pan from changing a wording.
  const sampleYear = Math.abs(year) > 9999 ? year : 2028;
  return range(12).map((month) => {
    const start = fromWall(
      calendar.zone,
      Date.UTC(sampleYear, month, 20 + (month % 9), 10 + month),
    );
    return { start, end: start + duration };
  });
}

function nameWidth(header: Header, period: Period, width: number, wording: Wording): number {
  const stride = Math.ceil(header.scale.length / width / MOST_SAMPLES) || 1;
  const samples = wording.isOwn ? cellsOf(header, period, stride) : sampleDates(header, period);
  return largest(samples, (dates) => header.face.width(wording.write(dates)));
}

/**
 * The least round stride that is at least `least`, such as every third month or every seventh day.
 */
function strideFor({ unit, count }: Period, least: number): number {
  if (unit === "hour" || (unit === "month" && count === 1))
    return STRIDES.calendar.find((stride) => stride >= least) ?? 24 * Math.ceil(least / 24);
  if (unit === "day")
    return STRIDES.days.find((stride) => stride >= least) ?? 28 * Math.ceil(least / 28);
  const power = 10 ** Math.max(0, Math.ceil(Math.log10(least)) - 1);
  return power * (STRIDES.decimal.find((stride) => stride * power >= least) ?? 10);
}

/**
 * How to write a row of `period` beside rows of `others`. If no name fits a cell, only some are
 * named.
 */
export function rowOf(header: Header, period: Period, others: Period[]): Row {
  const { size } = header.face;
  const width = cellWidth(header, period);
  const all = wordingsOf(header, period, others);
  if (!(width > 0)) return { period, wordings: [], stride: 1, width };
  const fitting = all.findIndex(
    (wording) => nameWidth(header, period, width, wording) + NAME_PADDING * size <= width,
  );
  if (fitting >= 0) return { period, wordings: all.slice(fitting), stride: 1, width };
  // "1990" can stand for a decade, but "J" means nothing once the months beside it are unnamed.
  const wording = all.findLast(
    ({ isTerse }) => !isTerse || kindOf(period) === "manyYears",
  ) as Wording;
  const room = nameWidth(header, period, width, wording) + THINNED_GAP * size;
  return { period, wordings: [wording], stride: strideFor(period, room / width), width };
}

const { hour, day, week, month, quarter, year } = PERIODS;
const DECADE = 10;
/** No valid date is this many years from 1970. */
const MOST_YEARS = 1e6;

/** With fewer hours than this in view, the inner row has parts of an hour. */
const FEW_HOURS = 3;

/**
 * The pairs of rows to try, from fine to coarse, each with the greatest stride at which the inner
 * row is still worth its room. Hours may name every sixth and their quarters every second, but
 * days must all be named.
 */
function* pairs(header: Header): Generator<[inner: Period, outer: Period, mostStride: number]> {
  const { min, max, length } = header.scale;
  if (min < max && FEW_HOURS * cellWidth(header, hour) > length)
    for (const part of PARTS_OF_HOUR) yield [part, day, part.count === 15 ? 2 : 1];
  yield [hour, day, 6];
  yield [day, month, 1];
  yield [week, month, 1];
  yield [month, year, 1];
  yield [quarter, year, 1];
  for (let years = 1; years < MOST_YEARS; years *= DECADE)
    yield [years > 1 ? spanOfYears(years) : year, spanOfYears(years * DECADE), 5];
}

const tellsYear = ({ period, wordings: [wording] }: Row): boolean =>
  !wording || period.duration >= year.duration || wording.tells === "year" || !!wording.isOwn;

/** The finest two rows whose names fit, innermost first. A third gives the year, if they cannot. */
export function chooseRows(header: Header): Row[] {
  const isReadable = ({ stride, wordings }: Row, mostStride: number): boolean =>
    stride <= mostStride && !(wordings[0]?.isTerse && mostStride === 1);
  const [inner, outer] = [...pairs(header)].find(([fine, coarse, most]) =>
    isReadable(rowOf(header, fine, [coarse]), most),
  ) ?? [year, spanOfYears(DECADE)];
  const rowsOf = (periods: Period[]): Row[] =>
    periods.map((period) => rowOf(header, period, periods));
  const two = rowsOf([inner, outer]);
  return tellsYear(two[1]) ? two : rowsOf([inner, outer, outer === day ? month : year]);
}
