import { range } from "d3-array";
import type { AxisContext } from "../layout/context.js";
import type { TickValues } from "../scales/shape.js";
import { chooseStep, FINE_STEPS } from "../time/intervals.js";
import { scaleTicks, timeTicks } from "./plain.js";

/** `multiple` × base^exponent. Parsing avoids the rounding error in a power of ten. */
export const power = (base: number, exponent: number, multiple = 1): number =>
  base === 10 ? +`${multiple}e${exponent}` : multiple * base ** exponent;

/** The exponents whose powers bracket `low` to `high`, at every `stride`. */
export function exponents(base: number, low: number, high: number, stride = 1): number[] {
  const log = (value: number): number => Math.log(value) / Math.log(base);
  return range(Math.floor(log(low) / stride) * stride, log(high) + 1, stride);
}

export const logBase = ({ scale }: AxisContext): number => {
  const base = scale.source.base?.() ?? 10;
  return Number.isInteger(base) && base > 1 ? base : 10;
};

const STRIDES = [1, 2, 3, 5, 10, 20, 50, 100, 200, 500];

/** The richest of some patterns, all repeated in every decade, that makes no more than about `count` ticks. */
function logTicks(axis: AxisContext, count: number): TickValues {
  const { min, max } = axis.scale;
  const sign = Math.sign(max);
  const [low, high] = sign > 0 ? [min, max] : [-max, -min];
  const base = logBase(axis);
  if (high / low < Math.min(base, 8)) return scaleTicks(axis, count);
  // Minor lines mark the multiples, and the decades should then stand out from them.
  const multiplied =
    base === 10 && !((axis.options.minorTicks || axis.options.minorGrid) && high / low >= 100);
  const patterns = [
    ...(multiplied
      ? [
          [1, 2, 5],
          [1, 3],
        ].map((multiples) => ({ multiples, stride: 1 }))
      : []),
    ...STRIDES.map((stride) => ({ multiples: [1], stride })),
  ];
  if (multiplied && high / low < 30) patterns.unshift({ multiples: range(1, 10), stride: 1 });
  let values: number[] = [];
  for (const { multiples, stride } of patterns) {
    values = exponents(base, low, high, stride)
      .flatMap((exponent) => multiples.map((multiple) => power(base, exponent, multiple)))
      .filter((value) => value >= low && value <= high);
    if (values.length <= 1.4 * count + 1) break;
  }
  return { values: values.map((value) => sign * value).sort((a, b) => a - b) };
}

/** Zero, and powers of ten on either side of it, outside the scale's linear middle. */
function symlogTicks(axis: AxisContext, count: number): TickValues {
  const { min, max, source } = axis.scale;
  const linearEdge = Math.max(Math.abs(source.constant?.() || 1), min, -max);
  const reach = Math.max(max, -min);
  if (!(reach / linearEdge >= 30)) return scaleTicks(axis, count);
  let values: number[] = [];
  for (const stride of STRIDES) {
    // Past a stride of one, the first power would crowd zero.
    const nearest = min <= 0 && max >= 0 && stride > 1 ? linearEdge * 10 : linearEdge;
    const powers = exponents(10, linearEdge, reach, stride)
      .map((exponent) => power(10, exponent))
      .filter((value) => value >= nearest);
    values = [...powers.map((value) => -value).reverse(), 0, ...powers].filter(
      (value) => value >= min && value <= max,
    );
    if (values.length <= 1.6 * count + 1) break;
  }
  return { values };
}

/** About `count` round, evenly stepped values: the candidates that `fit` chooses among. */
export function roundTicks(axis: AxisContext, count: number): TickValues {
  const { type, min, max, source } = axis.scale;
  if (source.axiskit?.ticks) return source.axiskit.ticks(axis, count);
  if (type === "time") return timeTicks(axis, chooseStep(max - min, count, FINE_STEPS));
  return (type === "log" ? logTicks : type === "symlog" ? symlogTicks : scaleTicks)(axis, count);
}
