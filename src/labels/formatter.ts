import { tickStep } from "d3-array";
import { intlDateFormat, isIntlDateFormat, isIntlNumberFormat } from "../format/intl.js";
import {
  floatFormat,
  parseSpecifier,
  shortFormat,
  significand,
  stepFormat,
  type NumberFormat,
} from "../format/number.js";
import { parseTime } from "../format/parse.js";
import {
  multiFormat,
  phraseFormat,
  specifierFormat,
  type TimeMultiFormat,
} from "../format/time.js";
import type { AxisContext } from "../layout/context.js";
import { LATEST_TIME } from "../scales/read.js";
import type { TickValues } from "../scales/shape.js";
import { AxisError } from "../shared/errors.js";
import { largest } from "../shared/numbers.js";
import { isObject } from "../shared/objects.js";
import { commonUnit } from "../time/intervals.js";
import { localZone } from "../time/zone.js";
import { contextLabels, datePhrase, repeatedHourNotes } from "./dates.js";

export type Label = string | string[];
export type Formatter = (value: unknown, index: number) => Label;

export const toLabel = (text: unknown): Label =>
  Array.isArray(text) ? text.map(String) : String(text);

export const toText = (label: Label): string =>
  typeof label === "string" ? label : label.join(" ");

/** A category among dates that is not one, such as null or "Total". */
const isName = ({ scale }: AxisContext, value: unknown): boolean =>
  scale.discrete && (value == null || (typeof value === "string" && !/\d/.test(value)));

/** NaN also at the very ends of time, where a zone's clock shows no valid date. */
function instantOf(axis: AxisContext, value: unknown): number {
  const instant = isName(axis, value)
    ? NaN
    : Math.trunc(parseTime(value, axis.calendar.zone, "scale"));
  return Math.abs(instant) <= LATEST_TIME ? instant : NaN;
}

function dateFormatter(axis: AxisContext, values: unknown[]): Formatter {
  const {
    locale,
    scale,
    options: { format, formatType, timeZone, locale: localeSetting },
  } = axis;
  const calendar =
    formatType === "time" && !timeZone ? { ...axis.calendar, zone: localZone } : axis.calendar;
  if (!format && !formatType && !timeZone && !localeSetting && scale.source.tickFormat)
    return scale.source.tickFormat();
  let write: (instant: number) => string;
  if (isIntlDateFormat(format)) {
    write = intlDateFormat(format, calendar.zone, timeZone);
  } else if (typeof format === "string") {
    write = specifierFormat(locale, calendar.zone, format);
  } else if (format || formatType || !scale.discrete) {
    write = multiFormat(locale, calendar, format as TimeMultiFormat);
  } else {
    write = phraseFormat(
      locale,
      calendar.zone,
      datePhrase(
        commonUnit(values.map((value) => instantOf(axis, value)).filter(Number.isFinite), calendar),
        "%b",
      ),
    );
  }
  return (value) => {
    const instant = instantOf(axis, value);
    return !isNaN(instant) ? write(instant) : isName(axis, value) ? toLabel(value) : "";
  };
}

/** Like d3, leaves the higher multiples in each decade unlabelled, more of them as ticks get crowded. */
function sparseLogFormat(
  format: NumberFormat,
  base: number,
  { values, count = 10 }: TickValues,
): NumberFormat {
  const highest = Math.max(1, (base * count) / values.length);
  return (value) => {
    const multiple = value / base ** Math.round(Math.log(value) / Math.log(base));
    return (multiple * base < base - 0.5 ? multiple * base : multiple) <= highest
      ? format(value)
      : "";
  };
}

/** The last decimal place that the values use, but no finer than it takes to tell them apart well. */
function resolution(values: number[]): number {
  const gap = -largest(
    values,
    (value, i) => -Math.abs(value - values[i - 1]) || -Infinity,
    -Infinity,
  );
  const smallest = -largest(values, (value) => -Math.abs(value) || -Infinity, -Infinity);
  const lastPlace = 10 ** -largest(values, (value) => (value ? -significand(value)[1] : 0));
  return Math.min(gap, Math.max(lastPlace, Math.min(gap, smallest, 1e3) / 1e3));
}

function numberFormatter(
  { options, scale, locale, fit }: AxisContext,
  ticks: TickValues,
  short?: boolean,
): NumberFormat {
  const { format } = options;
  const { min, max, type, source } = scale;
  const values = ticks.values as number[];
  const reach = Math.max(-min, max);
  if (short)
    return shortFormat(
      locale,
      -largest(values, (value) => -Math.abs(value) || -Infinity, -Infinity),
      largest(values, Math.abs),
    );
  if (type === "log" || (fit && type === "symlog" && !ticks.count)) {
    const float = floatFormat(locale, format);
    return fit || options.values ? float : sparseLogFormat(float, source.base?.() ?? 10, ticks);
  }
  const count = fit && min === max ? undefined : ticks.count;
  if (count && format == null && !options.locale && source.tickFormat)
    return source.tickFormat(count);
  const step = count === undefined ? resolution(values) : Math.abs(tickStep(min, max, count));
  // With neither a type nor a precision, as in "$,", Vega writes 2,000 as 2e+3.
  const untyped = fit && typeof format === "string" && !/[.a-z%]/i.test(format);
  const write = stepFormat(locale, untyped ? `${format}f` : format, step, reach);
  // An SI prefix and its decimals say nothing about zero.
  return fit && `${format}`.endsWith("s")
    ? (value) => (value ? write(value) : locale.number(`${format}`.replace(/(\.\d+)?~?s$/, "d"))(0))
    : write;
}

/** Labels for values that no format applies to, such as the names of groups. */
export function plainLabels(axis: AxisContext, values: unknown[]): Label[] {
  if (!values.every((value) => value instanceof Date))
    return values.map((value) => toLabel(value ?? ""));
  return values.map(
    dateFormatter(
      { ...axis, options: { ...axis.options, format: undefined, formatType: undefined } },
      values,
    ),
  );
}

/** Writes one value, as the `format` prop and the scale have it. `short` asks for numbers such as 8B. */
export function createFormatter(axis: AxisContext, ticks: TickValues, short?: boolean): Formatter {
  const { format } = axis.options;
  if (typeof format === "function") return (value, index) => toLabel(format(value, index) ?? "");
  if (isIntlNumberFormat(format)) return (value) => format.format(value as number);
  if (format != null && typeof format !== "string" && !isObject(format)) {
    throw new AxisError("format", format, "Pass a d3 specifier, an Intl formatter or a function.");
  }
  if (axis.temporal || isIntlDateFormat(format)) return dateFormatter(axis, ticks.values);
  if (!axis.scale.discrete) return numberFormatter(axis, ticks, short) as Formatter;
  // Numbers that name things, such as years, take a locale's digits and decimal mark, but no grouping.
  if (!format)
    return axis.options.locale
      ? (value) =>
          typeof value === "number" && Math.abs(value) < 1e12
            ? axis.locale.number("")(value)
            : toLabel(value)
      : toLabel;
  const write = axis.locale.number(`${parseSpecifier(format)}`);
  return (value) => (value == null || isNaN(Number(value)) ? toLabel(value) : write(Number(value)));
}

/** The labels of the ticks that are shown. With `fit`, a date's label depends on the one before it. */
export function labelValues(axis: AxisContext, ticks: TickValues, short?: boolean): Label[] {
  if (!axis.fit || !axis.temporal) return ticks.values.map(createFormatter(axis, ticks, short));
  const instants = ticks.values.map((value) => instantOf(axis, value));
  const { format, encode } = axis.options;
  // An encoded text is written for Vega's label, which is one line.
  if (encode?.labels?.update?.text !== undefined)
    return ticks.values.map(createFormatter(axis, ticks));
  if (format == null && !instants.some(isNaN)) return contextLabels(axis, instants, ticks);
  const notes = repeatedHourNotes(instants, axis.calendar.zone);
  return ticks.values
    .map(createFormatter(axis, ticks))
    .map((label, i) => (notes[i] ? [label, notes[i]].flat() : label));
}
