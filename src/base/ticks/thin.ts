import { bisectLeft, range } from "d3-array";
import { gapsOf, largest, lowMedian, smallest } from "../numbers.js";
import type { TickValues } from "../scales/extension.js";

// Ways to keep only some of a row of ticks. They give indices into the row. Those that offer
// several ways start with the one that keeps most. A stride of 3 keeps every third tick.

/** Strides grow by this factor, and at least by one, so that few are tried on a very long row. */
const GROWTH = 1.15;
/**
 * A gap below this share of the usual one counts as squeezed, as one beside a break in the scale
 * is.
 */
const SQUEEZED_SHARE = 0.6;
/** Gaps count as even up to this ratio, which allows for the lengths of months. */
const EVEN_RATIO = 1.25;

export function isEven(pixels: number[]): boolean {
  const gaps = gapsOf(pixels);
  return largest(gaps, Number) <= EVEN_RATIO * smallest(gaps, Number);
}

/** Every `stride`th index below `count`, starting so that `anchor` would be among them. */
export const everyNth = (count: number, stride: number, anchor = 0): number[] =>
  range(anchor % stride, count, stride);

/**
 * Makes a list of indices end at `last`, which replaces the final one: [0, 3, 6] becomes [0, 3, 7].
 */
export const endingAt = (indices: number[], last: number): number[] =>
  indices.at(-1) === last ? indices : [...indices.slice(0, Math.max(1, indices.length - 1)), last];

/** The strides from `least` on, up to one that leaves a single tick of `count`. */
export function* strides(least: number, count: number): Generator<number> {
  for (
    let stride = least;
    stride < count;
    stride = Math.max(stride + 1, Math.floor(stride * GROWTH))
  )
    yield stride;
  yield Math.max(1, count);
}

/**
 * Keeps the first tick, and the others that are `pitch` pixels apart. It works back from the last,
 * so that both ends stay if they have room.
 */
export function spaced(pixels: number[], pitch: number): number[] {
  const kept: number[] = [];
  let next = Infinity;
  for (let i = pixels.length - 1; i > 0; i--) {
    if (Math.abs(pixels[i] - next) < pitch || Math.abs(pixels[i] - pixels[0]) < pitch) continue;
    kept.push(i);
    next = pixels[i];
  }
  return [0, ...kept.reverse()];
}

/** Thins ticks that are unevenly spaced: first to `pitch` pixels apart, and then ever wider. */
export function* everWider(pixels: number[], pitch: number): Generator<number[]> {
  const widest = GROWTH * Math.max(1, pitch, Math.abs(pixels[pixels.length - 1] - pixels[0]));
  let count = pixels.length;
  for (let least = Math.max(1, pitch); count > 1 && least <= widest; least *= GROWTH) {
    const indices = spaced(pixels, least);
    if (indices.length < count) yield indices;
    count = Math.min(count, indices.length);
  }
}

/**
 * Drops the few ticks of an otherwise even row that are squeezed against a neighbour. It gives
 * nothing if there are none, or if the row is uneven throughout.
 */
export function unsqueezed(pixels: number[]): number[] | undefined {
  const gaps = gapsOf(pixels);
  const usual = lowMedian(gaps);
  const kept = spaced(pixels, SQUEEZED_SHARE * usual);
  const mostlyEven =
    gaps.filter((gap) => Math.abs(gap - usual) < (EVEN_RATIO - 1) * usual).length > gaps.length / 2;
  return kept.length < pixels.length && mostlyEven ? kept : undefined;
}

/**
 * Thins a row to round values: of the years 2003 to 2021, it keeps 2005, 2010, 2015 and 2020.
 * Unlike every fifth tick, these keep their labels while the domain moves.
 *
 * `keys` are the row's values as numbers, in either order. Each of `rounds` gives one list of
 * indices, if the row has all its values. With `nearly`, a missing value is replaced by the next
 * one, as Monday the 2nd stands for a month that starts on a Sunday.
 */
export function* roundSubsets(
  keys: number[],
  rounds: Iterable<TickValues>,
  nearly?: boolean,
): Generator<number[]> {
  const last = keys.length - 1;
  const descending = keys[0] > keys[last];
  const ascending = descending ? [...keys].reverse() : keys;
  for (const { values } of rounds) {
    const wanted = values
      .map(Number)
      .filter((value) => value >= ascending[0] && value <= ascending[last]);
    const found = wanted.map((value) => bisectLeft(ascending, value));
    const matches = nearly
      ? new Set(found).size === found.length
      : found.every((index, i) => ascending[index] === wanted[i]);
    if (!matches || found.length < 2 || found.length > last) continue;
    yield found.map((index) => (descending ? last - index : index)).sort((a, b) => a - b);
  }
}
