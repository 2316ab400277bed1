import type { Locale } from "../formats/locale.js";
import type { NumberFormat } from "../formats/number.js";
import type { TimeMultiFormat } from "../formats/time.js";
import type { TickValues } from "../scales/extension.js";
import { wellFormed } from "../text/lines.js";
import type { TickSource } from "../ticks/source.js";

export type LabelFormat<Value> =
  | string
  | TimeMultiFormat
  | Intl.NumberFormat
  | Intl.DateTimeFormat
  | ((value: Value, index: number) => string | number | readonly string[] | null | undefined);

/** A label's text, or its lines. */
export type Label = string | string[];
export type Formatter = (value: unknown, index: number) => Label;

/** Chooses the digits of numbers that have no format, or a specifier. */
export type NumberStyle = (writing: Writing, ticks: TickValues) => NumberFormat;

/** What decides how values are written. */
export interface Writing extends TickSource {
  locale: Locale;
  /** Whether the user chose the locale, which the scale's own labels do not know. */
  localised: boolean;
  format?: LabelFormat<unknown>;
  formatType?: "number" | "time" | "utc";
  timeZone?: string;
  /** Whether the values are plotted over dates, and so are amounts and not years. */
  overTime?: boolean;
  /** Writes the numbers at ticks, which may then lean on a factor. A value that stands alone is written whole. */
  numbers?: NumberStyle;
}

export const toLabel = (text: unknown): Label =>
  Array.isArray(text) ? text.map(String) : String(text);

/** A label as one line, which an attribute may hold. */
export const toText = (label: Label): string =>
  wellFormed(typeof label === "string" ? label : label.join(" "));

export const hasDigit = (text: string): boolean => /\p{Nd}/u.test(text);

/** Whether a text is a number or a date, such as "12.5k" or "2024-03-01", and not a name with a digit in it. */
export const isNumeric = (text: string): boolean =>
  text.replace(/\P{Nd}/gu, "").length > text.replace(/\P{L}/gu, "").length;
