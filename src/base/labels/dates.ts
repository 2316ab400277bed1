import { cached } from "../cache.js";
import { phraseFormat } from "../formats/time.js";
import { commonUnit, DURATIONS, UNITS, type Unit } from "../time/intervals.js";
import { DAY, formatOffset, instantsAt, toWall, type Zone } from "../time/zone.js";
import type { Label, Writing } from "./label.js";

// Writes a row of dates so that each label says only what is new: "Nov 2023", "Dec", "Jan 2024".
// The added year or date is the label's context. A phrase is a d3 specifier for American English,
// which each locale translates into its own order and clock.

/** What it takes to write a date: a language and a calendar. */
export type Dating = Pick<Writing, "locale" | "calendar">;

/** The largest part of a date that differs from the label before. */
export type Change = "year" | "month" | "day" | undefined;

const PHRASES: Record<Unit, string> = {
  millisecond: "%-I:%M:%S.%L %p",
  second: "%-I:%M:%S %p",
  minute: "%-I:%M %p",
  hour: "%-I %p",
  day: "%b %-d",
  week: "%b %-d",
  month: "%b",
  year: "%-Y",
};
const WEEKDAY_PHRASE = "%a %-d";

export const isWithinDay = (unit: Unit): boolean => DURATIONS[unit] < DAY;

/** The time of day, down to `unit`. */
export const clockPhrase = (unit: Unit): string => PHRASES[unit];

/** A date in full, down to `unit`. */
export function datePhrase(unit: Unit, month: "%b" | "%B"): string {
  if (unit === "year") return "%-Y";
  if (unit === "month") return `${month} %-Y`;
  return isWithinDay(unit) ? `${month} %-d, %-Y, ${PHRASES[unit]}` : `${month} %-d, %-Y`;
}

/** An offset as people write it, such as "UTC+2" or "UTC+5:30". */
const nameOffset = (offset: number): string =>
  `UTC${formatOffset(offset)
    .replace(/(.)0?(\d+)(\d\d)/, "$1$2:$3")
    .replace(":00", "")}`;

/** The other instant at which the clocks show the same time, on the night that they go back. */
export const sameClockTime = (instant: number, zone: Zone): number | undefined =>
  instantsAt(zone, instant + zone(instant)).find((other) => other !== instant);

/** The offset from UTC of an instant whose clock time occurs twice, and else nothing. */
export const repeatedHourNote = (instant: number, zone: Zone): string =>
  sameClockTime(instant, zone) === undefined ? "" : nameOffset(zone(instant));

/**
 * On the night that the clocks go back, "1 AM" occurs twice. This gives an offset such as "UTC-4"
 * for the first label of each pass through that hour, and "" for the others.
 */
export function repeatedHourNotes(instants: number[], zone: Zone): string[] {
  if (zone(instants[0]) === zone(instants[instants.length - 1])) return [];
  const notes = instants.map((instant) => repeatedHourNote(instant, zone));
  return notes.map((note, i) => (note === notes[i - 1] ? "" : note));
}

function changeFrom(previous: Date, wall: Date): Change {
  if (wall.getUTCFullYear() !== previous.getUTCFullYear()) return "year";
  if (wall.getUTCMonth() !== previous.getUTCMonth()) return "month";
  return wall.getUTCDate() === previous.getUTCDate() ? undefined : "day";
}

/** What changes at each instant. The first has nothing before it, and counts as `opening`. */
export function changesOf(instants: number[], zone: Zone, opening: Change): Change[] {
  const walls = instants.map((instant) => toWall(zone, instant));
  return walls.map((wall, i) => (i ? changeFrom(walls[i - 1], wall) : opening));
}

/** The context that a label needs after a change: hours add the date, and months add the year. */
function contextPhrase(unit: Unit, change: Change, weekdays?: boolean): string {
  if (!change) return "";
  if (isWithinDay(unit)) return change === "year" ? "%b %-d, %-Y" : "%b %-d";
  if (weekdays) return change === "day" ? "" : "%b %-Y";
  return change === "year" && unit !== "year" ? "%-Y" : "";
}

/** The label and its context as one phrase. */
function joinedPhrase(unit: Unit, context: string, weekdays?: boolean): string {
  if (isWithinDay(unit)) return `${context}, ${PHRASES[unit]}`;
  return weekdays ? "%a %b %-d, %-Y" : datePhrase(unit, "%b");
}

/** How to write a row of dates. */
export interface DateStyle {
  /** The unit that each date is written down to. */
  units: Unit[];
  weekdays?: boolean;
  /** What counts as having changed at the first label. With "year", it has its full context. */
  opening: Change;
  /** Whether context goes in the label's own line, and not in a second one. */
  inline?: boolean;
}

/** Short labels that add the date or the year around them wherever that changes. */
export function dateLabels(
  { locale, calendar: { zone } }: Dating,
  instants: number[],
  { units, weekdays, opening, inline }: DateStyle,
): Label[] {
  const formats = cached(UNITS.length, (phrase: string) => phraseFormat(locale, zone, phrase));
  const notes = units.some(isWithinDay) ? repeatedHourNotes(instants, zone) : [];
  return changesOf(instants, zone, opening).map((change, i) => {
    const say = (phrase: string): string => phrase && formats(phrase)(instants[i]);
    const unit = units[i];
    const main = weekdays && !isWithinDay(unit) ? WEEKDAY_PHRASE : PHRASES[unit];
    const context = contextPhrase(unit, change, weekdays);
    const noted = (text: string): string => (notes[i] ? `${text} ${notes[i]}`.trimStart() : text);
    if (inline) return noted(say(context ? joinedPhrase(unit, context, weekdays) : main));
    const secondLine = noted(say(context));
    return secondLine ? [say(main), secondLine] : say(main);
  });
}

/**
 * Short labels, with a second line on the first and wherever the date or the year around them
 * changes.
 */
export function contextLabels(dating: Dating, instants: number[]): Label[] {
  const unit = commonUnit(instants, dating.calendar);
  return dateLabels(dating, instants, { units: instants.map(() => unit), opening: "year" });
}
