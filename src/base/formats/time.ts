import { startsUnit, type Calendar, type Unit } from "../time/intervals.js";
import { formatOffset, SECOND, toWall, type Zone } from "../time/zone.js";
import { fillIn } from "./dateSpecifiers.js";
import type { Locale } from "./locale.js";

// Writes an instant in any zone: by one d3 specifier, by a phrase, or by Vega's multi-format.

/** A d3-time-format specifier for the dates that start each unit. */
export type TimeMultiFormat = Partial<
  Record<
    | "milliseconds"
    | "seconds"
    | "minutes"
    | "hours"
    | "date"
    | "day"
    | "week"
    | "month"
    | "quarter"
    | "year",
    string
  >
>;

export type TimeFormat = (instant: number) => string;

/** Writes a phrase, which is a specifier that the locale may reword. See `Locale.phrase`. */
export function phraseFormat(locale: Locale, zone: Zone, phrase: string): TimeFormat {
  const write = locale.phrase(phrase);
  return (instant) => write(toWall(zone, instant));
}

/** Whether a format has no % directive and so cannot write a date, like ".2f" or "MMM yyyy". */
export const lacksDirective = (format: unknown): boolean =>
  typeof format === "string" && !!format.trim() && !/%[-_0]?[a-z]/i.test(format);

/**
 * d3 is given wall times, which have lost their zone. So the directives for the offset and for the
 * time since 1970 are filled in first, from the instant itself.
 */
const INSTANT_DIRECTIVES: Record<string, ((instant: number, zone: Zone) => string) | undefined> = {
  Z: (instant, zone) => formatOffset(zone(instant) || 0),
  Q: (instant) => `${instant}`,
  s: (instant) => `${Math.floor(instant / SECOND)}`,
};

/** A d3-time-format specifier in any zone. */
export function specifierFormat(locale: Locale, zone: Zone, specifier: string): TimeFormat {
  return (instant) => {
    const forWall = fillIn(specifier, (code) => INSTANT_DIRECTIVES[code]?.(instant, zone));
    return locale.time(forWall)(toWall(zone, instant));
  };
}

/**
 * Finds the coarsest unit that an instant starts: midnight on 1 March starts a month, but not a
 * year. Gives the user's specifier for that unit, and the phrase to use if there is none.
 */
function formatsAt(
  instant: number,
  calendar: Calendar,
  custom: TimeMultiFormat,
): [specifier: string | undefined, phrase: string] {
  const starts = (unit: Unit): boolean => startsUnit(unit, instant, calendar);
  if (!starts("second")) return [custom.milliseconds, ".%L"];
  if (!starts("minute")) return [custom.seconds, ":%S"];
  if (!starts("day")) return starts("hour") ? [custom.hours, "%I %p"] : [custom.minutes, "%I:%M"];
  if (!starts("month"))
    return starts("week") ? [custom.week, "%b %d"] : [custom.date || custom.day, "%a %d"];
  if (starts("year")) return [custom.year, "%Y"];
  const startsQuarter = toWall(calendar.zone, instant).getUTCMonth() % 3 === 0;
  return [startsQuarter ? custom.quarter : custom.month, "%B"];
}

/** Vega's multi-format: each date is written in the coarsest unit that it starts. */
export function multiFormat(
  locale: Locale,
  calendar: Calendar,
  custom: TimeMultiFormat = {},
): TimeFormat {
  const { zone } = calendar;
  return (instant) => {
    const [specifier, phrase] = formatsAt(instant, calendar, custom);
    const write = specifier
      ? specifierFormat(locale, zone, specifier)
      : phraseFormat(locale, zone, phrase);
    return write(instant);
  };
}
