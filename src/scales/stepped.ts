import { largest, smallest, toFinite } from "../shared/numbers.js";
import { isDate } from "../shared/objects.js";
import { limitsOf, type ScaleInfo } from "./read.js";
import type { AnyScale } from "./shape.js";

/** A sequential quantile scale has no breaks of its own, and is marked at its quartiles. */
const QUARTERS = 4;

/** Whether a scale maps numbers to a few steps, as quantize, quantile and threshold scales do. */
export const isStepped = (scale: AnyScale): boolean => !!(scale.invertExtent ?? scale.quantiles);

/** The values at which a stepped scale moves to its next step. */
export const thresholdsOf = (scale: AnyScale): unknown[] =>
  scale.thresholds?.() ?? scale.quantiles?.(QUARTERS) ?? scale.domain();

/**
 * A scale as a reader takes it, where Vega takes it otherwise: a stepped scale measures numbers,
 * and an ordinal one covers all of its range, in whatever order that is.
 */
export function asRead(scale: ScaleInfo): ScaleInfo {
  const { source, domain } = scale;
  if (scale.type !== "ordinal") return scale;
  if (isStepped(source) && typeof domain[0] !== "string") {
    const type = isDate(domain[0]) ? "time" : "linear";
    return { ...scale, ...limitsOf(type, domain), type, discrete: false };
  }
  const pixels = [scale.start, ...source.range()].map((pixel) => toFinite(pixel));
  const [low, high] = [smallest(pixels, Number), largest(pixels, Number, -Infinity)];
  const [start, end] = scale.start > scale.end ? [high, low] : [low, high];
  return { ...scale, start, end, low, high, length: high - low };
}
