import { roundToStep, unitOfStep } from "../../base/labels/value.js";
import type { Writing } from "../../base/labels/label.js";
import { smallest } from "../../base/numbers.js";
import { toValue, type ScaleInfo } from "../../base/scales/read.js";
import { DURATIONS, startOf, type Unit } from "../../base/time/intervals.js";
import { pixelOf, valueOn } from "./values.js";

// How finely a gesture tells values apart. The eye follows a mouse from pixel to pixel. Keys and
// speech have a coarser grain: over three months they go by days, and over an hour by minutes.

/** How far the value moves over one pixel, or 0 if it does not. */
export function stepOfPixel(scale: ScaleInfo, value: unknown): number {
  const pixel = pixelOf(scale, value);
  const move = (pixels: number): number =>
    Math.abs(Number(valueOn(scale, pixel + pixels)) - Number(value));
  // Both neighbours are tried, as one may lie across a break, or past the end of a clamped scale.
  const finest = smallest([-1, 1], (pixels) => move(pixels) || Infinity);
  return finest < Infinity ? finest : 0;
}

/** A time axis has at least this many grains. */
const LEAST_GRAINS = 25;
/** A key moves an edge by at least this share of a continuous axis. */
const KEY_SHARE = 0.01;

/** The unit that keys go by on a time axis. */
const grainOf = ({ min, max }: ScaleInfo): Unit => unitOfStep((max - min) / LEAST_GRAINS);

/** The unit that a time is spoken in. However long the axis, a date keeps its day. */
export const spokenUnit = (scale: ScaleInfo): Unit =>
  unitOfStep(Math.min(DURATIONS[grainOf(scale)], DURATIONS.day));

/** The pixels of one key's step on a continuous scale. On a time axis it is whole grains. */
export function pixelsPerKey({ scale, temporal }: Writing): number {
  if (!temporal) return KEY_SHARE * scale.length;
  const share = DURATIONS[grainOf(scale)] / (scale.max - scale.min);
  return Math.max(1, Math.round(KEY_SHARE / share)) * share * scale.length;
}

/** The round value nearest to one that a key has reached. An end of the axis stays as it is. */
export function toGrain(writing: Writing, value: unknown): unknown {
  const { scale, temporal, calendar } = writing;
  const number = Number(value);
  if (scale.discrete || number <= scale.min || number >= scale.max) return value;
  const unit = grainOf(scale);
  const round = temporal
    ? startOf(unit, number + Math.floor(DURATIONS[unit] / 2), calendar)
    : roundToStep(number, stepOfPixel(scale, value) * pixelsPerKey(writing));
  return round >= scale.min && round <= scale.max ? toValue(scale, round) : value;
}

/** The ends of a continuous scale. Those of a time axis are moved in to times that can be said. */
export function roundEnds({ scale, temporal, calendar }: Writing): number[] {
  if (!temporal || !(scale.max > scale.min)) return [scale.min, scale.max];
  const unit = spokenUnit(scale);
  return [startOf(unit, scale.min - 1, calendar, 1), startOf(unit, scale.max, calendar)];
}
