import { toValue, type ScaleInfo } from "../../scales/read.js";
import { AxisError } from "../../shared/errors.js";
import { clamp } from "../../shared/numbers.js";
import { readValue } from "../../ticks/given.js";
import type { TickSource } from "../../ticks/source.js";
import { growthOf } from "../arrowKeys.js";
import { pixelOf, valueOn } from "../valueAt.js";

/** A window in pixels, with the least value's edge first. On a discrete scale, its edges are those of whole steps. */
export type Edges = readonly [number, number];

/** What a press takes hold of: the edge at that index, the whole window, or nothing, so that it draws a new one. */
export type Grip = 0 | 1 | "window" | "outside";

/** The least length of a window on a continuous scale, in pixels. */
const LEAST_LENGTH = 1;
/** Less than this many pixels is the noise of mapping there and back. */
const NOISE = 1e-6;
/** A key moves an edge by this share of a continuous axis. */
const KEY_SHARE = 0.01;

/** The pixels of one category with its padding, or 0 on a continuous scale. */
const pitchOf = ({ discrete, source, length, domain }: ScaleInfo): number =>
  discrete ? (source.step?.() ?? length / domain.length) : 0;

/** The pixels that one key moves an edge by. */
export const keyStepOf = (scale: ScaleInfo): number => pitchOf(scale) || KEY_SHARE * scale.length;

/** The window that covers the whole scale. */
export function fullWindow(scale: ScaleInfo): unknown[] {
  const { discrete, domain, min, max } = scale;
  return discrete ? [domain[0], domain.at(-1)] : [toValue(scale, min), toValue(scale, max)];
}

/** Whether two values are in the order of the scale's growth. */
const isAscending = (scale: ScaleInfo, [from, to]: readonly unknown[]): boolean =>
  growthOf(scale) * (pixelOf(scale, to) - pixelOf(scale, from)) >= 0;

/** The `value` prop as the least and the greatest value that it covers of the domain, if it covers any. */
export function readWindow(
  source: TickSource,
  value: readonly unknown[] | null,
): unknown[] | undefined {
  const { scale } = source;
  if (value === null) return undefined;
  // A run of categories, as a zoom gives, stands for its ends.
  if (!Array.isArray(value) || (!scale.discrete && value.length !== 2))
    throw new AxisError("value", value, "Pass [from, to], or null.");
  const ends = [value[0], value.at(-1)].map((end) => readValue(source, end, "value"));
  if (scale.discrete) {
    if (ends.some((end) => isNaN(pixelOf(scale, end)))) return undefined;
    return isAscending(scale, ends) ? ends : ends.reverse();
  }
  const [low, high] = [Math.min(...ends.map(Number)), Math.max(...ends.map(Number))];
  if (!(high >= scale.min && low <= scale.max)) return undefined;
  return [Math.max(low, scale.min), Math.min(high, scale.max)].map((end) => toValue(scale, end));
}

export function edgesOf(scale: ScaleInfo, [from, to]: readonly unknown[]): Edges {
  const half = (growthOf(scale) * pitchOf(scale)) / 2;
  return [pixelOf(scale, from) - half, pixelOf(scale, to) + half];
}

/** The value under a pixel, which at and past an end is that very end. */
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

/** The window with one edge moved by so many steps of a key, but not past the other. */
export function stepEdge(
  scale: ScaleInfo,
  ends: readonly unknown[],
  edge: 0 | 1,
  steps: number,
): readonly unknown[] {
  const length = Math.abs(pixelOf(scale, ends[1]) - pixelOf(scale, ends[0]));
  const inward = Math.max(0, length - (scale.discrete ? 0 : LEAST_LENGTH));
  const wanted = steps * keyStepOf(scale);
  const pixels = edge ? Math.max(wanted, -inward) : Math.min(wanted, inward);
  return pixels ? resizeWindow(scale, ends, edge, growthOf(scale) * pixels) : ends;
}

/** Whether a window is too short to be one: its ends would make an empty domain. */
export const isEmptyWindow = (scale: ScaleInfo, [from, to]: readonly unknown[]): boolean =>
  !scale.discrete && Number(from) === Number(to);

/** What is at a pixel. An edge can be taken from `reach` pixels away, but leaves the middle of a short window to move it by. */
export function gripAt(edges: Edges | undefined, pixel: number, reach: number): Grip {
  if (!edges) return "outside";
  const [first, second] = edges.map((edge) => Math.abs(edge - pixel));
  const length = Math.abs(edges[1] - edges[0]);
  const nearer = first < second ? 0 : 1;
  const isInside = Math.max(first, second) <= length;
  if (Math.min(first, second) <= (isInside ? Math.min(reach, length / 4) : reach)) return nearer;
  return isInside ? "window" : "outside";
}
