import { isIntlNumberFormat } from "../../base/formats/intl.js";
import {
  floatFormat,
  parseSpecifier,
  significand,
  stepFormat,
  withType,
  type NumberFormat,
} from "../../base/formats/number.js";
import { probe } from "../../base/labels/checkTruth.js";
import { instantOf, type OwnFormat } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import { isOpenMoney } from "../../base/labels/numbers.js";
import {
  briefForm,
  decimalsOfStep,
  inFormat,
  roundToStep,
  showToStep,
  unitOfStep,
} from "../../base/labels/value.js";
import { withMoreDigits } from "../../base/labels/wordings.js";
import { isRecord } from "../../base/objects.js";
import { hasOwnFormat } from "../../base/scales/overrides.js";
import { toValue } from "../../base/scales/read.js";
import { power } from "../../base/ticks/powers.js";
import { commonUnit, DURATIONS, startOf, startsUnit } from "../../base/time/intervals.js";
import { spokenUnit, stepOfPixel } from "./grain.js";
import { indexAmong } from "./values.js";

// Writes the value at a pointer, or at an end of a brush or a selection. The digits follow the rule
// in base/labels/value.ts. This file finds the step for it, which is what one pixel is worth, and
// tests whether the axis's own format is fine enough: "%Y" suits ticks, but not a pointer on a day.

/** Whether the text of a value differs from those one step before (-1) and after (1) it. */
function tellsApart(textAt: (steps: number) => string | undefined): boolean {
  const text = textAt(0);
  return !!text && text !== textAt(-1) && text !== textAt(1);
}

/** Whether a format always writes so many decimals. It would pad 12.3 to an untrue "12.300". */
function fixesDigits(format: Writing["format"]): boolean {
  if (isIntlNumberFormat(format)) return !!format.resolvedOptions().minimumFractionDigits;
  return typeof format === "string" && parseSpecifier(format).precision != null;
}

/** The axis's format, with the digits that `step` needs unless it sets its own. */
function formatForStep(writing: Writing, value: number, step: number): NumberFormat {
  const { locale, format } = writing;
  if (typeof format === "string")
    return stepFormat(locale, withType(format), step, Math.max(Math.abs(value), step));
  const write = inFormat(writing, [value, value + step]);
  return (number) => probe(write, number, 0) ?? "";
}

/** A number in the axis's format, which gets more digits if it has too few for the step. */
function numberInFormat(writing: Writing, value: number, finest: number): string {
  const { format, locale } = writing;
  // Whole digits are rounded away only if the format may abbreviate them, as in "1.2M".
  const mayAbbreviate = typeof format !== "string" || /[se]$/.test(format);
  const step = power(10, -decimalsOfStep(mayAbbreviate ? finest : Math.min(1, finest)));
  const rounded = roundToStep(value, step);
  const write = formatForStep(writing, rounded, step);
  if (tellsApart((steps) => write(rounded + steps * step)))
    return write(fixesDigits(format) ? value : rounded);
  const text = formatForStep(withMoreDigits(writing) ?? writing, rounded, step)(rounded);
  // A function may look up the labels of ticks, and have none for what lies between them.
  return text || floatFormat(locale)(rounded);
}

const CENT = 0.01;
/** Money is read in fractions of a coin only where a coin is wider than this many pixels. */
const MOST_COIN_PIXELS = 4;

/** The step for an axis of money, which reads $41.23 where a pixel would give 41.2 or 41.235. */
function toCoin({ format }: Writing, step: number): number {
  const coin = isOpenMoney(format) ? CENT : (format as OwnFormat).coin;
  return coin && step < 1 && step * MOST_COIN_PIXELS >= coin ? coin : step;
}

function numberReadout(writing: Writing, value: number, { peers, isSpoken }: Reading): string {
  const { scale, format, locale } = writing;
  const pixelStep = peers ? 0 : stepOfPixel(scale, value);
  const lastPlace = value ? Math.min(1, power(10, significand(value)[1])) : 1;
  const step = pixelStep || lastPlace;
  if (format != null) return numberInFormat(writing, value, toCoin(writing, step));
  // A scale with units of its own, such as bytes, rounds in those units.
  if (scale.extension.format)
    return scale.extension.format([value], locale, pixelStep || undefined)(value);
  if (!hasOwnFormat(scale)) return showToStep(writing, value, { step, keepsZeros: !isSpoken });
  const ownFormat = scale.source.tickFormat?.() as Writing["format"];
  return numberInFormat({ ...writing, format: ownFormat }, value, step);
}

/**
 * The step of a time that is not one of the data. A badge has what a pixel tells apart, unless the
 * time is round, as one from the keys is: "Sep 1" then needs no "12 AM".
 */
function stepOfFreeTime({ scale, calendar }: Writing, instant: number, isSpoken?: boolean): number {
  const unit = spokenUnit(scale);
  const isCoarse = isSpoken || startsUnit(unit, instant, calendar);
  return Math.max(stepOfPixel(scale, toValue(scale, instant)), isCoarse ? DURATIONS[unit] : 0);
}

function dateReadout(writing: Writing, value: unknown, reading: Reading): string {
  const { peers, isBrief, isSpoken } = reading;
  const { scale, calendar, format } = writing;
  const instant = instantOf(writing, value);
  const instants = peers && [instant, ...peers.map((peer) => instantOf(writing, peer))];
  const exactUnit = instants && commonUnit(instants, calendar);
  const step = exactUnit ? DURATIONS[exactUnit] : stepOfFreeTime(writing, instant, isSpoken);
  const unit = exactUnit ?? unitOfStep(step);
  // An object of specifiers is of no use here, since it writes each tick to suit its neighbours.
  if (format != null && !isRecord(format)) {
    const write = inFormat(writing, [value]);
    const textAt = (steps: number): string | undefined =>
      probe(write, toValue(scale, startOf(unit, instant, calendar, steps)), 0);
    if (tellsApart(textAt)) return write(value, 0);
  }
  return showToStep(writing, instant, {
    // An exact "3 PM" would pass for any moment in that hour, so it is written as "3:00 PM".
    step: exactUnit === "hour" ? DURATIONS.minute : step,
    form: isBrief ? briefForm(scale) : undefined,
  });
}

interface Reading {
  /**
   * Other values of the same data. With them, the value is written exactly and not to the pixel.
   * They tell whether midnight on January 1 stands for an hour, a day or a year.
   */
  peers?: readonly unknown[];
  /** Whether a time may leave its day or its year to the labels, as it does in a badge. */
  isBrief?: boolean;
  /** Whether it is for a listener, who wants fewer digits than a badge has. */
  isSpoken?: boolean;
}

/** A value in the axis's format, locale and zone. */
export function readout(writing: Writing, value: unknown, reading: Reading = {}): string {
  const { discrete, domain } = writing.scale;
  if (discrete) return inFormat(writing, domain)(value, indexAmong(domain, value));
  return writing.temporal
    ? dateReadout(writing, value, reading)
    : numberReadout(writing, Number(value), reading);
}
