import { scaleUtc } from "d3-scale";
import type { TimeLocaleDefinition } from "d3-time-format";
import { cached } from "../cache.js";

// d3 writes dates in local time or in UTC only. For any other zone, an instant is first shifted to
// a "wall time": a date whose UTC fields read as that zone's clocks do. These formats write those.

export type WallFormat = (wall: Date) => string;

/** d3-time-format, reached through d3-scale so that an app never ships two copies of it. */
export const utcFormat = cached(200, (specifier: string): WallFormat =>
  scaleUtc().tickFormat(0, specifier),
);

/** Replaces each directive for which `text` gives something, such as "%B" for the code "B". */
export const fillIn = (specifier: string, text: (code: string) => string | undefined): string =>
  specifier.replace(/%[-_0]?(.)/g, (directive, code: string) => text(code) ?? directive);

/** d3 keeps only the last four digits of a year. */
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

/** A d3-time-format specifier with a locale's names and patterns. */
export function wallFormat(
  specifier: string,
  locale: (TimeLocaleDefinition & { yearsAhead?: number }) | undefined,
): WallFormat {
  if (!locale) return utcFormat(specifier);
  // The pattern for %c may itself hold %x and %X, so it is expanded first.
  const dateAndTime = fillIn(specifier, (code) => ({ c: locale.dateTime })[code]);
  const withPatterns = fillIn(dateAndTime, (code) => ({ x: locale.date, X: locale.time })[code]);
  return (wall) => {
    const [day, month] = [wall.getUTCDay(), wall.getUTCMonth()];
    const names: Record<string, string | undefined> = {
      a: locale.shortDays[day],
      A: locale.days[day],
      b: locale.shortMonths[month],
      B: locale.months[month],
      p: locale.periods[wall.getUTCHours() < 12 ? 0 : 1],
    };
    if (locale.yearsAhead) {
      names.Y = `${wall.getUTCFullYear() + locale.yearsAhead}`;
      names.y = names.Y.slice(-2);
    }
    return utcFormat(fillIn(withPatterns, (code) => names[code]?.replaceAll("%", "%%")))(wall);
  };
}
