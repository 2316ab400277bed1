import { AxisError, checkLength } from "../errors.js";
import { intlDateFormat, isIntlDateFormat, isIntlNumberFormat } from "../formats/intl.js";
import { parseSpecifier } from "../formats/number.js";
import { parseTime } from "../formats/parse.js";
import {
  multiFormat,
  phraseFormat,
  specifierFormat,
  type TimeFormat,
  type TimeMultiFormat,
} from "../formats/time.js";
import { isDateLike, isObject } from "../objects.js";
import type { TickValues } from "../scales/extension.js";
import { LATEST_TIME } from "../scales/read.js";
import { isName } from "../ticks/readProps.js";
import type { TickSource } from "../ticks/source.js";
import { commonUnit } from "../time/intervals.js";
import { localZone } from "../time/zone.js";
import { datePhrase } from "./dates.js";
import { toLabel, type Formatter, type Label, type NumberStyle, type Writing } from "./label.js";
import { exactNumbers } from "./numbers.js";

// Turns the `format` prop, in any of its forms, into a function that writes one value. Labels that
// depend on their neighbours are in wordings.ts.

/**
 * A value as epoch milliseconds. It is NaN for a category that is no date, such as "Total", and for
 * a date so extreme that adding a zone's offset would make it invalid.
 */
export function instantOf({ scale, calendar, locale }: TickSource, value: unknown): number {
  const instant = isName(scale, value)
    ? NaN
    : Math.trunc(parseTime(value, calendar.zone, "scale", locale));
  return Math.abs(instant) <= LATEST_TIME ? instant : NaN;
}

function timeFormatOf(writing: Writing, values: unknown[]): TimeFormat {
  const { locale, scale, format, formatType, timeZone } = writing;
  const calendar =
    formatType === "time" && !timeZone
      ? { ...writing.calendar, zone: localZone }
      : writing.calendar;
  if (isIntlDateFormat(format)) return intlDateFormat(format, calendar.zone, timeZone);
  if (typeof format === "string") return specifierFormat(locale, calendar.zone, format);
  if (format || formatType || !scale.discrete)
    return multiFormat(locale, calendar, format as TimeMultiFormat);
  const instants = values.map((value) => instantOf(writing, value)).filter(Number.isFinite);
  return phraseFormat(locale, calendar.zone, datePhrase(commonUnit(instants, calendar), "%b"));
}

/** What stands for a missing category in any language. */
const MISSING = "–";

/** A category as it is. Without `fit`, null and undefined are spelled out, as Vega does. */
function nameOf({ fitted }: Writing, category: unknown): Label {
  if (Number.isNaN(category) || (fitted && category == null)) return MISSING;
  checkLength("scale", category);
  return toLabel(category);
}

function dateFormatter(writing: Writing, values: unknown[]): Formatter {
  const { scale, format, formatType, timeZone, localised } = writing;
  const isCustomised = format || formatType || timeZone || localised;
  if (!isCustomised && scale.source.tickFormat) return scale.source.tickFormat();
  const write = timeFormatOf(writing, values);
  return (value) => {
    const instant = instantOf(writing, value);
    if (!isNaN(instant)) return write(instant);
    if (isName(scale, value)) return nameOf(writing, value);
    // An invalid date is shown as missing. One that is valid but too extreme to write stays blank.
    return scale.discrete && isNaN(Number(value)) ? MISSING : "";
  };
}

/** Beyond this, d3 would write a number with an exponent. */
const LARGEST_NAMING_NUMBER = 1e12;

function categoryFormatter(writing: Writing): Formatter {
  const { format, locale, localised } = writing;
  if (format) {
    const write = locale.number(`${parseSpecifier(format)}`);
    return (value) =>
      value == null || isNaN(Number(value)) ? nameOf(writing, value) : write(Number(value));
  }
  // Numbers that name things, such as years, take a locale's digits and decimal mark, but no
  // grouping.
  return (value) =>
    localised && typeof value === "number" && Math.abs(value) < LARGEST_NAMING_NUMBER
      ? locale.number("")(value)
      : nameOf(writing, value);
}

/** Adding zero turns -0, which formatters write with its sign, into 0. */
const unsigned = (value: unknown): unknown => (typeof value === "number" ? value + 0 : value);

/** One of the library's own format functions, which can suit itself to the axis. */
export interface OwnFormat {
  /** Writes the labels of an axis, in its locale and with its ticks in view. */
  onAxis?: NumberStyle;
  /** Whether it is made for whole powers, and writes other values less well. */
  writesPowers?: boolean;
  /** Gives the axis other steps or other labels, in place of this format. */
  changeAxis?(writing: Writing): Writing;
  /** The smallest coin, if it writes money. A pointer reads to that. */
  coin?: number;
}

/** Whether a label is what JSX or another object turns into, and so says nothing. */
export const isObjectText = (label: unknown): boolean => /\[object [A-Z]/.test(`${label}`);

/** Writes one value, as the `format` prop and the scale have it. */
export function createFormatter(
  writing: Writing,
  ticks: TickValues,
  numbers: NumberStyle,
): Formatter {
  const { format, scale, locale } = writing;
  if (typeof format === "function") {
    const write = (format as OwnFormat).onAxis?.(writing, ticks) ?? format;
    return (value, index) => {
      const label = toLabel(write(unsigned(value) as number, index) ?? "");
      if (!isObjectText(label)) return label;
      return createFormatter({ ...writing, format: undefined }, ticks, exactNumbers)(value, index);
    };
  }
  if (isIntlNumberFormat(format)) return (value) => format.format(unsigned(value) as number);
  if (format != null && typeof format !== "string" && !isObject(format)) {
    throw new AxisError("format", format, "Pass a d3 specifier, an Intl formatter or a function.");
  }
  if (writing.temporal || isIntlDateFormat(format)) return dateFormatter(writing, ticks.values);
  if (scale.discrete) return categoryFormatter(writing);
  const own = format == null && scale.extension.format?.(ticks.values as number[], locale);
  return (own || (writing.numbers ?? numbers)(writing, ticks)) as Formatter;
}

/** Labels for values that no format applies to, such as the names of groups. */
export function plainLabels(writing: Writing, values: unknown[]): Label[] {
  if (!values.every(isDateLike)) return values.map((value) => toLabel(value ?? ""));
  return values.map(
    dateFormatter({ ...writing, format: undefined, formatType: undefined }, values),
  );
}
