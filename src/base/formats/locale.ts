import { format, formatPrefix, type FormatLocaleDefinition } from "d3-format";
import type { TimeLocaleDefinition } from "d3-time-format";
import { cached } from "../cache.js";
import { utcFormat, withFullYear, type WallFormat } from "./dateSpecifiers.js";

// What the formats ask of a locale, and the default one. All others come from features/locales, so
// an app in American English does not ship that code.

/** A BCP 47 tag, or d3's locale definitions. `firstDay` starts the week, and 0 is Sunday. */
export type LocaleSetting =
  | string
  | FormatLocaleDefinition
  | TimeLocaleDefinition
  | { number?: FormatLocaleDefinition; time?: TimeLocaleDefinition; firstDay?: number };

export interface Locale {
  /** The BCP 47 tag, if the locale was given as one. `Intl` can then be asked for more. */
  tag?: string;
  /** Writes a number in the language's own short words, such as "2,5 Mio." in German. */
  compact?(value: number): string;
  /** The format for a d3-format specifier. */
  number: (specifier: string) => (value: number) => string;
  /** The same with one SI prefix for all values, the one that suits `reference`: 0.5k, 1.0k. */
  prefixed: (specifier: string, reference: number) => (value: number) => string;
  /** The format for a d3-time-format specifier. */
  time: (specifier: string) => WallFormat;
  /**
   * A phrase is a specifier written for American English, which each locale rewords. In German, "%b
   * %d" gives "5. Jan." here, where `time` would keep the order and give "Jan. 05".
   */
  phrase: (phrase: string) => WallFormat;
  /** The first day of the week, where 0 is Sunday. */
  firstDay: number;
  /** Respells a date that this locale reads in one way only: "04.03.2024" in German. */
  clarifyDate?(text: string): string;
}

/** A percentage multiplies by 100, which would turn a larger number into Infinity. */
const LARGEST_IN_FULL = 1e306;

/** Caches the formats that `formatOf` makes, and has them write huge numbers with an exponent. */
export const numberFormats = (formatOf: Locale["number"]): Locale["number"] =>
  cached(200, (specifier) => {
    const [plain, exponential] = [specifier, "~e"].map(formatOf);
    return (value) => (Math.abs(value) > LARGEST_IN_FULL ? exponential : plain)(value);
  });

/** American English, or whatever an app has made d3's default for numbers. */
export const defaultLocale: Locale = {
  number: /* @__PURE__ */ numberFormats((specifier) => format(specifier)),
  prefixed: (specifier, reference) => formatPrefix(specifier, reference),
  time: utcFormat,
  phrase: (phrase) => withFullYear(utcFormat, phrase),
  firstDay: 0,
};
