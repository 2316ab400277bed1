import { format, formatLocale, formatPrefix, type FormatLocaleDefinition } from "d3-format";
import type { TimeLocaleDefinition } from "d3-time-format";
import { cached } from "../shared/cache.js";
import { AxisError, warnOnce } from "../shared/errors.js";
import { timesOf, type TimeNames } from "./tagDates.js";
import { numbersOf, withSymbols, type NumberSymbols } from "./tagNumbers.js";
import { wallFormat, type WallFormat } from "./wall.js";
import { firstDayOf } from "./week.js";

declare const process: { env: { NODE_ENV?: string } };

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
  prefixed: (specifier: string, reference: number) => (value: number) => string;
  time: (specifier: string) => WallFormat;
  /** 0 is Sunday. */
  firstDay: number;
  hour24?: boolean;
  dayFirst?: boolean;
}

/** Above this, a percentage would overflow. */
const LARGEST_IN_FULL = 1e306;

const DAY_OF_MONTH = /%[-_0]?[de]/;

function numberFormats(symbols: NumberSymbols | undefined): Pick<Locale, "number" | "prefixed"> {
  const d3 = symbols ? formatLocale(symbols) : undefined;
  return {
    number: cached(200, (specifier) => {
      const [plain, exponential] = [specifier, "~e"].map(d3?.format ?? format);
      const write = withSymbols(plain, specifier, symbols);
      return (value) => (Math.abs(value) > LARGEST_IN_FULL ? exponential : write)(value);
    }),
    prefixed: (specifier, reference) =>
      withSymbols((d3?.formatPrefix ?? formatPrefix)(specifier, reference), specifier, symbols),
  };
}

function timeFormats(names: TimeNames | undefined, numerals?: string[]): Locale["time"] {
  return cached(200, (specifier) => {
    const besideDay = names && DAY_OF_MONTH.test(specifier);
    const write = wallFormat(specifier, besideDay ? { ...names, ...names.withDay } : names);
    return numerals ? (wall) => write(wall).replace(/\d/g, (digit) => numerals[+digit]) : write;
  });
}

function createLocale(
  symbols?: NumberSymbols,
  names?: TimeNames,
  firstDay = 0,
  tag?: string,
): Locale {
  return {
    ...numberFormats(symbols),
    time: timeFormats(names, symbols?.numerals),
    tag,
    firstDay,
    hour24: names && !/%-?I/.test(names.time),
    dayFirst: names && /^%-?[de]/.test(names.date),
  };
}

function localeOfTag(given: string): Locale {
  // An unknown language would fall back to the machine's own, which differs between server and browser.
  const [known] = Intl.NumberFormat.supportedLocalesOf(given);
  if (process.env.NODE_ENV !== "production" && !known)
    warnOnce(
      `\`locale\` is "${given}", which Intl does not know here, so labels are in English. Where a server knows it, hydration fails. Check the tag, load an Intl polyfill for it, or pass d3's definitions as { number, time }.`,
    );
  const tag = known ?? "en-US";
  return createLocale(numbersOf(tag), timesOf(tag), firstDayOf(tag), tag);
}

/** One of d3's definitions, or an object that holds them. */
type Definitions = Partial<NumberSymbols & Omit<TimeNames, "time">> & {
  number?: NumberSymbols;
  time?: TimeNames;
  firstDay?: number;
};

function localeOfDefinitions(given: Definitions): Locale | undefined {
  const { firstDay } = given;
  const symbols = given.decimal ? (given as NumberSymbols) : given.number;
  // A definition of dates has a `time` of its own, which is a specifier.
  const names = given.months ? (given as unknown as TimeNames) : given.time;
  const usable = names ? names.months && names.periods : symbols || Number.isInteger(firstDay);
  return usable ? createLocale(symbols, names, firstDay) : undefined;
}

export const defaultLocale = createLocale();

const localeFor = /* @__PURE__ */ cached(20, (json: string): Locale => {
  const setting = JSON.parse(json);
  try {
    const locale =
      typeof setting === "string" ? localeOfTag(setting) : localeOfDefinitions(setting);
    if (locale) return locale;
  } catch {
    // Reported below, as is an object that holds no definition.
  }
  const fix = 'Use a tag such as "de-DE", or d3 definitions as { number, time, firstDay }.';
  throw new AxisError("locale", setting, fix);
});

export const resolveLocale = (setting: LocaleSetting | undefined): Locale =>
  setting ? localeFor(JSON.stringify(setting)) : defaultLocale;

export const locales = { name: "locales", resolve: resolveLocale } as const;
