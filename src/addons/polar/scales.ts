import { AxisError } from "../../base/errors.js";
import { toFinite } from "../../base/numbers.js";
import { isDiscrete, type ScaleInfo } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { copyScale, setRange } from "../../frame/scales.js";
import { pointAt, type Dial, type Vector } from "./dial.js";

/** What d3 scales have, besides what straight axes ask of them. */
interface Adjustable extends AnyScale {
  round?(round: boolean): unknown;
  interpolate?(factory: (from: number, to: number) => (share: number) => number): unknown;
  paddingOuter?(padding: number): unknown;
  padding?(padding: number): unknown;
}

const unrounded =
  (from: number, to: number) =>
  (share: number): number =>
    from * (1 - share) + to * share;

/** Runs a copy of a scale from one output to another. A piecewise one keeps its proportions. */
export function spanRange(copy: AnyScale, original: AnyScale, from: number, to: number): void {
  setRange(copy, original, true, to - from);
  copy.range(copy.range().map((output) => from + Number(output)));
}

/** Spaces categories evenly across the seam of a full turn. Gives the share of the turn that their range takes. */
function closeCircle(scale: Adjustable): number {
  if (scale.paddingInner) {
    scale.paddingOuter?.(scale.paddingInner() / 2);
    return 1;
  }
  scale.padding?.(0);
  return 1 - 1 / (scale.domain().length || 1);
}

/** A copy of a scale that gives radians. */
export function angleScaleOf(given: unknown, name: string, dial: Dial): AnyScale {
  const scale: Adjustable = copyScale(given, name);
  if (isDiscrete(scale) && !scale.bandwidth)
    throw new AxisError(
      `scales.${name}`,
      given,
      "Use a band, point or continuous scale for angles.",
    );
  // A whole radian is a sixth of the circle.
  scale.round?.(false);
  scale.interpolate?.(unrounded);
  const share = dial.full && scale.bandwidth ? closeCircle(scale) : 1;
  spanRange(scale, given as AnyScale, dial.start, dial.start + dial.sense * dial.sweep * share);
  return scale;
}

/** An angle scale as the pixels along a rim of this radius, which is what ticks are chosen by. */
export function alongRim(
  angles: ScaleInfo,
  { start, sense, sweep }: Dial,
  radius: number,
): ScaleInfo {
  const length = sweep * radius;
  // d3 gives the lesser edge of a band, which anticlockwise is its end.
  const origin = sense > 0 ? start : start - angles.bandwidth;
  return {
    ...angles,
    start: 0,
    end: length,
    low: 0,
    high: length,
    length,
    bandwidth: angles.bandwidth * radius,
    position: (value) => sense * (angles.position(value) - origin) * radius,
  };
}

/** What a scale gives for a value, in the middle of its band, or NaN. */
const middleOf = (scale: AnyScale, value: unknown): number =>
  toFinite(scale(value), NaN) + toFinite(scale.bandwidth?.()) / 2;

/** Gives the point for two data values. One that has no place, or is below the radius scale, is at the centre. */
export function createPoint(
  angles: AnyScale | undefined,
  radii: AnyScale | undefined,
  radius: number,
): (angle: unknown, ...distance: unknown[]) => Vector {
  return (angleValue, ...rest) => {
    const angle = angles ? middleOf(angles, angleValue) : NaN;
    const distance = radii && rest.length ? middleOf(radii, rest[0]) : radius;
    // Adding zero turns -0 into 0.
    return isNaN(angle) || !(distance > 0)
      ? [0, 0]
      : (pointAt(angle, distance).map((pixels) => pixels + 0) as Vector);
  };
}
