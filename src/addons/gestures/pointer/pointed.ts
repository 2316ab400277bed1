"use client";
import { useMemo } from "react";
import type { LabelFormat } from "../../../base/labels/label.js";
import { inFormat } from "../../../base/labels/value.js";
import { clamp } from "../../../base/numbers.js";
import { toValue, type ScaleInfo } from "../../../base/scales/read.js";
import { readList, readNumbers, readValue } from "../../../base/ticks/readers.js";
import type { TickSource } from "../../../base/ticks/source.js";
import { growthOf } from "../keys.js";
import { readout } from "../readout.js";
import { firstIndex, identityOf, nearestIndex, pixelOf, valueOn, type Track } from "../track.js";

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

/** What a pointer shows. */
export interface Pointed {
  value: unknown;
  pixel: number;
  /** The value in full, for screen readers. */
  text: string;
  /** The value without what the axis says anyway. */
  brief: string;
}

/** The stops of a pointer: all of them, and those in the domain. */
export interface Snapping {
  all: Stops;
  visible: Stops;
}

/** A value may pass an end by so many pixels, from rounding, and still be on the axis. */
const END_SLACK = 0.01;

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

function isOnAxis(scale: ScaleInfo, value: unknown): boolean {
  const pixel = pixelOf(scale, value);
  // A clamped scale gives every value a pixel.
  const slack = (END_SLACK * (scale.max - scale.min)) / scale.length;
  const isInDomain =
    scale.discrete || (Number(value) >= scale.min - slack && Number(value) <= scale.max + slack);
  return isInDomain && pixel >= scale.low - 1 && pixel <= scale.high + 1;
}

/** What a pointer shows for a value, which may come from a chart with other data: the nearest of its own stops. */
export function pointedAt(
  track: Track,
  snapping: Snapping | undefined,
  given: unknown,
  format: LabelFormat<unknown> | undefined,
): Pointed | undefined {
  const { scale, writing } = track;
  if (given === null || !scale.length) return undefined;
  const read = readValue(writing, given, "value");
  if (!isOnAxis(scale, read)) return undefined;
  const value = snapping ? valueUnder(track, snapping, pixelOf(scale, read)) : read;
  if (value === null) return undefined;
  const pixel = pixelOf(scale, value);
  if (format != null) {
    const text = inFormat({ ...writing, format }, [value])(value, 0);
    return { value, pixel, text, brief: text };
  }
  const peers = snapping && sampleOf(snapping.all);
  const text = readout(writing, value, { peers });
  return { value, pixel, text, brief: readout(writing, value, { peers, isBrief: true }) };
}

/**
 * What each axis of a track writes in a badge: the scale's own, and those that show it in other units.
 * If only those have labels, a pointer that `hasFormat` of its own writes there too.
 */
export function shownOnAxes(
  track: Track,
  pointed: Pointed,
  badge: boolean | undefined,
  hasFormat: boolean,
): (Pointed & { axis: Track })[] {
  const { converted = [] } = track;
  const isLabelled = !!track.layout?.labels.length;
  const others = converted.flatMap((axis) => {
    const value = axis.styling.options.convert?.to(pointed.value);
    const own = hasFormat && !isLabelled ? pointed : pointedAt(axis, undefined, value, undefined);
    return own ? { ...own, pixel: pointed.pixel, axis } : [];
  });
  if (badge === false) return [];
  return isLabelled || (badge && !converted.length)
    ? [{ ...pointed, axis: track }, ...others]
    : others;
}

/** The stops that `snap` lists. A discrete scale stops at its categories in any case. */
export function useSnapping(
  { scale, writing }: Track,
  snap: ArrayLike<unknown> | undefined,
): Snapping | undefined {
  if (snap != null) readList(snap, "snap");
  const sorted = useMemo(
    () => (snap && !scale.discrete ? sortedStops(writing, snap) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only these decide how values are read, so a zoom sorts nothing
    [snap, snap?.length, scale.type, writing.temporal, writing.calendar.zone],
  );
  return useMemo(() => {
    if (!scale.discrete) return sorted && { all: sorted, visible: visibleStops(scale, sorted) };
    const categories = categoryStops(writing, snap);
    return { all: categories, visible: categories };
  }, [scale, writing, snap, sorted]);
}
