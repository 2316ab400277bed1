import { isShortened } from "../../../axis/marks/mark.js";
import { toText, type LabelFormat } from "../../../base/labels/label.js";
import { inFormat } from "../../../base/labels/value.js";
import type { ScaleInfo } from "../../../base/scales/read.js";
import { readValue } from "../../../base/ticks/readProps.js";
import { readout } from "../readout.js";
import type { Track } from "../track.js";
import { identityOf, pixelOf } from "../values.js";
import { sampleOf, valueUnder, type Snapping } from "./stops.js";

// What a pointer shows for a value: where its line is, and what it says on each axis.

/** What a pointer shows. */
export interface Pointed {
  value: unknown;
  pixel: number;
  /** The value in full, for screen readers. */
  text: string;
  /** The value for the badge, which may leave a day or a year to the labels. */
  brief: string;
}

/** A value may pass an end by so many pixels, from rounding, and still be on the axis. */
const END_SLACK = 0.01;

function isOnAxis(scale: ScaleInfo, value: unknown): boolean {
  const pixel = pixelOf(scale, value);
  // A clamped scale gives every value a pixel, so the domain has to be checked too.
  const slack = (END_SLACK * (scale.max - scale.min)) / scale.length;
  const isInDomain =
    scale.discrete || (Number(value) >= scale.min - slack && Number(value) <= scale.max + slack);
  return isInDomain && pixel >= scale.low - 1 && pixel <= scale.high + 1;
}

/**
 * What a pointer shows for a value, if that is on the axis. The value may come from a linked chart
 * with other data, so it is moved to the nearest stop of this one.
 */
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
  return describePoint(track, snapping, value, format);
}

/** The place and the texts of a value, which need not be on the axis. */
export function describePoint(
  { scale, writing }: Track,
  snapping: Snapping | undefined,
  value: unknown,
  format: LabelFormat<unknown> | undefined,
): Pointed {
  const pixel = pixelOf(scale, value);
  if (format != null) {
    const text = inFormat({ ...writing, format }, [value])(value, 0);
    return { value, pixel, text, brief: text };
  }
  const peers = snapping && sampleOf(snapping.all);
  const text = readout(writing, value, { peers, isSpoken: true });
  return { value, pixel, text, brief: readout(writing, value, { peers, isBrief: true }) };
}

/** Whether a category's label already says all that its badge would. */
export const repeatsLabel = ({ layout }: Track, { value, brief }: Pointed): boolean =>
  !!layout?.labels.some(
    (label) =>
      identityOf(label.datum.value) === identityOf(value) &&
      !isShortened(label) &&
      toText(label.datum.label) === brief,
  );

/**
 * The badges of a pointer: one on the scale's own axis, and one on each axis that shows it in other
 * units. The pointer's own `format` writes the first. If only converted axes have labels, it writes
 * theirs.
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
