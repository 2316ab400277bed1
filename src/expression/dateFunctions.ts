import { isString } from "vega-util";
import type { Scope } from "../encode/scope.js";
import { parseTime } from "../format/parse.js";
import { sampleMonth, sampleWeekday } from "../format/tagDates.js";
import { multiFormat, specifierFormat, type TimeMultiFormat } from "../format/time.js";
import { utcFormat } from "../format/wall.js";
import type { Dictionary } from "../shared/objects.js";
import { fromWall, localZone, MINUTE, toWall, utcZone, type Zone } from "../time/zone.js";
import { parseBySpecifier } from "./timeParse.js";
import { offsetBy, startsBetween, timeUnitSpecifier } from "./timeUnits.js";

/** The functions that give one field of a date, and the directive that writes it. */
const DATE_FIELDS = {
  year: "%Y",
  quarter: "%q",
  month: "%m",
  week: "%U",
  isoweek: "%V",
  dayofyear: "%j",
  date: "%d",
  day: "%w",
  hours: "%H",
  minutes: "%M",
  seconds: "%S",
  milliseconds: "%L",
};

/** JavaScript, and so Vega, reads these in UTC, and other dates in local time. */
const ISO_DAY = /^\d{4}(-\d\d){0,2}$/;

/** The functions on dates, in the axis's locale and zone, and their twins in UTC. */
export function dateFunctions({ locale, zone: axisZone }: Scope): Dictionary {
  function instant(date: unknown): number {
    const inUtc = axisZone === localZone && isString(date) && ISO_DAY.test(date);
    return parseTime(date, inUtc ? utcZone : axisZone, "signal");
  }

  const nameOf = (specifier: string, sample: (index: number) => number) => (index: number) =>
    locale.time(specifier)(new Date(sample(index)));

  const functions: Dictionary = {
    timeUnitSpecifier,
    toDate: instant,
    monthFormat: nameOf("%B", sampleMonth),
    monthAbbrevFormat: nameOf("%b", sampleMonth),
    dayFormat: nameOf("%A", sampleWeekday),
    dayAbbrevFormat: nameOf("%a", sampleWeekday),
    timezoneoffset: (date: unknown) => -axisZone(instant(date)) / MINUTE,
    datetime(year: number | string, ...rest: number[]) {
      const isWholeDate = isString(year) || !rest.length;
      return new Date(isWholeDate ? instant(year) : fromWall(axisZone, Date.UTC(year, ...rest)));
    },
  };

  function addFunctionsIn(zone: Zone, prefix: string, fieldPrefix: string): void {
    for (const [name, directive] of Object.entries(DATE_FIELDS)) {
      const first = name === "month" ? 1 : 0;
      functions[fieldPrefix + name] = (date: unknown) =>
        +utcFormat(directive)(toWall(zone, instant(date))) - first;
    }
    functions[`${prefix}Format`] = (date: unknown, specifier?: string | TimeMultiFormat) => {
      const write = isString(specifier)
        ? specifierFormat(locale, zone, specifier)
        : multiFormat(locale, { zone, firstDay: locale.firstDay }, specifier);
      return date == null ? "null" : write(instant(date));
    };
    functions[`${prefix}Parse`] = (text: unknown, specifier: string) =>
      parseBySpecifier(`${text}`, specifier, locale, zone);
    functions[`${prefix}Offset`] = (unit: unknown, date: unknown, count = 1) =>
      offsetBy(unit, instant(date), Math.floor(count), zone);
    functions[`${prefix}Sequence`] = (unit: unknown, start: unknown, stop: unknown, stride = 1) =>
      startsBetween(unit, [instant(start), instant(stop)], Math.floor(stride), zone);
  }

  addFunctionsIn(axisZone, "time", "");
  addFunctionsIn(utcZone, "utc", "utc");
  return functions;
}
