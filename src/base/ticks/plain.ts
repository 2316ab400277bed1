import { range, tickStep } from "d3-array";
import { checkLimit, MAX_TICKS } from "../errors.js";
import type { TickValues } from "../scales/extension.js";
import { hasOwnDates } from "../scales/own.js";
import type { ScaleInfo } from "../scales/read.js";
import { chooseStep, PLAIN_STEPS } from "../time/intervals.js";
import { intervalTicks } from "./interval.js";
import {
  givenValues,
  halved,
  inDomainOrder,
  scaleTicks,
  timeTicks,
  type TickSettings,
  type TickSource,
} from "./source.js";

const DEFAULT_COUNT = 10;

/** The number of ticks to ask for, lowered to respect `tickMinStep`. */
export function desiredCount(
  { min, max, type }: ScaleInfo,
  { tickCount, tickMinStep, values }: TickSettings,
): number {
  let count = Number(tickCount ?? values?.length ?? DEFAULT_COUNT);
  if (tickMinStep != null) count = Math.min(count, Math.floor((max - min) / tickMinStep || 1) + 1);
  checkLimit(
    tickCount == null ? "values" : "tickCount",
    tickCount ?? values,
    count,
    MAX_TICKS,
    "ticks",
  );
  if (!tickMinStep || type === "log" || type === "time" || !(min < max)) return count;
  while (count > 1 && tickStep(min, max, count) < tickMinStep) count--;
  return count;
}

/**
 * The tick values that Vega would choose. If `zoned`, the calendar has a zone or a week that the
 * scale's own ticks do not know.
 */
export function plainTicks(source: TickSource, settings: TickSettings, zoned: boolean): TickValues {
  const { scale } = source;
  const { bins } = scale.source;
  const interval = intervalTicks(source, settings.tickCount);
  const count = Math.max(desiredCount(scale, settings), bins?.length ?? -Infinity);
  const given = settings.values ?? bins;
  if (given) return { values: halved(givenValues(source, given), count), count };
  if (scale.discrete) return { values: scale.domain };
  if (interval) {
    checkLimit("tickCount", settings.tickCount, interval.count, MAX_TICKS, "ticks");
    return interval.list();
  }
  if (isNaN(scale.min) || !(count > 0)) return { values: [] };
  if (scale.type !== "time" || !zoned || hasOwnDates(scale)) return scaleTicks(scale, count);
  const calendar = { ...source.calendar, even: true };
  return (
    scale.extension.ticks?.(count, calendar) ??
    timeTicks({ ...source, calendar }, chooseStep(scale.max - scale.min, count, PLAIN_STEPS))
  );
}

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
