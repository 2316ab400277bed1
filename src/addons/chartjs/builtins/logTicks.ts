import { range } from "d3-array";
import { scaleLog } from "d3-scale";
import { clamp, toFinite } from "../../../base/numbers.js";
import { readScale } from "../../../base/scales/read.js";
import type { AnyScale } from "../../../base/scales/types.js";
import { exponents, logValues, power, spansPowers } from "../../../base/ticks/powers.js";
import { scaleTicks } from "../../../base/ticks/source.js";
import type { Scale } from "../base/Scale.js";

/** The pixels between ticks that read well, along a horizontal and a vertical axis. */
const PITCH = [70, 32];

/** Beyond this ratio of the limits, no axis has room for ticks within a decade. */
export const WIDEST_SUBDIVIDED = 1e24;

/** The fewest and the most ticks to ask for, and how many times as many may come back. */
const [FEWEST_TICKS, MOST_TICKS, OVERSHOOT] = [2, 50, 1.4];

/** Rounding to this many digits removes the error of a division or a logarithm. */
export const TRUSTED_DIGITS = 14;

export const exponentOf = (value: number): number => +value.toExponential().split("e")[1];

export const isPowerOfTen = (value: number): boolean => value.toExponential().startsWith("1e");

/** Rounds to one significant digit, or to more where the limits are closer than that. */
export function roundLimit(value: number, span: number, round: (value: number) => number): number {
  const exponent = Math.min(exponentOf(value), exponentOf(span));
  const rounded = power(
    10,
    exponent,
    round(+(value / power(10, exponent)).toPrecision(TRUSTED_DIGITS)),
  );
  return rounded > 0 && rounded < Infinity ? rounded : value;
}

/**
 * The leading digits as Chart.js counts them: 200 has 2. Past the first decade, 100 has 10, because
 * it ends the decade before.
 */
export function significandOf(value: number, min: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return +digits < 2 && +exponent > exponentOf(min) ? +`${digits}e1` : +digits;
}

/** 1 to 9 times each power of ten, within the limits. */
export function wholeMultiples(min: number, max: number): number[] {
  if (max / min > WIDEST_SUBDIVIDED) return [];
  return exponents(10, min, max)
    .flatMap((exponent) => range(1, 10).map((multiple) => power(10, exponent, multiple)))
    .filter((value) => value >= min && value <= max);
}

/** The values that suit the scale's length. */
export function usualLogValues(scale: Scale): number[] {
  const { min, max } = scale;
  const room = scale.isHorizontal() ? scale.width / PITCH[0] : scale.height / PITCH[1];
  const limit = toFinite(scale.options.ticks.maxTicksLimit, Infinity);
  const count = Math.min(clamp(room, FEWEST_TICKS, MOST_TICKS), (limit - 1) / OVERSHOOT);
  const info = readScale(scaleLog([min, max], [0, 1]) as unknown as AnyScale);
  const round = spansPowers(info)
    ? logValues(info, count)
    : (scaleTicks(info, count).values as number[]);
  return round.length > 1 ? round : [min, max];
}

/** The greatest power of ten that is less than a value, if a double can hold it. */
export const decadeBelow = (value: number): number =>
  power(10, exponentOf(value) - (isPowerOfTen(value) ? 1 : 0)) || value;
