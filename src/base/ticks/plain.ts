import { pairs, range, sum, tickStep } from "d3-array";
import { checkLimit, MAX_TICKS, warnOnce } from "../errors.js";
import { clamp } from "../numbers.js";
import type { TickValues } from "../scales/extension.js";
import { hasOwnDates } from "../scales/own.js";
import type { ScaleInfo } from "../scales/read.js";
import { USUAL_COUNT } from "../scales/types.js";
import { chooseStep, durationOf, PLAIN_STEPS } from "../time/intervals.js";
import { intervalTicks } from "./interval.js";
import { givenValues } from "./readers.js";
import {
  halved,
  inDomainOrder,
  scaleTicks,
  timeTicks,
  type TickSettings,
  type TickSource,
} from "./source.js";

declare const process: { env: { NODE_ENV?: string } };

/** The number of ticks to ask for, lowered to respect `tickMinStep`. */
export function desiredCount(
  { min, max, type }: ScaleInfo,
  { tickCount, tickMinStep, values }: TickSettings,
): number {
  let count = Number(tickCount ?? values?.length ?? USUAL_COUNT);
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
  const isTooFine = !!interval && interval.count > MAX_TICKS;
  const counted = isTooFine ? { ...settings, tickCount: undefined } : settings;
  const count = Math.max(desiredCount(scale, counted), bins?.length ?? -Infinity);
  const given = settings.values ?? bins;
  if (given) return { values: halved(givenValues(source, given), count), count };
  if (scale.discrete) return { values: scale.domain };
  if (interval && !isTooFine) return interval.list();
  if (process.env.NODE_ENV !== "production" && isTooFine) {
    warnOnce(
      "The interval in `tickCount` would make more than 10,000 ticks on this domain, so a longer one is used. Choose it from the data, or pass a number.",
    );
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

/** The stretches of a domain that are on the axis. Only a broken scale has more than one. */
function shownStretches({ min, max, extension: { breaks = [] } }: ScaleInfo): [number, number][] {
  const edges = [min, ...breaks.flat().map((edge) => clamp(edge, min, max)), max];
  return pairs(edges).filter((_, i) => i % 2 === 0);
}

/** A multiple of `step` that is near `target`, and is round in the axis's units if any is. */
function multipleNear({ scale, temporal }: TickSource, step: number, target: number): number {
  const round = temporal
    ? durationOf(chooseStep(target, 1, PLAIN_STEPS))
    : (scale.extension.stepNear?.(target) ?? tickStep(0, target, 1));
  return round % step === 0 ? round : step * tickStep(0, target / step, 1);
}

/**
 * The step that `tickStep` sets, unless there are `values`. A step of 0 or NaN, as no data would
 * give, sets none. Data can also outgrow a step: 10 on [0, 200000] would make 20,001 ticks. Past
 * the limit, the step is a multiple of the user's that makes about ten ticks, here 20,000.
 */
export function exactStepOf(source: TickSource, settings: TickSettings): number | undefined {
  const step = Number(settings.tickStep);
  if (!(step > 0 && step < Infinity) || settings.values || source.scale.discrete) return undefined;
  const span = sum(shownStretches(source.scale), ([from, to]) => to - from);
  if (span / step < MAX_TICKS) return step;
  if (process.env.NODE_ENV !== "production") {
    warnOnce(
      "`tickStep` would make more than 10,000 ticks on this domain, so a multiple of it is used. Choose the step from the data, or use `tickMinStep`.",
    );
  }
  return span / step < Infinity ? multipleNear(source, step, span / USUAL_COUNT) : undefined;
}

/**
 * A tick at each multiple of `tickStep`, if that is set. If the data have outgrown the step, a
 * frame may have widened the domain to a multiple of it, and then its `frameTicks` are the ticks.
 */
export function stepTicks(
  source: TickSource,
  settings: TickSettings,
  frameTicks: TickValues | undefined,
): TickValues | undefined {
  const { scale } = source;
  const step = exactStepOf(source, settings);
  if (!step) return undefined;
  const multiples = shownStretches(scale).flatMap(([from, to]) =>
    multiplesOf(step, Math.ceil(from / step - EPSILON), Math.floor(to / step + EPSILON)),
  );
  const shown = [...new Set(multiples)].filter((value) => !scale.extension.hides?.(value));
  const isOutgrown = step > Number(settings.tickStep);
  const values = isOutgrown && frameTicks ? frameTicks.values : inDomainOrder(scale, shown);
  return { values, stepped: true, chosen: new Set(values) };
}
