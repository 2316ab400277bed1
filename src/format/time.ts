import { cached } from "../shared/cache.js";
import { startsUnit, type Calendar, type Unit } from "../time/intervals.js";
import { formatOffset, toWall, type Zone } from "../time/zone.js";
import { intlFormat, type Locale } from "./locale.js";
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
const FIELDS = {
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

const intlPhrase = cached(200, (key: string): WallFormat => {
  const [tag, phrase] = key.split("|");
  const options = Object.fromEntries(
    [...phrase.matchAll(/%-?([YbBdaIMSL])/g)].map(
      ([, code]) => FIELDS[code as keyof typeof FIELDS],
    ),
  );
  const intl = intlFormat(tag, options);
  // Engines disagree on the kind of space before "AM", which would break hydration.
  return (wall) => (isNaN(+wall) ? "" : intl.format(wall).replace(/\s/g, " "));
});

/** Says in the locale's own order and clock what `phrase`, a d3 specifier, says in American English. */
export function phraseFormat(locale: Locale, zone: Zone, phrase: string): TimeFormat {
  let local = phrase;
  if (locale.hour24)
    local = local
      .replace(/%-?I %p/, "%I:%M")
      .replace(/%-?I/, "%H")
      .replace(" %p", "");
  if (locale.dayFirst) local = local.replace(/(%[bB]) (%-?d),?/, "$2 $1");
  const format =
    locale.tag && /%-?[IbBdY]/.test(local)
      ? intlPhrase(`${locale.tag}|${local.includes("%M") ? `${phrase}%M` : phrase}`)
      : locale.time(local);
  return (instant) => {
    const wall = toWall(zone, instant);
    const year = wall.getUTCFullYear();
    // d3 keeps only the last four digits of a year.
    return Math.abs(year) > 9999
      ? locale.time(local.replace("%-Y", `${year}`))(wall)
      : format(wall);
  };
}

/** A d3-time-format specifier in any zone. */
export function specifierFormat(locale: Locale, zone: Zone, specifier: string): TimeFormat {
  return (instant) => {
    // These three describe the instant, which the wall time no longer knows.
    const literal = fillIn(specifier, (code) =>
      code === "Z"
        ? formatOffset(zone(instant) || 0)
        : code === "Q"
          ? `${instant}`
          : code === "s"
            ? `${Math.floor(instant / 1e3)}`
            : undefined,
    );
    return locale.time(literal)(toWall(zone, instant));
  };
}

/** Vega's multi-format: each date is written in the coarsest unit that it starts. */
export function multiFormat(
  locale: Locale,
  calendar: Calendar,
  custom: TimeMultiFormat = {},
): TimeFormat {
  const { zone } = calendar;
  return (instant) => {
    const starts = (unit: Unit): boolean => startsUnit(unit, instant, calendar);
    const [specifier, phrase] = !starts("second")
      ? [custom.milliseconds, ".%L"]
      : !starts("minute")
        ? [custom.seconds, ":%S"]
        : !starts("day")
          ? starts("hour")
            ? [custom.hours, "%I %p"]
            : [custom.minutes, "%I:%M"]
          : !starts("month")
            ? starts("week")
              ? [custom.week, "%b %d"]
              : [custom.date || custom.day, "%a %d"]
            : !starts("year")
              ? [toWall(zone, instant).getUTCMonth() % 3 ? custom.month : custom.quarter, "%B"]
              : [custom.year, "%Y"];
    return (
      specifier ? specifierFormat(locale, zone, specifier) : phraseFormat(locale, zone, phrase)
    )(instant);
  };
}
