import type { LabelFormat } from "../../labels/label.js";
import { valueWriter } from "../../labels/value.js";
import type { ScaleInfo } from "../../scales/read.js";
import { readValue } from "../../ticks/readers.js";
import { briefReadout, readout } from "../readout.js";
import type { Track } from "../track.js";
import { pixelOf, valueOn } from "../valueAt.js";
import { nearestStop, sampleOf, type Stops } from "./stops.js";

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
    const text = valueWriter({ ...writing, format }, [value])(value, 0);
    return { value, pixel, text, brief: text };
  }
  const peers = snapping && sampleOf(snapping.all);
  const text = readout(writing, value, peers);
  return { value, pixel, text, brief: briefReadout(writing, value, peers) ?? text };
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
