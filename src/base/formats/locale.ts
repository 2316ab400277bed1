import { format, formatPrefix, type FormatLocaleDefinition } from "d3-format";
import type { TimeLocaleDefinition } from "d3-time-format";
import { cached } from "../cache.js";
import { utcFormat, withFullYear, type WallFormat } from "./wall.js";

/** A BCP 47 tag, or d3's locale definitions. `firstDay` is the first day of the week; 0 is Sunday. */
export type LocaleSetting =
  | string
  | FormatLocaleDefinition
  | TimeLocaleDefinition
  | { number?: FormatLocaleDefinition; time?: TimeLocaleDefinition; firstDay?: number };

export interface Locale {
  /** Set when `Intl` can be asked for what d3's definitions lack. */
  tag?: string;
  /** Writes a number in the short words of that language. */
  compact?(value: number): string;
  number: (specifier: string) => (value: number) => string;
  prefixed: (specifier: string, reference: number) => (value: number) => string;
  time: (specifier: string) => WallFormat;
  /** Says in its own order and clock what a specifier says in American English. */
  phrase: (phrase: string) => WallFormat;
  /** 0 is Sunday. */
  firstDay: number;
}

/** Above this, a percentage would overflow. */
const LARGEST_IN_FULL = 1e306;

/** Remembers the formats that `formatOf` makes, and keeps them from overflowing. */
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
