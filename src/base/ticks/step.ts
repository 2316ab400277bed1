import { pairs, range, sum, tickStep } from "d3-array";
import { AxisError, MAX_TICKS, warnOnce } from "../errors.js";
import { clamp } from "../numbers.js";
import { isObject } from "../objects.js";
import type { TickValues } from "../scales/extension.js";
import type { ScaleInfo } from "../scales/read.js";
import { USUAL_COUNT } from "../scales/types.js";
import {
  chooseStep,
  commonUnit,
  CYCLES,
  durationOf,
  DURATIONS,
  PLAIN_STEPS,
  UNITS,
  type Step,
  type Unit,
} from "../time/intervals.js";
import { inDomainOrder, timeTicks, type TickSettings, type TickSource } from "./source.js";

declare const process: { env: { NODE_ENV?: string } };

// Ticks at a step that the user has set: a calendar interval in `tickCount`, or a number in
// `tickStep`.

type TimeUnit =
  "millisecond" | "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";

export type TimeIntervalName = TimeUnit | `${TimeUnit}s` | "date";

/** What an axis uses of a d3 time interval, such as `utcMonth.every(3)`. */
export interface DateInterval {
  range(start: Date, stop: Date): Date[];
  ceil(date: Date): Date;
  offset(date: Date): Date;
}

/** About how many ticks, or the calendar interval between them. */
export type TickCount =
  number | TimeIntervalName | { interval: TimeIntervalName; step?: number } | DateInterval;

/**
 * The ticks of an interval. Check their rough `count` before calling `list`: "second" on a century
 * would make three billion.
 */
export interface IntervalTicks {
  count: number;
  list(): TickValues;
}

/** The largest `step` of an interval. */
const MOST_UNITS = 1000;
/** Milliseconds and years may take a larger one, since people count long steps in them. */
const MOST_OPEN_UNITS = 1e9;

/** Whether `tickCount` is an interval, and not a number. */
export const isInterval = (tickCount: unknown): boolean =>
  tickCount != null && typeof tickCount !== "number" && isNaN(Number(tickCount));

/** Reads "months", "quarter" or `{ interval: "day", step: 2 }` as a calendar step. */
function toStep(tickCount: unknown): Step {
  const { interval, step = 1 } = (isObject(tickCount) ? tickCount : { interval: tickCount }) as {
    interval: unknown;
    step?: number;
  };
  const name = `${interval}`.replace(/s$/, "").replace("date", "day");
  const [unit, count] = name === "quarter" ? ["month", 3 * step] : [name, Math.floor(step)];
  const most = unit === "millisecond" || unit === "year" ? MOST_OPEN_UNITS : MOST_UNITS;
  if (Object.hasOwn(DURATIONS, unit) && count >= 1 && count <= most) return [unit as Unit, count];
  const fix = `Use a number, a d3 time interval, or an interval of ${UNITS.join(", ")} or quarter with a step from 1 to ${MOST_UNITS}.`;
  throw new AxisError("tickCount", tickCount, fix);
}

/** The ticks of a d3 time interval, such as `utcMonth.every(3)`. */
function fromD3({ scale, calendar }: TickSource, interval: DateInterval): IntervalTicks {
  const { min, max, extension } = scale;
  const first = interval.ceil(new Date(min));
  const next = +interval.offset(first);
  const times = (): number[] => interval.range(first, new Date(max + 1)).map(Number);
  return {
    count: (max - min) / (next - +first) || 0,
    list() {
      const shown = times().filter((time) => !extension.hides?.(time));
      // Labels find their unit from the ticks. If there are too few for that, the interval tells
      // it.
      const unit = shown.length < 2 ? commonUnit([+first, next], calendar) : undefined;
      return { values: inDomainOrder(scale, shown), unit };
    },
  };
}

const isD3Interval = (tickCount: unknown): tickCount is DateInterval =>
  typeof (tickCount as DateInterval).range === "function";

/** The step that `tickCount` names, if it names one that makes few enough ticks. */
export function calendarStepOf(source: TickSource, tickCount: unknown): Step | undefined {
  const count = intervalTicks(source, tickCount)?.count ?? Infinity;
  return count <= MAX_TICKS && !isD3Interval(tickCount) ? toStep(tickCount) : undefined;
}

/** The ticks of the interval that `tickCount` gives, if it gives one. */
export function intervalTicks(source: TickSource, tickCount: unknown): IntervalTicks | undefined {
  const { scale, calendar, temporal } = source;
  if (scale.discrete || !isInterval(tickCount)) return undefined;
  if (!temporal)
    throw new AxisError("tickCount", tickCount, "Use a number: only time scales take an interval.");
  const step = isD3Interval(tickCount) ? undefined : toStep(tickCount);
  if (isNaN(scale.min)) return { count: 0, list: () => ({ values: [] }) };
  if (!step) return fromD3(source, tickCount as DateInterval);
  const [unit, units] = step;
  // Steps restart with the next larger unit, so "every 90 minutes" still has a tick each hour.
  const longest = calendar.even ? units : Math.min(units, CYCLES[unit] ?? units);
  const count = (scale.max - scale.min) / (DURATIONS[unit] * longest);
  return {
    count,
    list: () =>
      scale.extension.ticks?.(Math.max(1, count), calendar, step) ?? timeTicks(source, step),
  };
}

/** An end that is within this many steps of a multiple is on it: 0.3 / 0.1 is not quite 3. */
const EPSILON = 1e-9;

/**
 * The multiples of a step, from `first` times it to `last` times it. Rounding to fifteen digits
 * turns 3 × 0.1 into 0.3, and adding zero turns -0 into 0.
 */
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
