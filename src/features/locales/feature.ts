import { formatLocale } from "d3-format";
import { cached } from "../../base/cache.js";
import { AxisError, warnOnce } from "../../base/errors.js";
import { wallFormat } from "../../base/formats/dateSpecifiers.js";
import {
  defaultLocale,
  numberFormats,
  type Locale,
  type LocaleSetting,
} from "../../base/formats/locale.js";
import { firstDayOf, timesOf, type TimeNames } from "./dates.js";
import { numbersOf, withSymbols, type NumberSymbols } from "./numbers.js";
import { phraseFormats } from "./phrases.js";
import { clarifyDate } from "./reading.js";

declare const process: { env: { NODE_ENV?: string } };

// The `locales` feature. It turns the `locale` prop, which is a tag such as "de-DE" or d3's
// definitions, into the formats that labels are written with.

declare module "../../axis/props/axisProps.js" {
  interface AxisOptions<Value> {
    /**
     * A BCP 47 tag, or d3's locale definitions.
     * @remarks Extensions are read: "-u-fw-mon", "-u-ca-iso8601", "-u-ca-buddhist", "-u-rg-gbzzzz"
     * and "-u-hc-h23". An unknown language gives American English, and a warning.
     * @default American English
     */
    locale?: LocaleSetting;
  }

  interface AxisTheme {
    /** The locale of every axis. */
    locale?: LocaleSetting | object;
  }
}

declare module "../../frame/options.js" {
  interface FrameOptions<Scales> {
    /** The locale of every axis. @default American English */
    locale?: LocaleSetting;
  }
}

const DAY_OF_MONTH = /%[-_0]?[de]/;

function withNumbers(symbols: NumberSymbols): Pick<Locale, "number" | "prefixed"> {
  const d3 = formatLocale(symbols);
  return {
    number: numberFormats((specifier) => withSymbols(d3.format(specifier), specifier, symbols)),
    prefixed: (specifier, reference) =>
      withSymbols(d3.formatPrefix(specifier, reference), specifier, symbols),
  };
}

/** Formats of dates in a locale's names and digits. */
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
  const time = timeFormats(names, symbols?.numerals);
  const numbers = symbols ? withNumbers(symbols) : defaultLocale;
  return {
    ...numbers,
    time,
    phrase: phraseFormats(time, names, tag),
    tag,
    firstDay,
    clarifyDate: (text) => clarifyDate(text, names?.date),
  };
}

/** The calendars whose months and years start on the same days as the Gregorian ones do. */
const CALENDARS = ["gregory", "iso8601", "buddhist"];

/** Warns of a tag whose language or calendar labels cannot follow. For development only. */
function checkTag(given: string, known: string | undefined): void {
  const { calendar } = new Intl.Locale(given);
  if (!known)
    warnOnce(
      `\`locale\` is "${given}", which Intl does not know here, so labels are in English. Where a server knows it, hydration fails. Check the tag, load an Intl polyfill for it, or pass d3's definitions as { number, time }.`,
    );
  else if (calendar && !CALENDARS.includes(calendar))
    warnOnce(
      `\`locale\` is "${given}", but ticks fall on Gregorian months and years, so labels keep to that calendar. For another, pass your own \`values\` and an Intl.DateTimeFormat as \`format\`.`,
    );
}

function localeOfTag(given: string): Locale {
  // For an unknown language, `Intl` would fall back on the machine's own. That differs between a
  // server and a browser, so English is used instead.
  const [known] = Intl.NumberFormat.supportedLocalesOf(given);
  if (process.env.NODE_ENV !== "production") checkTag(given, known);
  const tag = known ?? "en-US";
  const intl = new Intl.NumberFormat(tag, { notation: "compact", maximumSignificantDigits: 15 });
  return {
    ...createLocale(numbersOf(tag), timesOf(tag), firstDayOf(tag), tag),
    compact: (value) => intl.format(value).replace("-", "−"),
    // A stand-in says nothing of how the data are written, and neither does English with no region.
    ...((!known || known === "en") && { clarifyDate: undefined }),
  };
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
  // d3's definition of dates also has a key `time`, which holds a specifier. So it is told from {
  // number, time } by its `months`.
  const names = given.months ? (given as unknown as TimeNames) : given.time;
  const usable = names ? names.months && names.periods : symbols || Number.isInteger(firstDay);
  return usable ? createLocale(symbols, names, firstDay) : undefined;
}

const localeFor = /* @__PURE__ */ cached(20, (json: string): Locale => {
  const setting = JSON.parse(json);
  try {
    const locale =
      typeof setting === "string" ? localeOfTag(setting) : localeOfDefinitions(setting);
    if (locale) return locale;
  } catch {
    // A malformed tag gets the same error below as an object that holds no definition.
  }
  const fix = 'Use a tag such as "de-DE", or d3 definitions as { number, time, firstDay }.';
  throw new AxisError("locale", setting, fix);
});

export const resolveLocale = (setting: LocaleSetting | undefined): Locale =>
  setting ? localeFor(JSON.stringify(setting)) : defaultLocale;

export const locales = { name: "locales", resolve: resolveLocale } as const;
