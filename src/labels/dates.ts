import { phraseFormat } from "../format/time.js";
import type { AxisContext } from "../layout/context.js";
import type { TickValues } from "../scales/shape.js";
import { commonUnit, DURATIONS, type Unit } from "../time/intervals.js";
import { DAY, formatOffset, instantsAt, toWall, type Zone } from "../time/zone.js";

const PHRASES: Record<Unit, string> = {
  millisecond: "%-I:%M:%S.%L",
  second: "%-I:%M:%S %p",
  minute: "%-I:%M %p",
  hour: "%-I %p",
  day: "%b %-d",
  week: "%b %-d",
  month: "%b",
  year: "%-Y",
};

/** For each instant, its offset from UTC if it opens a run of clock times that occur twice, else nothing. */
export function repeatedHourNotes(instants: number[], zone: Zone): string[] {
  if (zone(instants[0]) === zone(instants[instants.length - 1])) return [];
  const notes = instants.map((instant) =>
    instantsAt(zone, instant + zone(instant)).length > 1
      ? `UTC${formatOffset(zone(instant))
          .replace(/(.)0?(\d+)(\d\d)/, "$1$2:$3")
          .replace(":00", "")}`
      : "",
  );
  return notes.map((note, i) => (note === notes[i - 1] ? "" : note));
}

/** Short labels, with a second line on the first and wherever the date or the year around them changes. */
export function contextLabels(
  { locale, calendar }: AxisContext,
  instants: number[],
  ticks: TickValues,
): (string | string[])[] {
  const { zone } = calendar;
  const unit = ticks.unit ?? commonUnit(instants, calendar);
  const say = (phrase: string, instant: number): string =>
    phraseFormat(locale, zone, phrase)(instant);
  const main = phraseFormat(locale, zone, ticks.weekdays ? "%a %-d" : PHRASES[unit]);
  const withinDay = DURATIONS[unit] < DAY;
  const notes = withinDay ? repeatedHourNotes(instants, zone) : [];
  const walls = instants.map((instant) => toWall(zone, instant));
  return instants.map((instant, i) => {
    const wall = walls[i];
    const previous = walls[i - 1];
    const newYear = wall.getUTCFullYear() !== previous?.getUTCFullYear();
    const newMonth = newYear || wall.getUTCMonth() !== previous.getUTCMonth();
    const phrase = withinDay
      ? newYear
        ? "%b %-d, %-Y"
        : (newMonth || wall.getUTCDate() !== previous.getUTCDate()) && "%b %-d"
      : ticks.weekdays
        ? newMonth && "%b %-Y"
        : newYear && unit !== "year" && "%-Y";
    const context = `${phrase ? say(phrase, instant) : ""} ${notes[i] ?? ""}`.trim();
    return context ? [main(instant), context] : main(instant);
  });
}

/** A date in full, down to `unit`. */
export function datePhrase(unit: Unit, month: "%b" | "%B"): string {
  if (unit === "year" || unit === "month") return unit === "year" ? "%-Y" : `${month} %-Y`;
  return `${month} %-d, %-Y${DURATIONS[unit] < DAY ? `, ${PHRASES[unit]}` : ""}`;
}
