import {
  inrange,
  isArray,
  isBoolean,
  isDate,
  isNumber,
  isObject,
  isString,
  lerp,
  pad,
  peek,
  span,
  toBoolean,
  toNumber,
  truncate,
} from "vega-util";
import type { Scope } from "../encode/scope.js";
import { parseSpecifier } from "../format/number.js";
import { parseTime } from "../format/parse.js";
import { multiFormat, specifierFormat, type TimeMultiFormat } from "../format/time.js";
import { utcFormat } from "../format/wall.js";
import { findScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { checkLimit, MAX_TEXT_LENGTH } from "../shared/limits.js";
import { fromWall, toWall, utcZone, type Zone } from "../time/zone.js";

/** The interpreter's own functions that are allowed. The rest read the clock, chance or events. */
export const BUILT_IN =
  /^(if|is(NaN|Finite)|abs|a?(cos|sin|tan)|atan2|ceil|exp|floor|hypot|log|max|min|pow|round|sqrt|clamp|utc|time|length|join|(last)?indexof|slice|reverse|sort|parse(Float|Int)|upper|lower|substring|split|trim|regexp|test)$/;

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

/** Joins the specifiers of the units, taking the longest run that has one of its own. */
function timeUnitSpecifier(units: string | string[], custom?: Record<string, string>): string {
  const specifiers = { ...UNIT_SPECIFIERS, ...custom };
  const rest = Object.keys(UNIT_SPECIFIERS).filter((unit) => [units].flat().includes(unit));
  let joined = "";
  while (rest.length) {
    const last = rest.findLastIndex((_, i) => specifiers[rest.slice(0, i + 1).join("-")] != null);
    joined += specifiers[rest.splice(0, Math.max(1, last + 1)).join("-")] ?? "";
  }
  return joined.trim();
}

const DATE_FIELDS = {
  year: "%Y",
  quarter: "%q",
  month: "%m",
  week: "%U",
  dayofyear: "%j",
  date: "%d",
  day: "%w",
  hours: "%H",
  minutes: "%M",
  seconds: "%S",
  milliseconds: "%L",
};

function boundedText(text: string, length = text.length): string {
  checkLimit("signal", text, length, MAX_TEXT_LENGTH, "characters");
  return text;
}

/** The functions that an expression may call, bound to an axis's scales, locale and zone. */
export function createFunctions({ scales, locale, zone }: Scope): Record<string, unknown> {
  const scale = (name: unknown): AnyScale => findScale(name, scales, "scale");
  const instant = (date: unknown): number => parseTime(date, zone, "signal");
  const formatIn =
    (where: Zone) =>
    (date: unknown, specifier?: string | TimeMultiFormat): string =>
      date == null
        ? "null"
        : (isString(specifier)
            ? specifierFormat(locale, where, specifier)
            : multiFormat(locale, { zone: where, firstDay: locale.firstDay }, specifier))(
            instant(date),
          );
  // 2023 began on a Sunday.
  const nameOf =
    (specifier: string) =>
    (index: number): string =>
      locale.time(specifier)(
        new Date(/b/i.test(specifier) ? Date.UTC(2023, index) : Date.UTC(2023, 0, index + 1)),
      );

  const functions: Record<string, unknown> = {
    inrange,
    isArray,
    isBoolean,
    isDate,
    isNumber,
    isObject,
    isString,
    lerp,
    peek,
    span,
    timeUnitSpecifier,
    toBoolean,
    toNumber,
    truncate,
    isDefined: (value: unknown) => value !== undefined,
    isValid: (value: unknown) => value != null && !Number.isNaN(value),
    toString: (value: unknown) => (value == null || value === "" ? null : `${value}`),
    toDate: instant,
    pad: (text: unknown, length: number, ...rest: [string?, "left"?]) =>
      boundedText(pad(boundedText(`${text}`, length), length, ...rest)),
    replace: (text: unknown, pattern: string, replacement: unknown) =>
      boundedText(`${text}`.replace(pattern, `${replacement}`)),
    format: (value: number, specifier = "") =>
      value == null ? "null" : locale.number(`${parseSpecifier(specifier)}`)(value),
    timeFormat: formatIn(zone),
    utcFormat: formatIn(utcZone),
    monthFormat: nameOf("%B"),
    monthAbbrevFormat: nameOf("%b"),
    dayFormat: nameOf("%A"),
    dayAbbrevFormat: nameOf("%a"),
    datetime: (year: number | string, ...rest: number[]) =>
      new Date(
        isString(year) || !rest.length ? instant(year) : fromWall(zone, Date.UTC(year, ...rest)),
      ),
    timezoneoffset: (date: unknown) => -zone(instant(date)) / 6e4,
    scale: (name: unknown, value: unknown) => scale(name)(value),
    invert: (name: unknown, position: number) => scale(name).invert?.(position),
    domain: (name: unknown) => scale(name).domain(),
    range: (name: unknown) => scale(name).range(),
    bandwidth: (name: unknown) => scale(name).bandwidth?.() ?? 0,
  };
  for (const [name, specifier] of Object.entries(DATE_FIELDS)) {
    const fieldIn =
      (where: Zone) =>
      (date: unknown): number =>
        +utcFormat(specifier)(toWall(where, instant(date))) - (name === "month" ? 1 : 0);
    functions[name] = fieldIn(zone);
    functions[`utc${name}`] = fieldIn(utcZone);
  }
  return functions;
}
