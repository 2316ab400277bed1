import type { Locale } from "../formats/locale.js";
import type { NumberFormat } from "../formats/number.js";
import type { TimeMultiFormat } from "../formats/time.js";
import type { TickValues } from "../scales/extension.js";
import { wellFormed } from "../text/lines.js";
import type { TickSource } from "../ticks/source.js";

// The types that all ways of writing labels share.

export type LabelFormat<Value> =
  | string
  | TimeMultiFormat
  | Intl.NumberFormat
  | Intl.DateTimeFormat
  | ((value: Value, index: number) => string | number | readonly string[] | null | undefined);

/** A label's text, or its lines. */
export type Label = string | string[];
export type Formatter = (value: unknown, index: number) => Label;

/** Makes the format for a row of numbers, when `format` is unset or leaves the digits open. */
export type NumberStyle = (writing: Writing, ticks: TickValues) => NumberFormat;

/** Everything that decides how an axis writes its values: the scale, the locale and the format. */
export interface Writing extends TickSource {
  locale: Locale;
  /**
   * Whether `locale` is set. The scale's own `tickFormat` does not know it, and so cannot be used.
   */
  localised: boolean;
  format?: LabelFormat<unknown>;
  formatType?: "number" | "time" | "utc";
  timeZone?: string;
  /** Whether the other axis shows dates. Then 2,020 on this one is an amount, and not a year. */
  overTime?: boolean;
  /**
   * Replaces the usual way to write the numbers at ticks, as `formatFactor` does to show 2 for 2 ×
   * 10⁶. A value that stands alone, as in a badge, is still written in full.
   */
  numbers?: NumberStyle;
}

export const toLabel = (text: unknown): Label =>
  Array.isArray(text) ? text.map(String) : String(text);

/** A label as one line, which an attribute may hold. */
export const toText = (label: Label): string =>
  wellFormed(typeof label === "string" ? label : label.join(" "));

export const hasDigit = (text: string): boolean => /\p{Nd}/u.test(text);

/**
 * Whether a text is a number or a date, such as "12.5k" or "2024-03-01", and not a name with a
 * digit in it.
 */
export const isNumeric = (text: string): boolean =>
  text.replace(/\P{Nd}/gu, "").length > text.replace(/\P{L}/gu, "").length;
