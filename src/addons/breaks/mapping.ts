import { bisector, pairs, sum } from "d3-array";
import { clamp } from "../../base/numbers.js";
import type { AnyScale } from "../../base/scales/types.js";

// Maps values to pixels for a scale with intervals cut out. The stretches that are kept lie end to
// end with a gap between them, each keeping the curve of the uncut, "inner" scale.

export type Interval = [start: number, end: number];

const byStart = bisector(([start]: Interval) => start).right;

export const lengthOf = ([start, end]: Interval): number => end - start;

export const totalLength = (intervals: Interval[]): number => sum(intervals, lengthOf);

/** From the start of the first interval to the end of the last. */
export const extentOf = (intervals: Interval[]): Interval => [
  intervals[0][0],
  intervals[intervals.length - 1][1],
];

/** Sorts intervals, and merges those that overlap or touch. */
export function mergeCuts(intervals: Interval[]): Interval[] {
  const ordered = intervals.filter(([start, end]) => start < end).sort((a, b) => a[0] - b[0]);
  const merged: Interval[] = [];
  for (const [start, end] of ordered) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** The parts of the cuts that are within the limits. */
export const cutsWithin = (cuts: Interval[], [min, max]: Interval): Interval[] =>
  cuts
    .filter(([start, end]) => end > min && start < max)
    .map(([start, end]) => [Math.max(start, min), Math.min(end, max)]);

/**
 * The stretches that the cuts leave between the limits. If they leave nothing, the whole is kept,
 * so that the scale still works.
 */
export function keptWithin(cuts: Interval[], [min, max]: Interval): Interval[] {
  const starts = [min, ...cuts.map(([, end]) => end)];
  const kept = starts
    .map((start, i): Interval => [start, cuts[i]?.[0] ?? max])
    .filter(([start, end]) => start < end);
  return kept.length ? kept : [[min, max]];
}

/** Moves each limit outward as far as the nearest cut. A limit that is inside a cut stays. */
export const upToCuts = (cuts: Interval[], [min, max]: Interval): Interval => [
  Math.min(min, cuts.findLast(([start]) => start < min)?.[1] ?? -Infinity),
  Math.max(max, cuts.find(([, end]) => end > max)?.[0] ?? Infinity),
];

/** The cut that starts at or before a value, and ends after it. */
export function cutAt(cuts: Interval[], value: number): Interval | undefined {
  const cut = cuts[byStart(cuts, value) - 1];
  return cut && value < cut[1] ? cut : undefined;
}

/** One kept stretch: its ends as values, as outputs of the inner scale (`units`), and in pixels. */
export interface Piece {
  values: Interval;
  units: Interval;
  /** Distances from the pixel of the domain's minimum. */
  pixels: Interval;
}

/** The inner scale, as a function that increases with the value, and its inverse. */
export interface Curve {
  toUnit(value: number): number;
  fromUnit(unit: number): number;
}

/** Gaps shrink if together they would take more than this share of the range. */
const MOST_GAP_SHARE = 0.5;
/** A distance this near to the start of a piece belongs to it. */
const PIXEL_NOISE = 1e-9;

const byValue = bisector((piece: Piece) => piece.values[0]).right;
const byPixel = bisector((piece: Piece) => piece.pixels[0]).right;

const remap = (value: number, [a, b]: Interval, [c, d]: Interval): number =>
  a === b ? (c + d) / 2 : c + ((value - a) / (b - a)) * (d - c);

/** Lays stretches end to end over `length` pixels, `gap` apart. */
function layPieces(kept: Interval[], curve: Curve, length: number, gap: number): Piece[] {
  const gapCount = kept.length - 1;
  const space = gapCount && Math.min(gap, (MOST_GAP_SHARE * length) / gapCount);
  const units = kept.map(([start, end]): Interval => [curve.toUnit(start), curve.toUnit(end)]);
  const perUnit = (length - space * gapCount) / totalLength(units);
  let next = 0;
  return kept.map((values, i) => {
    const isLoneValue = lengthOf(values) === 0;
    const size = isLoneValue ? length : lengthOf(units[i]) * perUnit || 0;
    const pixels: Interval = [next, next + size];
    next = pixels[1] + space;
    return { values, units: units[i], pixels };
  });
}

const between = (piece: Piece, next: Piece, measure: "values" | "pixels"): Interval => [
  piece[measure][1],
  next[measure][0],
];

/** The distances at which each gap starts and ends. */
const gapsBetween = (pieces: Piece[]): Interval[] =>
  pairs(pieces, (piece, next) => between(piece, next, "pixels"));

/** A value's distance in pixels from the minimum. A value that is cut out falls within its gap. */
function distanceOf(pieces: Piece[], curve: Curve, value: number): number {
  const index = Math.max(0, byValue(pieces, value) - 1);
  const [piece, next] = [pieces[index], pieces[index + 1]];
  if (next && value > piece.values[1])
    return remap(value, between(piece, next, "values"), between(piece, next, "pixels"));
  return remap(curve.toUnit(value), piece.units, piece.pixels);
}

/** The value at a distance. */
function valueAtDistance(pieces: Piece[], curve: Curve, distance: number): number {
  const index = Math.max(0, byPixel(pieces, distance + PIXEL_NOISE) - 1);
  const [piece, next] = [pieces[index], pieces[index + 1]];
  if (next && distance > piece.pixels[1])
    return remap(distance, between(piece, next, "pixels"), between(piece, next, "values"));
  return curve.fromUnit(remap(distance, piece.pixels, piece.units));
}

/**
 * The pieces that would lie beyond one end of the domain, nearest first and at the same scale. They
 * let a pan or a zoom past the end skip the cuts there, just as the wider scale will.
 */
function piecesBeyond(
  shown: Piece[],
  side: 0 | 1,
  cuts: Interval[],
  curve: Curve,
  gap: number,
): Piece[] {
  const end = shown[side && shown.length - 1];
  const outward = side ? 1 : -1;
  const perUnit = lengthOf(end.pixels) / lengthOf(end.units);
  const limits: Interval = side ? [end.values[1], Infinity] : [-Infinity, end.values[0]];
  const stretches = keptWithin(cutsWithin(cuts, limits), limits);
  if (!side) stretches.reverse();

  const pieces: Piece[] = [];
  let last = end;
  for (const stretch of stretches) {
    const near = stretch[1 - side];
    const nearUnit = curve.toUnit(near);
    const nearPixel = last.pixels[side] + (near === last.values[side] ? 0 : outward * gap);
    // The last stretch has no end. Any length will do, since a scale extrapolates its last piece.
    const isOpen = !isFinite(stretch[side]);
    const farUnit = isOpen ? nearUnit + outward : curve.toUnit(stretch[side]);
    const farPixel = nearPixel + (farUnit - nearUnit) * perUnit;
    if (!isFinite(farPixel)) break;
    const inOrder = (from: number, to: number): Interval => (side ? [from, to] : [to, from]);
    last = {
      values: stretch,
      units: inOrder(nearUnit, farUnit),
      pixels: inOrder(nearPixel, farPixel),
    };
    pieces.push(last);
  }
  return pieces;
}

/** How a broken scale maps, for one domain and one range. */
export interface Mapping {
  /** The cuts within the domain, and the stretches that they leave. */
  breaks: Interval[];
  kept: Interval[];
  position(value: number): number;
  invert(position: number): number;
  /** The pixels at which each gap starts and ends. */
  gaps(): Interval[];
}

/**
 * Positions are rounded to one part in this many of a pixel, which removes the noise of mapping
 * twice.
 */
const PIXEL_PARTS = 1e9;

/** The inner scale from 0 to 1 between the limits. */
function curveOf(inner: AnyScale, limits: Interval): Curve {
  const scale = (inner.copy?.() as AnyScale).domain(limits).range([0, 1]);
  return {
    toUnit: (value) => Number(scale(value)),
    fromUnit: (unit) => Number(scale.invert?.(unit)),
  };
}

export function createMapping(
  inner: AnyScale,
  range: number[],
  cuts: Interval[],
  gap: number,
): Mapping {
  const domain = inner.domain();
  const [first, last] = [Number(domain[0]), Number(domain.at(-1))];
  const limits: Interval = first > last ? [last, first] : [first, last];
  const [minPixel, maxPixel] = first > last ? [range[1], range[0]] : range;
  const direction = maxPixel < minPixel ? -1 : 1;
  const pixelAt = (distance: number): number => minPixel + direction * distance;

  const curve = curveOf(inner, limits);
  const breaks = cutsWithin(cuts, limits);
  const kept = keptWithin(breaks, limits);
  const length = Math.abs(maxPixel - minPixel);
  const shown = layPieces(kept, curve, length, gap);
  const [firstKept, lastKept] = extentOf(kept);
  // A cut that overlaps an end of the domain has no gap, so its values all map to that end.
  const reach = limits.map((limit, side) => cutAt(cuts, limit)?.[side] ?? limit);

  // The pieces outside the domain are made on demand, since most scales never need them.
  let all: Piece[] | undefined;
  const allPieces = (): Piece[] =>
    (all ??= [
      ...piecesBeyond(shown, 0, cuts, curve, gap).reverse(),
      ...shown,
      ...piecesBeyond(shown, 1, cuts, curve, gap),
    ]);

  function position(value: number): number {
    const isInside = value >= reach[0] && value <= reach[1];
    const distance =
      isInside || inner.clamp?.()
        ? distanceOf(shown, curve, clamp(value, firstKept, lastKept))
        : distanceOf(allPieces(), curve, value);
    return Math.round(pixelAt(distance) * PIXEL_PARTS) / PIXEL_PARTS;
  }

  function invert(pixel: number): number {
    const distance = (pixel - minPixel) * direction;
    const isInside = distance >= 0 && distance <= length;
    return isInside || inner.clamp?.()
      ? valueAtDistance(shown, curve, clamp(distance, 0, length))
      : valueAtDistance(allPieces(), curve, distance);
  }

  const gaps = (): Interval[] =>
    gapsBetween(shown).map(([start, end]) => [pixelAt(start), pixelAt(end)]);
  return { breaks, kept, position, invert, gaps };
}
