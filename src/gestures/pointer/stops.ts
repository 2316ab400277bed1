import { toValue, type ScaleInfo } from "../../scales/read.js";
import { clamp } from "../../shared/numbers.js";
import { readNumbers, readValue } from "../../ticks/readers.js";
import type { TickSource } from "../../ticks/source.js";
import { growthOf } from "../arrowKeys.js";
import { firstIndex, nearestIndex } from "../halving.js";
import { identityOf, type Track } from "../track.js";
import { pixelOf } from "../valueAt.js";

/** Values to stop at, from the least to the greatest or from the first category to the last. */
export interface Stops {
  length: number;
  at(index: number): unknown;
}

/** A longer list is taken to be in order if this many of its values are, and is never read in full. */
const PROBES = 64;
const READ_IN_FULL = 10_000;

/** The direction of a long list whose probes are all in order, or else 0. */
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

/** The values of a continuous scale in order. It does not depend on the domain, so it outlasts a zoom. */
export function sortedStops(source: TickSource, values: ArrayLike<unknown>): Stops {
  const { length } = values;
  const valueAt = (index: number): unknown => readValue(source, values[index], "snap");
  /** A missing value counts as the one before it, which keeps the order. The first is a probe, and so is there. */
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

/** Where the keys stop on a continuous scale without `snap`: at the axis's ticks, and at its ends. */
export function tickStops({ scale, writing, layout }: Track): Stops {
  const marks = layout ? [...layout.ticks, ...layout.grid, ...layout.labels] : [];
  const ticks = marks.length
    ? marks.map(({ datum }) => datum.value)
    : (scale.source.ticks?.() ?? []);
  return visibleStops(scale, sortedStops(writing, [scale.min, ...ticks, scale.max]));
}

export const nearestStop = (scale: ScaleInfo, { length, at }: Stops, pixel: number): number =>
  nearestIndex(length, (index) => pixelOf(scale, at(index)), pixel);

/** The stop that is `steps` from a value, which need not be one itself. Without a value, it counts from an end. */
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

/** Where among all stops a few are taken from, to tell how fine the data are. They are uneven, so as to match no period. */
const SAMPLE_SHARES = [0, 0.13, 0.37, 0.71, 1];

/** A few stops from all over, with their neighbours. */
export const sampleOf = ({ length, at }: Stops): unknown[] =>
  SAMPLE_SHARES.map((share) => Math.floor(share * (length - 1)))
    .flatMap((index) => [index, index + 1])
    .filter((index) => index >= 0 && index < length)
    .map((index) => at(index));
