import { range } from "d3-array";
import type { ScaleInfo } from "../scales/read.js";

// Round values for log and symlog scales: powers, and multiples of them such as 1, 2, 5, 10, 20,
// 50.

/** `multiple` × base^exponent. Parsing avoids the rounding error in a power of ten. */
export const power = (base: number, exponent: number, multiple = 1): number =>
  base === 10 ? +`${multiple}e${exponent}` : multiple * base ** exponent;

/** Every `stride`th exponent, from a power at or below `low` to one at or above `high`. */
export function exponents(base: number, low: number, high: number, stride = 1): number[] {
  const log = (value: number): number => Math.log(value) / Math.log(base);
  return range(Math.floor(log(low) / stride) * stride, log(high) + stride, stride);
}

/** The base in which a scale's ticks are round. That is 10 for a base such as e. */
export function logBase({ source }: ScaleInfo): number {
  const base = source.base?.() ?? 10;
  return Number.isInteger(base) && base > 1 ? base : 10;
}

/**
 * Which values have ticks. The multiples [1, 3] give 1, 3, 10, 30. The multiple [1] with a stride
 * of 3 gives 1, 1000, 1000000.
 */
export interface Pattern {
  multiples: number[];
  stride: number;
}

export const STRIDES = [1, 2, 3, 5, 10, 20, 50, 100, 200, 500];
const BINARY_STRIDES = [1, 2, 4, 5, 10, 20, 50, 100, 200, 500];
const MULTIPLES = [
  [1, 2, 5],
  [1, 3],
];

/** Below this ratio of the ends, even steps suit a log scale better than multiples do. */
const LEAST_LOG_RATIO = 8;
/** Below this ratio of the ends, there may be room for a label at each of 1, 2, 3… 9. */
const WHOLE_MULTIPLES_RATIO = 30;
/**
 * From these ratios of its ends on, a log axis is calmer with no ticks between its powers. That is
 * sooner if minor ticks take over the multiples.
 */
export const POWERS_FROM = { usual: 1000, subdivided: 100 };
/** A symlog scale is labelled by powers once it reaches this far beyond its linear middle. */
const LEAST_SYMLOG_RATIO = 30;

/** The absolute values of a log scale's ends, the smaller first. Its domain may be negative. */
export const magnitudesOf = ({ min, max }: ScaleInfo): [low: number, high: number] =>
  max > 0 ? [min, max] : [-max, -min];

/** Whether a log scale is wide enough to be labelled by powers. */
export function spansPowers(scale: ScaleInfo): boolean {
  const [low, high] = magnitudesOf(scale);
  return high / low >= Math.min(logBase(scale), LEAST_LOG_RATIO);
}

/** The patterns for a log scale, the densest first. See `POWERS_FROM` for `powersFrom`. */
export function logPatterns(scale: ScaleInfo, powersFrom = Infinity): Pattern[] {
  const [low, high] = magnitudesOf(scale);
  const base = logBase(scale);
  const powers = (base === 2 ? BINARY_STRIDES : STRIDES).map((stride) => ({
    multiples: [1],
    stride,
  }));
  if (base !== 10 || high / low >= powersFrom) return powers;
  const lists = high / low < WHOLE_MULTIPLES_RATIO ? [range(1, 10), ...MULTIPLES] : MULTIPLES;
  return [...lists.map((multiples) => ({ multiples, stride: 1 })), ...powers];
}

/** A pattern's values, from at or below `low` to at or above `high`. */
export const patternValues = (
  base: number,
  { multiples, stride }: Pattern,
  low: number,
  high: number,
): number[] =>
  exponents(base, low, high, stride).flatMap((exponent) =>
    multiples.map((multiple) => power(base, exponent, multiple)),
  );

/** Negates ascending numbers, and keeps them ascending: [1, 10] becomes [-10, -1]. */
export const mirrored = (sizes: number[]): number[] => sizes.map((size) => -size).reverse();

/**
 * The absolute value from which a symlog axis is logarithmic: its constant, or the end of the
 * domain that is nearer zero if that lies further out.
 */
const linearEdgeOf = ({ min, max, source }: ScaleInfo): number =>
  Math.max(Math.abs(source.constant?.() || 1), min, -max);

/** Whether a symlog scale is wide enough to be labelled by powers. */
export const leavesLinearMiddle = (scale: ScaleInfo): boolean =>
  Math.max(scale.max, -scale.min) / linearEdgeOf(scale) >= LEAST_SYMLOG_RATIO;

/**
 * Zero, and every `stride`th power of ten on either side of it, from the linear middle to past the
 * domain's ends.
 */
export function powersAroundZero(scale: ScaleInfo, stride: number): number[] {
  const edge = linearEdgeOf(scale);
  // With a stride of 3, a tick at 1 would be far closer to zero than to the next one, at 1000.
  const nearest = stride > 1 ? edge * 10 : edge;
  const powers = exponents(10, edge, Math.max(scale.max, -scale.min), stride)
    .map((exponent) => power(10, exponent))
    .filter((value) => value >= nearest);
  return [...mirrored(powers), 0, ...powers];
}
