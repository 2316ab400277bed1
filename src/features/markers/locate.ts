import { NO_DATUM } from "../../axis/marks/mark.js";
import type { Channels } from "../../axis/marks/styling.js";
import type { Draft, Typesetter } from "../../axis/marks/typesetter.js";
import type { AxisSummary } from "../../axis/props/axisProps.js";
import type { Options } from "../../axis/props/resolve.js";
import { AxisError } from "../../base/errors.js";
import type { Writing } from "../../base/labels/label.js";
import { writeAlone } from "../../base/labels/value.js";
import { clamp, toFinite } from "../../base/numbers.js";
import { isObject } from "../../base/objects.js";
import { outToPlot, type ScaleInfo } from "../../base/scales/read.js";
import { readValue } from "../../base/ticks/readProps.js";
import type { TickSource } from "../../base/ticks/source.js";
import type { AxisMarker } from "./props.js";

// Reads the `markers` prop, finds the pixels of each marker, and puts it in words.

/** A marker that lies on the axis. Its `key` is its index in the `markers` prop. */
export interface Located {
  key: string;
  marker: AxisMarker;
  /** Its value, or for a band the two that it was given. */
  values: unknown[];
  /** Its pixels along the axis, the lower first. They are the same for a line. */
  from: number;
  to: number;
  /** Its values as its badge writes them. */
  written: string[];
  /** What a `description` function is told of it. */
  summary: MarkerSummary;
}

/**
 * Whether a value is within the domain, and not cut out of it. The pixel does not tell, since a
 * clamped scale gives one for any value.
 */
const isShown = ({ min, max, extension }: ScaleInfo, value: number): boolean =>
  value >= min && value <= max && !extension.hides?.(value);

function linePixels(scale: ScaleInfo, value: unknown, rounds?: boolean): number[] {
  const isPlaced = scale.discrete || isShown(scale, Number(value));
  if (!isPlaced) return [];
  const pixel = scale.position(value) + scale.bandwidth / 2;
  return [rounds ? Math.round(pixel) : pixel];
}

/**
 * The ends of a band, cut to the plot. A band of categories covers each of them whole, and half of
 * the gap to the next.
 */
function bandPixels(scale: ScaleInfo, values: unknown[]): number[] {
  const { min, max, low, high, position, bandwidth, source, domain } = outToPlot(scale);
  if (scale.discrete) {
    const direction = Math.sign(position(domain.at(-1)) - position(domain[0])) || 1;
    const middles = values.map((value) =>
      isOpenEnd(value) ? direction * value : position(value) + bandwidth / 2,
    );
    const half = toFinite(source.step?.()) / 2;
    return [Math.min(...middles) - half, Math.max(...middles) + half].map((pixel) =>
      clamp(pixel, low, high),
    );
  }
  const numbers = values.map(Number);
  const isOutside = Math.max(...numbers) < min || Math.min(...numbers) > max;
  function pixelOf(number: number): number {
    const within = clamp(number, min, max);
    const pixel = position(within);
    if (within === number || !source.plotInset) return pixel;
    // Past an end of the domain, the band runs on into the inset.
    const edge = pixel - scale.low < scale.high - pixel ? low : high;
    return clamp(toFinite(position(number), edge), Math.min(pixel, edge), Math.max(pixel, edge));
  }
  return isOutside ? [] : numbers.map(pixelOf);
}

const isOpenEnd = (value: unknown): value is number => value === Infinity || value === -Infinity;

/**
 * A marker's value, or the two ends of its band. If `to` is missing, as from an empty cell of a
 * table, the marker is a line.
 */
export function readEnds(source: TickSource, { value, to }: AxisMarker): unknown[] {
  const read = (end: unknown): unknown =>
    isOpenEnd(end) ? end : readValue(source, end, "markers");
  const [start, end] = [read(value), read(to)];
  const isMissing = source.scale.discrete
    ? to == null || to === "" || Number.isNaN(to)
    : isNaN(Number(end));
  return isMissing ? [start] : [start, end];
}

/** The markers that are on the axis, in the order of their pixels. */
export function locateMarkers(source: Writing, { markers, tickRound }: Options): Located[] {
  if (!Array.isArray(markers))
    throw new AxisError("markers", markers, "Pass an array, such as [{ value: 100 }].");
  const located = markers.flatMap((marker: AxisMarker, i): Located[] => {
    if (!marker) return [];
    if (!isObject(marker))
      throw new AxisError("markers", marker, "Pass objects, such as { value: 100 }.");
    const values = readEnds(source, marker);
    const pixels =
      values.length > 1
        ? bandPixels(source.scale, values)
        : linePixels(source.scale, values[0], tickRound);
    if (!pixels.length || pixels.some(isNaN)) return [];
    const written = values.map((value) => writeAlone(source, value));
    const summary = {
      label: `${marker.label ?? (typeof marker.badge === "string" ? marker.badge : "")}`,
      values: written,
    };
    const [from, to] = [Math.min(...pixels), Math.max(...pixels)];
    return [{ key: `${i}`, marker, values, from, to, written, summary }];
  });
  return located.sort((a, b) => a.from + a.to - b.from - b.to);
}

/** What stands between the two ends of a band, where they are written. */
export const THROUGH = " – ";

export const isBand = ({ values }: Located): boolean => values.length > 1;

export const centreOf = ({ from, to }: Located): number => (from + to) / 2;

/** Drafts a marker's text in the font of the axis's labels, with only the given `channels`. */
export function draftFor(
  typesetter: Typesetter,
  { key, values }: Located,
  channels: Channels,
): Draft {
  const datum = { ...NO_DATUM, value: values[0], label: `${channels.text}` };
  return { ...typesetter.draft(key, datum, {}), channels };
}

type MarkerSummary = AxisSummary["markers"][number];
