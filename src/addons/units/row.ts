import { bisectLeft } from "d3-array";
import type { Locale } from "../../base/formats/locale.js";
import { decimalsFor } from "../../base/labels/numbers.js";
import { writeNumber } from "../../base/labels/value.js";
import { gapsOf, lowMedian, smallest } from "../../base/numbers.js";

/**
 * The amounts that label one axis, taken together. Their spacing decides the unit and the digits:
 * 1,536 MiB is "1.5 GiB" among steps of 512 MiB, but stays in MiB among steps of 16.
 */
export interface Row {
  amounts: number[];
  /** The usual distance between neighbours, or 0 on an axis of one value. */
  step: number;
  /** The distance from an amount to its nearest neighbour. */
  gapAt(amount: number): number;
  /** How far rounding may move the label of an amount from its true value. */
  toleranceAt(amount: number): number;
}

/** A label may be off by this share of the gap to the next one, which is far less than a pixel. */
const GAP_SHARE = 5e-4;
/** A difference below this share of an amount is only floating-point error. */
const NOISE_SHARE = 1e-15;

/**
 * Makes a row of amounts. If there is only one, its step is `span`, the length of the whole axis.
 */
export function rowOf(given: number[], span: number): Row {
  const amounts = [...new Set(given)].sort((a, b) => a - b);
  const step = lowMedian(gapsOf(amounts)) ?? (span || 0);

  function gapAt(amount: number): number {
    const index = bisectLeft(amounts, amount);
    if (amounts[index] !== amount || amounts.length < 2) return step;
    const neighbours = amounts.slice(Math.max(0, index - 1), index + 2);
    return smallest(gapsOf(neighbours), Number);
  }

  function toleranceAt(amount: number): number {
    const size = Math.abs(amount);
    return Math.max(GAP_SHARE * Math.min(gapAt(amount), size), NOISE_SHARE * size);
  }

  return { amounts, step, gapAt, toleranceAt };
}

/** A single value takes the unit that ticks would have if they were this many resolutions apart. */
const STEPS_OF_ONE = 200;

/**
 * The row for one amount that is known only to within `resolution`, such as one under a pointer.
 */
export function rowOfOne(amount: number, resolution: number): Row {
  // An amount that is known to the byte or the millisecond is written in that unit.
  const step = resolution > 1 ? STEPS_OF_ONE * resolution : resolution;
  return { amounts: [amount], step, gapAt: () => step, toleranceAt: () => resolution / 2 };
}

/** A number with the fewest decimals that keep it within `tolerance`. */
export function writeWithin(locale: Locale, value: number, tolerance: number): string {
  return writeNumber(locale, value, { decimals: decimalsFor(value, tolerance) }, false);
}
