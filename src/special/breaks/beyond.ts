import { cutsWithin, keptWithin, lengthOf, type Interval } from "./cuts.js";
import type { Curve, Piece } from "./pieces.js";

/**
 * The pieces beyond one end of those that are shown, nearest first, at the same pixels a unit.
 * With them a pan or a zoom past the end skips the cuts there, as the wider scale will.
 */
export function piecesBeyond(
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
    // The last stretch has no end. Any length will do, since a scale runs on past its last piece.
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
