import { least } from "d3-array";
import type { AxisScale, ScaleValue } from "../scales/axisScale.js";
import { findScale, readScale, toValue, type ScaleInfo } from "../scales/read.js";
import { asRead } from "../scales/stepped.js";
import { AxisError } from "../shared/errors.js";
import { boundaryOf, nearestIndex } from "./halving.js";

/** A value's pixel. On a band scale it is the middle of the band. */
export const pixelOf = (scale: ScaleInfo, value: unknown): number =>
  scale.position(value) + scale.bandwidth / 2;

function categoryAt(scale: ScaleInfo, pixel: number): unknown {
  const { domain, type } = scale;
  // The range of an ordinal scale may be in any order.
  if (type === "ordinal") return least(domain, (value) => Math.abs(pixelOf(scale, value) - pixel));
  return domain[nearestIndex(domain.length, (index) => pixelOf(scale, domain[index]), pixel)];
}

/** Inverts a scale that has no `invert`, such as a sequential or a quantize one. */
function searchFor(scale: ScaleInfo, pixel: number): unknown {
  const { min, max, position } = scale;
  const direction = position(min) > position(max) ? -1 : 1;
  return toValue(
    scale,
    boundaryOf(min, max, (value) => direction * (position(value) - pixel) >= 0),
  );
}

export function valueOn(scale: ScaleInfo, pixel: number): unknown {
  if (scale.discrete) return categoryAt(scale, pixel);
  return scale.source.invert ? scale.source.invert(pixel) : searchFor(scale, pixel);
}

/** The value at a pixel. On a band or a point scale it is the nearest category, or `undefined` if there are none. */
export function valueAt<Scale extends AxisScale>(scale: Scale, pixel: number): ScaleValue<Scale> {
  if (typeof pixel !== "number")
    throw new AxisError("pixel", pixel, "Pass a number of pixels along the scale's range.");
  return valueOn(
    asRead(readScale(findScale(scale, undefined, "scale"))),
    pixel,
  ) as ScaleValue<Scale>;
}
