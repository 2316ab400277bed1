import { range } from "d3-array";
import type { TickValues } from "../scales/extension.js";
import { checkLimit, MAX_TICKS } from "../shared/limits.js";
import { inDomainOrder, type TickSettings, type TickSource } from "./source.js";

/** An end that is this near a multiple, in steps, is on it but for rounding. */
const EPSILON = 1e-9;

/** The multiples of a step, from the `first` to the `last`. Fifteen digits drop the noise of multiplying fractions. */
export const multiplesOf = (step: number, first: number, last: number): number[] =>
  range(first, last + 1).map(
    (steps) => (Number.isSafeInteger(step) ? steps * step : +(steps * step).toPrecision(15)) + 0,
  );

/** The step that `tickStep` sets. `values` come before it, and one that was computed from no data sets none. */
export function exactStepOf(
  { scale }: TickSource,
  { tickStep, values }: TickSettings,
): number | undefined {
  const step = Number(tickStep);
  if (!(step > 0 && step < Infinity) || values || scale.discrete) return undefined;
  checkLimit("tickStep", step, Math.floor((scale.max - scale.min) / step) + 1, MAX_TICKS, "ticks");
  return step;
}

/** A tick at each multiple of `tickStep`, if that is set. */
export function stepTicks(source: TickSource, settings: TickSettings): TickValues | undefined {
  const { scale } = source;
  const step = exactStepOf(source, settings);
  if (!step) return undefined;
  const [first, last] = [
    Math.ceil(scale.min / step - EPSILON),
    Math.floor(scale.max / step + EPSILON),
  ];
  const shown = multiplesOf(step, first, last).filter((value) => !scale.extension.hides?.(value));
  const values = inDomainOrder(scale, shown);
  return { values, stepped: true, chosen: new Set(values) };
}
