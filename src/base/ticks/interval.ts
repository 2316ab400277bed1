import { AxisError, MAX_TICKS } from "../errors.js";
import { isObject } from "../objects.js";
import type { TickValues } from "../scales/extension.js";
import { commonUnit, CYCLES, DURATIONS, UNITS, type Step, type Unit } from "../time/intervals.js";
import { inDomainOrder, timeTicks, type TickSource } from "./source.js";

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

/** The ticks that an interval would make. Look at their `count` before asking for them. */
export interface IntervalTicks {
  count: number;
  list(): TickValues;
}

const MOST_UNITS = 1000;
/** Milliseconds and years have no larger unit to be said in. */
const MOST_OPEN_UNITS = 1e9;

/** Whether `tickCount` is an interval, and not a number. */
export const isInterval = (tickCount: unknown): boolean =>
  tickCount != null && typeof tickCount !== "number" && isNaN(Number(tickCount));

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

function fromD3({ scale, calendar }: TickSource, interval: DateInterval): IntervalTicks {
  const { min, max, extension } = scale;
  const first = interval.ceil(new Date(min));
  const next = +interval.offset(first);
  const times = (): number[] => interval.range(first, new Date(max + 1)).map(Number);
  return {
    count: (max - min) / (next - +first) || 0,
    list() {
      const shown = times().filter((time) => !extension.hides?.(time));
      // Fewer than two ticks do not tell their unit.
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
  // A step that restarts with the next larger unit is no longer than that.
  const longest = calendar.even ? units : Math.min(units, CYCLES[unit] ?? units);
  const count = (scale.max - scale.min) / (DURATIONS[unit] * longest);
  return {
    count,
    list: () =>
      scale.extension.ticks?.(Math.max(1, count), calendar, step) ?? timeTicks(source, step),
  };
}
