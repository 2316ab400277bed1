import { phraseFormat, specifierFormat } from "../../format/time.js";
import { clockPhrase, datePhrase, repeatedHourNote } from "../../labels/dates.js";
import type { Writing } from "../../labels/label.js";
import { startOf } from "../../time/intervals.js";
import { toWall } from "../../time/zone.js";
import type { Dates } from "./cells.js";
import type { Period, TimeTier } from "./periods.js";

/** A d3 specifier for a cell's first instant, or a function of that and of the first instant of the next cell. */
export type TierFormat = string | ((start: Date, end: Date) => string);

/** One way to name the cells of a row. */
export interface Wording {
  write(dates: Dates): string;
  /** The largest part of the date that it states, if that is more than its own. */
  tells?: "month" | "year";
  /** Too short to be read without its neighbours, as an initial is. */
  isTerse?: boolean;
  /** The user's, which is asked only about cells in view. */
  isOwn?: boolean;
}

/** What names are written from. */
export interface Naming {
  writing: Writing;
  /** The month that years start with, from 0. */
  firstMonth: number;
  formats: Partial<Record<TimeTier, TierFormat>>;
}

const MONTHS = 12;

function wordingsByTier({ writing, firstMonth }: Naming): Record<TimeTier | "years", Wording[]> {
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
  // Elsewhere, ISO's own notation is better known than the English word.
  const weekWord = !writing.localised || locale.tag?.startsWith("en") ? "Week " : "W";
  const hour = (start: number): string => say(clockPhrase("hour"), start);

  return {
    hour: [
      phrase(datePhrase("hour", "%b"), "year"),
      { write: ({ start }) => `${hour(start)} ${repeatedHourNote(start, zone)}`.trimEnd() },
      { write: ({ start }) => hour(start) },
    ],
    day: [
      phrase("%A, %B %-d, %-Y", "year"),
      phrase("%a, %b %-d, %-Y", "year"),
      phrase(datePhrase("day", "%b"), "year"),
      phrase("%b %-d", "month"),
      phrase("%a %-d"),
      { write: ({ start }) => field("%-d", start) },
    ],
    // A week may start in the month before the one that it stands under, so it says its own if it can.
    week: [
      phrase(datePhrase("day", "%b"), "year"),
      phrase("%b %-d"),
      { write: ({ start }) => field("%-d", start) },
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
      { write: ({ start }) => initialOf(say("%b", start)), isTerse: true },
    ],
    quarter: [
      { write: ({ start }) => `${quarter(start)} ${year(start)}`, tells: "year" },
      { write: ({ start }) => quarter(start) },
    ],
    year: [{ write: ({ start }) => year(start) }],
    years: [
      { write: ({ start, end }) => `${year(start)}–${field("%-Y", end - 1)}` },
      { write: ({ start }) => year(start), isTerse: true },
    ],
  };
}

/** A month's first letter, or its number where it is named by one. */
const initialOf = (name: string): string =>
  (/^\p{Nd}+|^.\p{M}*/u.exec(name)?.[0] ?? "").toUpperCase();

function ownWording({ locale, calendar }: Writing, format: TierFormat): Wording {
  const write = ({ start, end }: Dates): string =>
    typeof format === "string"
      ? specifierFormat(locale, calendar.zone, format)(start)
      : `${format(new Date(start), new Date(end)) ?? ""}`;
  return { write, isOwn: true };
}

/** The parts of a date that a row of this period tells the rows within it. */
function toldBy({ tier, unit }: Period, firstMonth: number): Wording["tells"][] {
  if (unit === "day" || tier === "month") return ["month", "year"];
  // A fiscal year leaves a month's own year open.
  return unit === "month" && !firstMonth ? ["year"] : [];
}

/** The wordings of a row from the longest to the shortest, less those that repeat what `others` say. */
export function wordingsOf(naming: Naming, period: Period, others: Period[]): Wording[] {
  const own = period.tier && naming.formats[period.tier];
  if (own) return [ownWording(naming.writing, own)];
  const coarser = others.filter(({ duration }) => duration > period.duration);
  const told = coarser.flatMap((other) =>
    toldBy(other, period.tier === "quarter" ? 0 : naming.firstMonth),
  );
  return wordingsByTier(naming)[period.tier ?? "years"].filter(
    ({ tells }) => !tells || !told.includes(tells),
  );
}
