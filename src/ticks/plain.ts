import { ticks as linearTicks, tickStep } from "d3-array";
import { parseNumber, parseTime } from "../format/parse.js";
import type { AxisContext } from "../layout/context.js";
import { LATEST_TIME } from "../scales/read.js";
import type { TickValues } from "../scales/shape.js";
import { AxisError } from "../shared/errors.js";
import { checkLimit, MAX_TICKS } from "../shared/limits.js";
import { toFinite } from "../shared/numbers.js";
import { isObject } from "../shared/objects.js";
import {
  boundaries,
  chooseStep,
  CYCLES,
  DURATIONS,
  PLAIN_STEPS,
  UNITS,
  type Step,
  type Unit,
} from "../time/intervals.js";

/** The calendar step that `tickCount` names, if it is not a number. */
export function namedStep({ options: { tickCount }, scale }: AxisContext): Step | undefined {
  if (
    tickCount == null ||
    scale.discrete ||
    !isNaN(Number(tickCount)) ||
    typeof tickCount === "number"
  )
    return undefined;
  if (scale.type !== "time")
    throw new AxisError("tickCount", tickCount, "Use a number: only time scales take an interval.");
  const { interval, step = 1 } = isObject(tickCount) ? tickCount : { interval: tickCount };
  const name = `${interval}`.replace(/s$/, "").replace("date", "day");
  const [unit, count] = name === "quarter" ? ["month", 3 * step] : [name, Math.floor(step)];
  if (
    !Object.hasOwn(DURATIONS, unit) ||
    !(count >= 1 && count <= (/^(mill|year)/.test(unit) ? 1e9 : 1e3))
  ) {
    throw new AxisError(
      "tickCount",
      tickCount,
      `Use a number, or an interval of ${UNITS.join(", ")} or quarter with a step from 1 to 1000.`,
    );
  }
  return [unit as Unit, count];
}

/** How many ticks a step would make. Steps restart with the next larger unit, so none is longer than that. */
export function countSteps({ scale }: AxisContext, [unit, count]: Step): number {
  return (scale.max - scale.min) / (DURATIONS[unit] * Math.min(count, CYCLES[unit] ?? count));
}

/** Dates in the domain's own order, as d3 gives them. */
export function timeTicks({ scale, calendar }: AxisContext, step: Step): TickValues {
  const values = boundaries(step, scale.min, scale.max, calendar).map((time) => new Date(time));
  return { values: Number(scale.domain[0]) > scale.min ? values.reverse() : values, unit: step[0] };
}

/** The scale's own ticks. d3 cannot count steps in a span that overflows or underflows, so such a span has its ends. */
export function scaleTicks(
  { scale: { source, min, max } }: AxisContext,
  count: number,
): TickValues {
  const span = max - min;
  const countable = !span || (span > 1e-300 && span < Infinity);
  return {
    values: !countable ? [min, max] : (source.ticks?.(count) ?? linearTicks(min, max, count)),
    count,
  };
}

/** The number of ticks to ask for, lowered to respect `tickMinStep`. */
export function desiredCount({
  options: { tickCount, tickMinStep, values },
  scale: { min, max, type },
}: AxisContext): number {
  let count = Number(tickCount ?? values?.length ?? 10);
  if (tickMinStep != null) count = Math.min(count, Math.floor((max - min) / tickMinStep || 1) + 1);
  checkLimit(
    tickCount == null ? "values" : "tickCount",
    tickCount ?? values,
    count,
    MAX_TICKS,
    "ticks",
  );
  if (tickMinStep && type !== "log" && type !== "time" && min < max)
    while (count > 1 && tickStep(min, max, count) < tickMinStep) count--;
  return count;
}

/** The least gap that counts as `minStep`. Months and years vary in length, so a step may fall a little short of the one that was meant. */
export const leastGap = ({ scale }: AxisContext, minStep: number): number =>
  minStep * (scale.type === "time" ? 0.9 : 0.999);

/** A value as the scale knows it. A category may be spelled as text where the domain has a number or a date. */
function readValue(axis: AxisContext, value: unknown): unknown {
  const { scale } = axis;
  const sample = scale.domain.find((known) => known != null);
  if (sample instanceof Date) return new Date(parseTime(value, axis.calendar.zone, "values"));
  if (!scale.discrete) return parseNumber(value, "values");
  if (typeof value !== "string" || typeof sample !== "number" || !isNaN(scale.position(value)))
    return value;
  return axis.temporal ? parseTime(value, axis.calendar.zone, "values") : Number(value);
}

/** The user's `values` that fall in the range, in its order and `minStep` or more apart, halved until `count` allows them. */
function givenValues(axis: AxisContext, values: unknown[], count: number, minStep = 0): unknown[] {
  const { start, end, position, source, discrete, type } = axis.scale;
  const [low, high] = [Math.floor(axis.scale.low), Math.ceil(axis.scale.high)];
  checkLimit("values", values, values.length, MAX_TICKS, "ticks");
  let previous = NaN;
  const clearsPrevious = (value: unknown): boolean => {
    if (!discrete && Math.abs(Number(value) - previous) < leastGap(axis, minStep)) return false;
    previous = Number(value);
    return true;
  };
  const inRange = values
    .map((given) => readValue(axis, given))
    .map((value) => ({ value, pixel: position(value) }))
    .filter(({ pixel }) => pixel >= low && pixel <= high)
    .filter(
      ({ value }) =>
        discrete ||
        (Math.abs(Number(value)) <= (type === "time" ? LATEST_TIME : Number.MAX_VALUE) &&
          !source.axiskit?.hides?.(Number(value))),
    )
    .sort((a, b) => (start > end ? b.pixel - a.pixel : a.pixel - b.pixel))
    .map(({ value }) => value)
    .filter(clearsPrevious);
  if (!(count > 0) || inRange.length < 2) return inRange;
  let kept = inRange;
  while (kept.length > count && kept.length >= 3) kept = kept.filter((_, i) => i % 2 === 0);
  return kept.length < 3 ? [inRange[0], inRange.at(-1)] : kept;
}

/** The tick values that Vega would choose. */
export function tickValues(axis: AxisContext): TickValues {
  const { options, scale } = axis;
  const step = namedStep(axis);
  const count = desiredCount(axis);
  const extension = scale.source.axiskit;
  if (options.values && !axis.fit)
    return { values: givenValues(axis, options.values, count), count };
  if (options.values)
    return {
      values: givenValues(
        axis,
        options.values,
        Number(options.tickCount),
        toFinite(options.tickMinStep),
      ),
    };
  if (scale.discrete) return { values: scale.domain };
  if (isNaN(scale.min)) return { values: [] };
  if (step) {
    checkLimit("tickCount", options.tickCount, countSteps(axis, step), MAX_TICKS, "ticks");
    return extension?.ticks?.(axis, count, step) ?? timeTicks(axis, step);
  }
  if (!(count > 0)) return { values: [] };
  // The scale's own ticks know neither the zone nor the locale's week.
  if (scale.type === "time" && (options.timeZone || axis.calendar.firstDay)) {
    const even = { ...axis, calendar: { ...axis.calendar, evenDays: true } };
    return (
      extension?.ticks?.(even, count) ??
      timeTicks(even, chooseStep(scale.max - scale.min, count, PLAIN_STEPS))
    );
  }
  return scaleTicks(axis, count);
}
