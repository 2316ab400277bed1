import type { AnyScale } from "../../scales/shape.js";
import { clamp } from "../../shared/numbers.js";
import { piecesBeyond } from "./beyond.js";
import { cutAt, cutsWithin, hullOf, keptWithin, type Interval } from "./cuts.js";
import {
  distanceOf,
  gapsBetween,
  layPieces,
  valueAtDistance,
  type Curve,
  type Piece,
} from "./pieces.js";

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

/** Positions are rounded to one part in this many of a pixel, which removes the noise of mapping twice. */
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
  const [firstKept, lastKept] = hullOf(kept);
  // A value in a cut at either end of the domain has no gap to fall in, and stays at that end.
  const reach = limits.map((limit, side) => cutAt(cuts, limit)?.[side] ?? limit);

  // Most scales are never asked about what is outside their domain.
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
