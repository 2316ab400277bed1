import type { Writing } from "../../base/labels/label.js";
import { clamp } from "../../base/numbers.js";
import { toValue, type ScaleInfo } from "../../base/scales/read.js";
import { readList, readSpan, readValue } from "../../base/ticks/readProps.js";
import type { TickSource } from "../../base/ticks/source.js";
import { pixelsPerKey, toGrain } from "./grain.js";
import { withinRange, type Track } from "./track.js";
import { growthOf, indexAmong, pixelOf, valueOn } from "./values.js";

// A window is a stretch of a scale, given by its least and its greatest value. A brush has one, and
// so has a zoom while it selects. This file draws, moves and resizes windows, on continuous scales
// and on categories alike.

/**
 * A window in pixels, with the least value's edge first. On categories it includes their padding.
 */
export type Edges = readonly [number, number];

/** The least length of a window on a continuous scale, in pixels. */
const LEAST_LENGTH = 1;
/** A distance of fewer pixels than this is only the rounding error of inverting a scale. */
const NOISE = 1e-6;

/** The pixels of one category with its padding, or 0 on a continuous scale. */
const pitchOf = ({ discrete, source, length, domain }: ScaleInfo): number =>
  discrete ? (source.step?.() ?? length / domain.length) : 0;

/** The pixels that one key moves an edge by. */
const keyStepOf = (writing: Writing): number => pitchOf(writing.scale) || pixelsPerKey(writing);

/** The window that covers the whole scale. */
export function fullWindow(scale: ScaleInfo): unknown[] {
  const { discrete, domain, min, max } = scale;
  return discrete ? [domain[0], domain.at(-1)] : [toValue(scale, min), toValue(scale, max)];
}

/** Whether the lesser value, or the earlier category, comes first. */
const isAscending = (scale: ScaleInfo, [from, to]: readonly unknown[]): boolean =>
  growthOf(scale) * (pixelOf(scale, to) - pixelOf(scale, from)) >= 0;

/** A window as the user gave it, put in order and cut to the domain. Nothing if it lies outside. */
export function readWindow(
  source: TickSource,
  value: readonly unknown[] | null,
): unknown[] | undefined {
  const { scale } = source;
  if (value === null) return undefined;
  if (scale.discrete) {
    const run = readList(value, "value");
    // A run of categories, as a zoom gives, stands for its ends.
    const ends = [0, run.length - 1].map((i) => readValue(source, run[i], "value"));
    const isKnown = run.length && !ends.some((end) => isNaN(pixelOf(scale, end)));
    return isKnown ? inOrder(scale, ends) : undefined;
  }
  const [low, high] = readSpan(source, value, "value") ?? [NaN, NaN];
  if (!(high >= scale.min && low <= scale.max)) return undefined;
  return [Math.max(low, scale.min), Math.min(high, scale.max)].map((end) => toValue(scale, end));
}

export function edgesOf(scale: ScaleInfo, [from, to]: readonly unknown[]): Edges {
  const half = (growthOf(scale) * pitchOf(scale)) / 2;
  return [pixelOf(scale, from) - half, pixelOf(scale, to) + half];
}

/** The pixels that a window covers of the plot, left or top first. */
export const shownEdges = (track: Track, ends: readonly unknown[]): number[] =>
  edgesOf(track.scale, ends)
    .map((pixel) => withinRange(track, pixel))
    .sort((a, b) => a - b);

/** The value under a pixel. At or past an end it is exactly that end: 100, and not 99.99999. */
function valueWithin(scale: ScaleInfo, pixel: number): unknown {
  const ends = fullWindow(scale);
  const past = (i: number): number => growthOf(scale) * (pixel - pixelOf(scale, ends[i]));
  if (past(0) <= NOISE) return ends[0];
  return past(1) >= -NOISE ? ends[1] : valueOn(scale, pixel);
}

const inOrder = (scale: ScaleInfo, ends: unknown[]): unknown[] =>
  isAscending(scale, ends) ? ends : ends.reverse();

/** A new window between two pixels. */
export const drawWindow = (scale: ScaleInfo, from: number, to: number): unknown[] =>
  inOrder(scale, [valueWithin(scale, from), valueWithin(scale, to)]);

/** The window moved by so many pixels. At an end of the axis it stops, and keeps its length. */
export function moveWindow(
  scale: ScaleInfo,
  ends: readonly unknown[],
  pixels: number,
): readonly unknown[] {
  const room = fullWindow(scale).map((end, i) => pixelOf(scale, end) - pixelOf(scale, ends[i]));
  const pitch = pitchOf(scale);
  const whole = pitch ? Math.round(pixels / pitch) * pitch : pixels;
  const shift = clamp(whole, Math.min(...room), Math.max(...room));
  return shift ? ends.map((end) => valueWithin(scale, pixelOf(scale, end) + shift)) : ends;
}

/** The window with one edge moved by so many pixels. Past the other edge, the two change places. */
export function resizeWindow(
  scale: ScaleInfo,
  ends: readonly unknown[],
  edge: 0 | 1,
  pixels: number,
): unknown[] {
  return inOrder(scale, ends.with(edge, valueWithin(scale, pixelOf(scale, ends[edge]) + pixels)));
}

const lengthOfWindow = (scale: ScaleInfo, [from, to]: readonly unknown[]): number =>
  Math.abs(pixelOf(scale, to) - pixelOf(scale, from));

/** The window with round ends, unless it is so short that rounding might close it. */
export function roundWindow(writing: Writing, ends: readonly unknown[]): readonly unknown[] {
  const isShort = lengthOfWindow(writing.scale, ends) < 2 * keyStepOf(writing);
  return isShort ? ends : ends.map((end) => toGrain(writing, end));
}

/** The window moved by so many steps of a key, toward the greatest value. */
export function stepWindow(
  writing: Writing,
  ends: readonly unknown[],
  steps: number,
): readonly unknown[] {
  const { scale } = writing;
  const moved = moveWindow(scale, ends, growthOf(scale) * steps * keyStepOf(writing));
  return moved === ends ? ends : roundWindow(writing, moved);
}

/** The window with one edge moved by so many steps of a key, but not past the other. */
export function stepEdge(
  writing: Writing,
  ends: readonly unknown[],
  edge: 0 | 1,
  steps: number,
): readonly unknown[] {
  const { scale } = writing;
  const inward = Math.max(0, lengthOfWindow(scale, ends) - (scale.discrete ? 0 : LEAST_LENGTH));
  const wanted = steps * keyStepOf(writing);
  const pixels = edge ? Math.max(wanted, -inward) : Math.min(wanted, inward);
  if (!pixels) return ends;
  const resized = resizeWindow(scale, ends, edge, growthOf(scale) * pixels);
  const rounded = resized.with(edge, toGrain(writing, resized[edge]));
  return Number(rounded[0]) < Number(rounded[1]) ? rounded : resized;
}

/** Whether a window is too short to be one: its ends would make an empty domain. */
export const isEmptyWindow = (scale: ScaleInfo, [from, to]: readonly unknown[]): boolean =>
  !scale.discrete && Number(from) === Number(to);

/**
 * The window, widened to `minSpan` if it is shorter. It grows at `edge`, and at the other edge only
 * once that one has reached the end of the axis.
 */
export function atLeast(
  scale: ScaleInfo,
  ends: readonly unknown[],
  minSpan: number,
  edge: 0 | 1,
): readonly unknown[] {
  if (!minSpan) return ends;
  const { discrete, domain } = scale;
  const [low, high] = ends.map((end) => (discrete ? indexAmong(domain, end) : Number(end)));
  const [least, most] = discrete ? [0, domain.length - 1] : [scale.min, scale.max];
  const span = Math.min(discrete ? Math.ceil(minSpan) - 1 : minSpan, most - least);
  if (high - low >= span) return ends;
  const start = clamp(edge ? low : high - span, least, most - span);
  return [start, Math.min(most, start + span)].map((at) =>
    discrete ? domain[at] : toValue(scale, at),
  );
}
