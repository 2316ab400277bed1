import { isString } from "vega-util";
import type { Scope } from "../../axis/props/evaluate.js";
import { checkLimit, MAX_TICKS } from "../../base/errors.js";
import { utcFormat } from "../../base/formats/dateSpecifiers.js";
import { parseTime } from "../../base/formats/parse.js";
import { multiFormat, specifierFormat, type TimeMultiFormat } from "../../base/formats/time.js";
import type { Dictionary } from "../../base/objects.js";
import { boundaries, durationOf, type Step } from "../../base/time/intervals.js";
import {
  DAY,
  fromWall,
  localZone,
  MINUTE,
  toWall,
  utcZone,
  type Zone,
} from "../../base/time/zone.js";
import { sampleMonth, sampleWeekday } from "../locales/dates.js";
import { parseBySpecifier } from "./timeParse.js";

// Vega's expression functions on dates, such as `year` and `timeFormat`. Where Vega's use the
// machine's zone, these use the axis's `timeZone`, so they agree with its ticks.

/** Vega's units of time. */
const STEPS = new Map<unknown, Step>([
  ["year", ["year", 1]],
  ["quarter", ["month", 3]],
  ["month", ["month", 1]],
  ["week", ["week", 1]],
  ["isoweek", ["week", 1]],
  ["date", ["day", 1]],
  ["day", ["day", 1]],
  ["dayofyear", ["day", 1]],
  ["hours", ["hour", 1]],
  ["minutes", ["minute", 1]],
  ["seconds", ["second", 1]],
  ["milliseconds", ["millisecond", 1]],
]);

/** The months in `count` units. As in d3, a step by quarters lands on the start of a quarter. */
function monthsToMove(unit: unknown, count: number, month: number): number {
  if (unit === "year") return 12 * count;
  if (unit === "month" || !count) return count;
  const quarter = count > 0 ? Math.floor(month / 3) : Math.ceil(month / 3);
  return 3 * (quarter + count) - month;
}

/** Moves an instant by whole units. Days and longer units keep the time on the zone's clocks. */
export function offsetBy(
  unit: unknown,
  instant: number,
  count: number,
  zone: Zone,
): Date | undefined {
  const step = STEPS.get(unit);
  if (!step) return undefined;
  const distance = count * durationOf(step);
  if (durationOf(step) < DAY) return new Date(instant + distance);
  const wall = toWall(zone, instant);
  if (step[0] === "day" || step[0] === "week") return new Date(fromWall(zone, +wall + distance));
  const month = wall.getUTCMonth();
  return new Date(fromWall(zone, wall.setUTCMonth(month + monthsToMove(unit, count, month))));
}

/** Every `stride`th start of a unit, from `start` up to but not including `stop`. */
export function startsBetween(
  unit: unknown,
  [start, stop]: number[],
  stride: number,
  zone: Zone,
): Date[] | undefined {
  const step = STEPS.get(unit);
  if (!step) return undefined;
  if (!(start < stop && stride > 0)) return [];
  checkLimit("signal", unit, (stop - start) / durationOf(step), MAX_TICKS, "dates");
  const firstDay = unit === "isoweek" ? 1 : 0;
  return boundaries(step, start, stop - 1, { zone, firstDay })
    .filter((_, i) => i % stride === 0)
    .map((instant) => new Date(instant));
}

const UNIT_SPECIFIERS: Record<string, string> = {
  year: "%Y ",
  quarter: "Q%q ",
  month: "%b ",
  date: "%d ",
  week: "W%U ",
  day: "%a ",
  dayofyear: "%j ",
  hours: "%H:00",
  minutes: "00:%M",
  seconds: ":%S",
  milliseconds: ".%L",
  "year-month": "%Y-%m ",
  "year-month-date": "%Y-%m-%d ",
  "hours-minutes": "%H:%M",
};

/**
 * Builds a specifier from units of time. Units that have a joint specifier take it, so ["year",
 * "month"] gives "%Y-%m" and not "%Y %b".
 */
export function timeUnitSpecifier(
  units: string | string[],
  custom?: Record<string, string>,
): string {
  const specifiers = { ...UNIT_SPECIFIERS, ...custom };
  const rest = Object.keys(UNIT_SPECIFIERS).filter((unit) => [units].flat().includes(unit));
  let joined = "";
  while (rest.length) {
    const last = rest.findLastIndex((_, i) => specifiers[rest.slice(0, i + 1).join("-")] != null);
    const run = rest.splice(0, Math.max(1, last + 1));
    joined += specifiers[run.join("-")] ?? "";
  }
  return joined.trim();
}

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

/**
 * JavaScript, and so Vega, reads a day such as "2024-01-15" in UTC, and other dates in local time.
 */
const ISO_DAY = /^\d{4}(-\d\d){0,2}$/;

/** The functions on dates in the axis's locale and zone, and their UTC forms, such as `utcyear`. */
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

  // Vega names these `timeFormat` and `year` in local time, but `utcFormat` and `utcyear` in UTC.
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
