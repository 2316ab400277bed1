import { cached } from "../shared/cache.js";
import { startsUnit, type Calendar, type Unit } from "../time/intervals.js";
import { formatOffset, SECOND, toWall, type Zone } from "../time/zone.js";
import type { Locale } from "./locale.js";
import { intlFormat, plainSpaces } from "./tagDates.js";
import { fillIn, type WallFormat } from "./wall.js";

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

/** What a label can say, as d3 writes it in English and as `Intl` is asked for it. */
const FIELDS: Record<string, [option: string, style: string | number]> = {
  Y: ["year", "numeric"],
  b: ["month", "short"],
  B: ["month", "long"],
  d: ["day", "numeric"],
  a: ["weekday", "short"],
  I: ["hour", "numeric"],
  M: ["minute", "2-digit"],
  S: ["second", "2-digit"],
  L: ["fractionalSecondDigits", 3],
};

/** d3 keeps only the last four digits of a year. */
const LAST_FULL_YEAR = 9999;

/** Keyed by a tag and a phrase, with "|" between them. */
const intlPhrase = cached(200, (key: string): WallFormat => {
  const [tag, phrase] = key.split("|");
  const fields = [...phrase.matchAll(/%-?(.)/g)].map(([, code]) => FIELDS[code]);
  const intl = intlFormat(tag, Object.fromEntries(fields.filter(Boolean)));
  return (wall) => (isNaN(+wall) ? "" : plainSpaces(intl.format(wall)));
});

/** An American phrase, with the locale's clock and its order of day and month. */
function localPhrase({ hour24, dayFirst }: Locale, phrase: string): string {
  const clocked = hour24
    ? phrase
        .replace(/%-?I %p/, "%I:%M")
        .replace(/%-?I/, "%H")
        .replace(" %p", "")
    : phrase;
  return dayFirst ? clocked.replace(/(%[bB]) (%-?d),?/, "$2 $1") : clocked;
}

/** Says in the locale's own order and clock what `phrase`, a d3 specifier, says in American English. */
export function phraseFormat(locale: Locale, zone: Zone, phrase: string): TimeFormat {
  const local = localPhrase(locale, phrase);
  const asksIntl = locale.tag && /%-?[IbBdY]/.test(local);
  // On a 24-hour clock, a whole hour has gained its minutes.
  const fields = local.includes("%M") ? `${phrase}%M` : phrase;
  const format = asksIntl ? intlPhrase(`${locale.tag}|${fields}`) : locale.time(local);
  // Intl counts the years before 1 backwards, with no sign.
  const firstFullYear = asksIntl ? 1 : -LAST_FULL_YEAR;
  return (instant) => {
    const wall = toWall(zone, instant);
    const year = wall.getUTCFullYear();
    const miswritten = (year < firstFullYear || year > LAST_FULL_YEAR) && local.includes("Y");
    return miswritten ? locale.time(local.replace(/%-?Y/, `${year}`))(wall) : format(wall);
  };
}

/** The directives that describe the instant, which the wall time no longer knows. */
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

/** For the coarsest unit that an instant starts: the user's specifier, and the phrase to use without one. */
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
