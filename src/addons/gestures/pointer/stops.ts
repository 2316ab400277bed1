import { clamp } from "../../../base/numbers.js";
import { toValue, type ScaleInfo } from "../../../base/scales/read.js";
import { readNumbers, readValue } from "../../../base/ticks/readProps.js";
import type { TickSource } from "../../../base/ticks/source.js";
import { roundEnds } from "../grain.js";
import type { Track } from "../track.js";
import { firstIndex, growthOf, identityOf, nearestIndex, pixelOf, valueOn } from "../values.js";

// The values that a pointer stops at: those of `snap`, the categories, or for the keys the ticks.
// `snap` may hold a million rows, so stops are read by index and searched by halving.

/** Values to stop at, from the least to the greatest or from the first category to the last. */
export interface Stops {
  length: number;
  at(index: number): unknown;
}

/** The stops of a pointer: all of them, and those in the domain. */
export interface Snapping {
  all: Stops;
  visible: Stops;
}

/** So many evenly spaced values of a long list are read, to see whether it is in order. */
const PROBES = 64;

/** A list of up to this length is read in full and sorted, so it may be in any order. */
const READ_IN_FULL = 10_000;

/** 1 if a long list seems to rise, and -1 if it seems to fall. 0 if it has to be sorted. */
function directionOf(length: number, numberAt: (index: number) => number): number {
  if (length <= READ_IN_FULL) return 0;
  const probes = Array.from({ length: PROBES + 1 }, (_, i) =>
    numberAt(Math.round((i * (length - 1)) / PROBES)),
  );
  if (!probes.every(Number.isFinite)) return 0;
  const direction = Math.sign(probes[PROBES] - probes[0]);
  return probes.every((number, i) => !i || direction * (number - probes[i - 1]) >= 0)
    ? direction
    : 0;
}

/**
 * The stops of a continuous scale, in order. They do not depend on the domain, so a zoom can keep
 * them.
 */
export function sortedStops(source: TickSource, values: ArrayLike<unknown>): Stops {
  const { length } = values;
  const valueAt = (index: number): unknown => readValue(source, values[index], "snap");
  /**
   * A missing value counts as the one before it, which keeps the list in order. The first value is
   * never missing, since `directionOf` has read it.
   */
  function presentAt(index: number): unknown {
    let value = valueAt(index);
    while (!Number.isFinite(Number(value)) && index > 0) value = valueAt(--index);
    return value;
  }

  const direction = directionOf(length, (index) => Number(valueAt(index)));
  if (direction)
    return { length, at: (index) => presentAt(direction > 0 ? index : length - 1 - index) };
  const numbers = readNumbers(source, values, "snap");
  return { length: numbers.length, at: (index) => toValue(source.scale, numbers[index]) };
}

/** The part of sorted stops that is in the domain. */
export function visibleStops({ min, max }: ScaleInfo, { length, at }: Stops): Stops {
  const first = firstIndex(length, (index) => Number(at(index)) >= min);
  const end = firstIndex(length, (index) => Number(at(index)) > max);
  return { length: end - first, at: (index) => at(first + index) };
}

/** A discrete scale's categories, or those of them that are in `only`. */
export function categoryStops(source: TickSource, only: ArrayLike<unknown> | undefined): Stops {
  const { domain, type, position } = source.scale;
  const wanted =
    only && new Set(Array.from(only, (value) => identityOf(readValue(source, value, "snap"))));
  const values = domain.filter((value) => !wanted || wanted.has(identityOf(value)));
  if (type === "ordinal")
    values.sort((a, b) => growthOf(source.scale) * (position(a) - position(b)));
  return { length: values.length, at: (index) => values[index] };
}

/**
 * Where the keys stop on a continuous scale without `snap`: at the axis's ticks, and at its ends.
 */
export function tickStops({ scale, writing, layout }: Track): Stops {
  const marks = layout ? [...layout.ticks, ...layout.grid, ...layout.labels] : [];
  const ticks = marks.length
    ? marks.map(({ datum }) => datum.value)
    : (scale.source.ticks?.() ?? []);
  return visibleStops(scale, sortedStops(writing, [...ticks, ...roundEnds(writing)]));
}

const nearestStop = (scale: ScaleInfo, { length, at }: Stops, pixel: number): number =>
  nearestIndex(length, (index) => pixelOf(scale, at(index)), pixel);

/** The value that a pointer at a pixel takes, or null if there is none to stop at. */
export function valueUnder(
  { scale }: Track,
  snapping: Snapping | undefined,
  pixel: number,
): unknown {
  if (!snapping) return valueOn(scale, pixel);
  const index = nearestStop(scale, snapping.visible, pixel);
  return index < 0 ? null : snapping.visible.at(index);
}

/** A value of a continuous scale, or the first or the last stop if it lies beyond them. */
export function withinStops({ length, at }: Stops, value: unknown): unknown {
  return length ? clamp(Number(value), Number(at(0)), Number(at(length - 1))) : null;
}

/**
 * The stop that is so many `steps` from a value, which may lie between stops. With no value, it
 * counts from the first or the last.
 */
export function stopFrom(scale: ScaleInfo, stops: Stops, value: unknown, steps: number): unknown {
  const { length, at } = stops;
  const stop = (index: number): unknown => (length ? at(clamp(index, 0, length - 1)) : null);
  if (value === null) return stop(steps > 0 ? steps - 1 : length + steps);
  if (scale.discrete) return stop(nearestStop(scale, stops, pixelOf(scale, value)) + steps);
  // A value may be listed many times, and a step passes them all.
  if (steps > 0)
    return stop(firstIndex(length, (index) => Number(at(index)) > Number(value)) + steps - 1);
  return stop(firstIndex(length, (index) => Number(at(index)) >= Number(value)) + steps);
}

/**
 * Where in the list samples are taken. Even spacing might hit only the Januaries of monthly data.
 */
const SAMPLE_SHARES = [0, 0.13, 0.37, 0.71, 1];

/**
 * A few stops from all over, with their neighbours. They show whether dates are hours, days or
 * years.
 */
export const sampleOf = ({ length, at }: Stops): unknown[] =>
  SAMPLE_SHARES.map((share) => Math.floor(share * (length - 1)))
    .flatMap((index) => [index, index + 1])
    .filter((index) => index >= 0 && index < length)
    .map((index) => at(index));
