import { precisionFixed } from "d3-format";
import { isIntlNumberFormat } from "../../base/formats/intl.js";
import {
  floatFormat,
  parseSpecifier,
  shortFormat,
  significand,
  stepFormat,
  withType,
  type NumberFormat,
} from "../../base/formats/number.js";
import { instantOf } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import { probe } from "../../base/labels/truth.js";
import { valueWriter, type DateDetail } from "../../base/labels/value.js";
import { withMoreDigits } from "../../base/labels/wordings.js";
import { clamp, smallest } from "../../base/numbers.js";
import { isRecord } from "../../base/objects.js";
import { hasOwnFormat } from "../../base/scales/own.js";
import { toValue, type ScaleInfo } from "../../base/scales/read.js";
import { power } from "../../base/ticks/powers.js";
import { commonUnit, DURATIONS, startOf, UNITS, type Unit } from "../../base/time/intervals.js";
import { indexAmong, pixelOf, valueOn } from "./track.js";

// The detail that a pointer calls for: as much as a pixel tells apart, or all of it.
// The axis's format is used where it shows that much.

/** Numbers whose last digit is at least this large are abbreviated, and those with one this small take an exponent. */
const PLAIN_STEPS = { least: 1e-9, most: 1e4 };
/** The most that `toPrecision` is asked for; further digits are the noise of binary fractions. */
const MOST_DIGITS = 15;

/** How far the value moves over one pixel. */
function resolutionAt(scale: ScaleInfo, value: unknown): number {
  const pixel = pixelOf(scale, value);
  const move = (pixels: number): number =>
    Math.abs(Number(valueOn(scale, pixel + pixels)) - Number(value));
  // One side may lie across a cut, or past the end of a clamped scale.
  const finest = smallest([-1, 1], (pixels) => move(pixels) || Infinity);
  return finest < Infinity ? finest : 0;
}

/** Whether a format writes a value otherwise than those `step` before and after it. */
function tellsApart(
  write: (value: number) => string | undefined,
  value: number,
  step: number,
): boolean {
  const text = write(value);
  return !!text && text !== write(value - step) && text !== write(value + step);
}

/** The axis's own format for numbers, with the digits that `step` needs unless it sets its own. */
function numberFormat(writing: Writing, value: number, step: number): NumberFormat {
  const { scale, locale, format } = writing;
  const size = Math.max(Math.abs(value), step);
  if (typeof format === "string") return stepFormat(locale, withType(format), step, size);
  if (format == null) {
    if (hasOwnFormat(scale)) return scale.source.tickFormat?.() as NumberFormat;
    if (step < PLAIN_STEPS.least || step >= PLAIN_STEPS.most)
      return shortFormat(locale, size, size);
  }
  const write = valueWriter(writing, [value, value + step], {
    number: () => ({ decimals: precisionFixed(step), keepsZeros: true }),
  });
  return (number) => probe(write, number, 0) ?? "";
}

function roundTo(value: number, step: number): number {
  return +(Math.round(value / step) * step).toPrecision(MOST_DIGITS) + 0;
}

/** The place of the last digit that a pixel tells apart. Whole digits are written in any case, unless a prefix can stand for them. */
function placeOfPixel({ format }: Writing, resolution: number): number {
  // A pixel that is worth exactly 0.1 may come out a hair under it.
  const place = power(10, Math.floor(Math.log10(resolution) + 1e-6));
  const abbreviates =
    format == null ? place >= PLAIN_STEPS.most : typeof format !== "string" || /[se]$/.test(format);
  return abbreviates ? place : Math.min(1, place);
}

/** Such a format would pad a rounded value with zeros that are not true. */
function fixesDigits(format: Writing["format"]): boolean {
  if (isIntlNumberFormat(format)) return !!format.resolvedOptions().minimumFractionDigits;
  return typeof format === "string" && parseSpecifier(format).precision != null;
}

function numberReadout(writing: Writing, value: number, isExact: boolean): string {
  const lastPlace = value ? Math.min(1, power(10, significand(value)[1])) : 1;
  const resolution = isExact ? 0 : resolutionAt(writing.scale, value);
  const { scale, format, locale } = writing;
  // A scale with units of its own, such as bytes, rounds in them.
  if (format == null && scale.extension.format)
    return scale.extension.format([value], locale, resolution || undefined)(value);
  const step = resolution ? placeOfPixel(writing, resolution) : lastPlace;
  const rounded = resolution ? roundTo(value, step) : value;
  const write = numberFormat(writing, rounded, step);
  if (tellsApart(write, rounded, step)) return write(fixesDigits(format) ? value : rounded);
  const finer = withMoreDigits(writing);
  const text = (finer ? numberFormat(finer, rounded, step) : write)(rounded);
  // A function may look up the labels of ticks, and have none for what lies between.
  return text || floatFormat(locale)(rounded);
}

/** The coarsest unit that a pixel moves a date by. A week is written as its day. */
function unitOfPixel(scale: ScaleInfo, value: unknown): Unit {
  const resolution = resolutionAt(scale, value);
  return (
    UNITS.findLast((unit) => unit !== "week" && DURATIONS[unit] <= resolution) ?? "millisecond"
  );
}

/** A time with only those decimals of a second that a pixel tells apart. */
function toFraction(
  write: (instant: number, index: number) => string,
  instant: number,
  resolution: number,
): string {
  // A date is a whole number of milliseconds, so a pixel may come out one short.
  const spare = clamp(Math.floor(Math.log10(resolution + 1)), 0, 2);
  const text = write(Math.floor(instant / 10 ** spare) * 10 ** spare, 0);
  return text.replace(/[.,]\d{3}(?!\d)/, (decimals) => decimals.slice(0, decimals.length - spare));
}

function dateReadout(
  writing: Writing,
  value: unknown,
  peers: readonly unknown[] | undefined,
  form?: DateDetail["form"],
): string {
  const { scale, calendar, format } = writing;
  const instant = instantOf(writing, value);
  const instants = peers?.map((peer) => instantOf(writing, peer));
  const unit = instants ? commonUnit([instant, ...instants], calendar) : unitOfPixel(scale, value);
  // An object of specifiers writes each tick in the context of the others.
  if (format != null && !isRecord(format)) {
    const write = valueWriter(writing, [value]);
    const textAt = (shift: number): string | undefined =>
      probe(write, toValue(scale, startOf(unit, instant, calendar, shift)), 0);
    if (tellsApart(textAt, 0, 1)) return write(value, 0);
  }
  // "3 PM" would pass for a moment in that hour.
  const shown = instants && unit === "hour" ? "minute" : unit;
  const detail = { date: () => ({ unit: shown, form }) };
  const write = valueWriter({ ...writing, format: undefined }, [instant], detail);
  const hasFraction = !instants && unit === "millisecond";
  return hasFraction ? toFraction(write, instant, resolutionAt(scale, value)) : write(instant, 0);
}

/**
 * A value in the axis's format, locale and zone. It is exact if it has `peers`, which are other values
 * of the same data: they tell whether midnight on January 1 stands for an hour, a day or a year.
 */
export function readout(writing: Writing, value: unknown, peers?: readonly unknown[]): string {
  const { scale, temporal } = writing;
  if (scale.discrete)
    return valueWriter(writing, scale.domain)(value, indexAmong(scale.domain, value));
  return temporal
    ? dateReadout(writing, value, peers)
    : numberReadout(writing, Number(value), !!peers);
}

/** A shorter readout for a badge, if the axis's span settles the date or the year of a time of day. */
export function briefReadout(
  writing: Writing,
  value: unknown,
  peers?: readonly unknown[],
): string | undefined {
  const span = writing.scale.max - writing.scale.min;
  if (!writing.temporal || !(span < DURATIONS.year)) return undefined;
  return dateReadout(writing, value, peers, span <= DURATIONS.day ? "clock" : "yearless");
}
