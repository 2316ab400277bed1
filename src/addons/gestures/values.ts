import { least } from "d3-array";
import { AxisError } from "../../base/errors.js";
import { isDate } from "../../base/objects.js";
import { asRead, findScale, readScale, toValue, type ScaleInfo } from "../../base/scales/read.js";
import type { AxisScale, ScaleValue } from "../../base/scales/types.js";

// Goes from the values of any kind of scale to pixels and back, and compares values.

/** The two ends of a continuous scale, or a run of categories. */
export type Domain = readonly unknown[];

/**
 * A key to compare values by. As among d3's categories, a date equals its copy, and 1 equals "1".
 */
export const identityOf = (value: unknown): string => String(isDate(value) ? +value : value);

export const sameValues = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, i) => identityOf(value) === identityOf(b[i]));

export function indexAmong(values: readonly unknown[], value: unknown): number {
  const identity = identityOf(value);
  return values.findIndex((other) => identityOf(other) === identity);
}

/** So many halvings of an interval reach the last digit of a float. */
const HALVINGS = 64;

/**
 * Finds, by halving, where a test starts to pass between a number that fails it and one that
 * passes.
 */
export function boundaryOf(fails: number, passes: number, test: (at: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (fails + passes) / 2;
    if (test(middle)) passes = middle;
    else fails = middle;
  }
  return passes;
}

/**
 * A binary search for the first index that passes a test, which all later ones must pass too. It
 * gives `length` if none does.
 */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The index whose pixel is nearest to `pixel`, or -1 if there is none. The pixels must be in order,
 * rising or falling.
 */
export function nearestIndex(
  length: number,
  pixelAt: (index: number) => number,
  pixel: number,
): number {
  if (!length) return -1;
  const direction = pixelAt(0) > pixelAt(length - 1) ? -1 : 1;
  const past = (index: number): number => direction * (pixelAt(index) - pixel);
  const after = firstIndex(length - 1, (index) => past(index) >= 0);
  return after && -past(after - 1) < past(after) ? after - 1 : after;
}

/** A value's pixel. On a band scale it is the middle of the band. */
export const pixelOf = (scale: ScaleInfo, value: unknown): number =>
  scale.position(value) + scale.bandwidth / 2;

/**
 * 1 if pixels grow toward the greatest value or the last category, as on most x axes. -1 if they
 * shrink, as on most y axes.
 */
export function growthOf(scale: ScaleInfo): number {
  const { discrete, domain, min, max, position } = scale;
  const [first, last] = discrete ? [domain[0], domain.at(-1)] : [min, max];
  return Math.sign(position(last) - position(first)) || Math.sign(scale.end - scale.start);
}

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

/** The value at a pixel, or the nearest category. */
export function valueOn(scale: ScaleInfo, pixel: number): unknown {
  if (scale.discrete) return categoryAt(scale, pixel);
  return scale.source.invert ? scale.source.invert(pixel) : searchFor(scale, pixel);
}

/**
 * The value at a pixel. On a band or a point scale it is the nearest category, or `undefined` if
 * there are none.
 */
export function valueAt<Scale extends AxisScale>(scale: Scale, pixel: number): ScaleValue<Scale> {
  if (typeof pixel !== "number")
    throw new AxisError("pixel", pixel, "Pass a number of pixels along the scale's range.");
  return valueOn(
    asRead(readScale(findScale(scale, undefined, "scale"))),
    pixel,
  ) as ScaleValue<Scale>;
}
