import { range } from "d3-array";
import {
  format,
  formatLocale,
  formatPrefix,
  type FormatLocaleDefinition,
  type FormatLocaleObject,
} from "d3-format";
import type { TimeLocaleDefinition } from "d3-time-format";
import { cached } from "../shared/cache.js";
import { AxisError } from "../shared/errors.js";
import { wallFormat, type WallFormat } from "./wall.js";

/** A BCP 47 tag, or d3's locale definitions. `firstDay` is the first day of the week; 0 is Sunday. */
export type LocaleSetting =
  | string
  | FormatLocaleDefinition
  | TimeLocaleDefinition
  | { number?: FormatLocaleDefinition; time?: TimeLocaleDefinition; firstDay?: number };

export interface Locale {
  /** Set when `Intl` can be asked for what d3's definitions lack. */
  tag?: string;
  number: (specifier: string) => (value: number) => string;
  prefixed: FormatLocaleObject["formatPrefix"];
  time: (specifier: string) => WallFormat;
  /** 0 is Sunday. */
  firstDay: number;
  hour24?: boolean;
  dayFirst?: boolean;
}

/** `withDay` has the names that months take beside a day, which in Slavic languages and others are not their own. */
type TimeNames = TimeLocaleDefinition & {
  withDay?: Pick<TimeLocaleDefinition, "months" | "shortMonths">;
};

function createLocale(
  numbers?: FormatLocaleDefinition,
  times?: TimeNames,
  firstDay = 0,
  tag?: string,
): Locale {
  const d3Numbers = numbers && formatLocale(numbers);
  const numerals = numbers?.numerals;
  return {
    tag,
    firstDay,
    number: cached(200, (specifier) => {
      const [write, exponential] = [specifier, "~e"].map(d3Numbers?.format ?? format);
      // A percentage of the largest numbers would overflow.
      return (value) => (Math.abs(value) > 1e306 ? exponential : write)(value);
    }),
    prefixed: (specifier, value) => (d3Numbers?.formatPrefix ?? formatPrefix)(specifier, value),
    time: cached(200, (specifier) => {
      const formatWall = wallFormat(
        specifier,
        times && /%[-_0]?[de]/.test(specifier) ? { ...times, ...times.withDay } : times,
      );
      return numerals
        ? (wall) => formatWall(wall).replace(/\d/g, (digit) => numerals[+digit])
        : formatWall;
    }),
    hour24: times && !/%-?I/.test(times.time),
    dayFirst: times && /^%-?[de]/.test(times.date),
  };
}

/** Ticks fall on Gregorian boundaries, so labels keep to that calendar in every locale. */
export function intlFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC", calendar: "gregory" });
}

function numbersOf(tag: string): FormatLocaleDefinition {
  const intl = new Intl.NumberFormat(tag);
  const parts = intl.formatToParts(1234567890.5);
  const all = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const [last, beforeLast = last] = all("integer")
    .map((digits) => [...digits].length)
    .reverse();
  return {
    decimal: all("decimal")[0],
    thousands: all("group")[0] ?? "",
    // d3 cycles through the sizes, while India's 3, 2, 2, … repeats only the second.
    grouping: [last, ...range(20).map(() => beforeLast)],
    currency: ["$", ""],
    numerals: range(10).map((digit) => intl.format(digit)),
  };
}

function timesOf(tag: string): TimeNames {
  // 2023 began on a Sunday.
  const names = (options: Intl.DateTimeFormatOptions): string[] => {
    const intl = intlFormat(tag, options);
    return range(options.month ? 12 : 7).map((i) =>
      intl.format(options.month ? Date.UTC(2023, i) : Date.UTC(2023, 0, i + 1)),
    );
  };
  const parts = (options: Intl.DateTimeFormatOptions, hour = 0): Intl.DateTimeFormatPart[] =>
    intlFormat(tag, options).formatToParts(hour * 36e5);
  const besideDay = (month: "long" | "short"): string[] => {
    const intl = intlFormat(tag, { month, day: "numeric" });
    return names({ month }).map((alone, i) => {
      const name = intl
        .formatToParts(Date.UTC(2023, i))
        .find(({ type }) => type === "month")?.value;
      return name && !/\p{Nd}/u.test(name) ? name : alone;
    });
  };
  const pattern = (options: Intl.DateTimeFormatOptions): string => {
    const found = parts(options);
    const hour = found.some(({ type }) => type === "dayPeriod") ? "%-I" : "%H";
    const codes: Record<string, string> = {
      year: "%Y",
      month: "%m",
      day: "%d",
      hour,
      minute: "%M",
      second: "%S",
      dayPeriod: "%p",
    };
    return found.map(({ type, value }) => codes[type] ?? value.replace(/\s/g, " ")).join("");
  };
  return {
    dateTime: "%x, %X",
    date: pattern({}),
    time: pattern({ timeStyle: "medium" }),
    periods: [9, 21].map(
      (hour) =>
        parts({ hour: "numeric", hour12: true }, hour).find(({ type }) => type === "dayPeriod")
          ?.value,
    ),
    days: names({ weekday: "long" }),
    shortDays: names({ weekday: "short" }),
    months: names({ month: "long" }),
    shortMonths: names({ month: "short" }),
    withDay: { months: besideDay("long"), shortMonths: besideDay("short") },
  } as TimeNames;
}

// From CLDR. Firefox has no week information, and a server and a browser must agree.
const SUNDAY_REGIONS =
  /A[GS]|B[DRSTWZ]|C[AO]|D[MO]|ET|G[TU]|H[KN]|I[DLN]|J[MP]|K[EHR]|LA|M[HMOTXZ]|N[IP]|P[AEHKRTY]|S[AGV]|T[HTW]|U[MS]|V[EI]|WS|YE|Z[AW]/;
const SATURDAY_REGIONS = /AF|BH|D[JZ]|EG|I[QR]|JO|KW|LY|OM|QA|S[DY]/;

function firstDayOf(tag: string): number {
  const chosen = /-fw-(\w{3})/.exec(tag);
  if (chosen) return Math.max(0, "sunmontuewedthufrisat".indexOf(chosen[1]) / 3);
  const { region = "" } = new Intl.Locale(tag).maximize();
  return SUNDAY_REGIONS.test(region)
    ? 0
    : SATURDAY_REGIONS.test(region)
      ? 6
      : region === "MV"
        ? 5
        : 1;
}

const defaultLocale = createLocale();

const localeFor = cached(20, (json: string): Locale => {
  const setting = JSON.parse(json);
  try {
    if (typeof setting === "string") {
      // An unknown language would fall back to the machine's own, which differs between server and browser.
      const [tag = "en-US"] = Intl.NumberFormat.supportedLocalesOf(setting);
      return createLocale(numbersOf(tag), timesOf(tag), firstDayOf(tag), tag);
    }
    const {
      number = setting.decimal && setting,
      time = setting.months && setting,
      firstDay,
    } = setting;
    if (time ? time.months && time.periods : number) return createLocale(number, time, firstDay);
  } catch {
    // Reported below, as is an object that holds no definition.
  }
  throw new AxisError(
    "locale",
    setting,
    'Use a tag such as "de-DE", or d3 definitions as { number, time }.',
  );
});

export const resolveLocale = (setting: LocaleSetting | undefined): Locale =>
  setting ? localeFor(JSON.stringify(setting)) : defaultLocale;
