import { bisector, pairs } from "d3-array";
import { lengthOf, totalLength, type Interval } from "./cuts.js";

/** A stretch of the domain that is kept: where it starts and ends in the domain, on the inner scale, and in pixels. */
export interface Piece {
  values: Interval;
  units: Interval;
  /** Distances from the pixel of the domain's minimum. */
  pixels: Interval;
}

/** The uncut scale, whose units grow as its values do. */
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
export function layPieces(kept: Interval[], curve: Curve, length: number, gap: number): Piece[] {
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
export const gapsBetween = (pieces: Piece[]): Interval[] =>
  pairs(pieces, (piece, next) => between(piece, next, "pixels"));

/** A value's distance. One that is cut out falls in its gap. */
export function distanceOf(pieces: Piece[], curve: Curve, value: number): number {
  const index = Math.max(0, byValue(pieces, value) - 1);
  const [piece, next] = [pieces[index], pieces[index + 1]];
  if (next && value > piece.values[1])
    return remap(value, between(piece, next, "values"), between(piece, next, "pixels"));
  return remap(curve.toUnit(value), piece.units, piece.pixels);
}

/** The value at a distance. */
export function valueAtDistance(pieces: Piece[], curve: Curve, distance: number): number {
  const index = Math.max(0, byPixel(pieces, distance + PIXEL_NOISE) - 1);
  const [piece, next] = [pieces[index], pieces[index + 1]];
  if (next && distance > piece.pixels[1])
    return remap(distance, between(piece, next, "pixels"), between(piece, next, "values"));
  return curve.fromUnit(remap(distance, piece.pixels, piece.units));
}
