import { bisectLeft, range } from "d3-array";
import { gapsOf, largest, lowMedian, smallest } from "../numbers.js";
import type { TickValues } from "../scales/extension.js";

// Ways to pick some of a row of ticks. Each gives lists of indices, the longest first.

/** Small strides are each tried. Large ones grow by this factor, which bounds the work. */
const GROWTH = 1.15;
/** A gap below this share of the usual one has been squeezed, as by a cut in the scale. */
const SQUEEZED_SHARE = 0.6;
/** Gaps count as even up to this ratio, which allows for the lengths of months. */
const EVEN_RATIO = 1.25;

export function isEven(pixels: number[]): boolean {
  const gaps = gapsOf(pixels);
  return largest(gaps, Number) <= EVEN_RATIO * smallest(gaps, Number);
}

/** Every `stride`th index below `count`, in step with `anchor`. */
export const everyNth = (count: number, stride: number, anchor = 0): number[] =>
  range(anchor % stride, count, stride);

/** Puts the last index in the place of the one nearest to it. */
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

/** The ends, and the ticks between that keep `pitch` pixels apart. Of two that do not, the later stays. */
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

/** Thins by pixel, which suits ticks at any distances: ever wider apart, from `pitch` on. */
export function* everWider(pixels: number[], pitch: number): Generator<number[]> {
  const widest = GROWTH * Math.max(1, pitch, Math.abs(pixels[pixels.length - 1] - pixels[0]));
  let count = pixels.length;
  for (let least = Math.max(1, pitch); count > 1 && least <= widest; least *= GROWTH) {
    const indices = spaced(pixels, least);
    if (indices.length < count) yield indices;
    count = Math.min(count, indices.length);
  }
}

/** The ticks without those that are squeezed against a neighbour, if only a few are. */
export function unsqueezed(pixels: number[]): number[] | undefined {
  const gaps = gapsOf(pixels);
  const usual = lowMedian(gaps);
  const kept = spaced(pixels, SQUEEZED_SHARE * usual);
  const mostlyEven =
    gaps.filter((gap) => Math.abs(gap - usual) < (EVEN_RATIO - 1) * usual).length > gaps.length / 2;
  return kept.length < pixels.length && mostlyEven ? kept : undefined;
}

/**
 * For each set of round values, the indices of the `keys` that stand for them. Those stay with
 * their values when the domain moves. Keys are in order, up or down. If `nearly`, the next key
 * stands for a value that is missing, as a Monday does for a month that opens on a Sunday.
 */
export function* landmarks(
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
