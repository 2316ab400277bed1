import { range } from "d3-array";
import { AxisError, lookUp } from "../../../base/errors.js";
import type { Dating } from "../../../base/labels/dates.js";
import { clamp, toFinite } from "../../../base/numbers.js";
import {
  boundaries,
  chooseStep,
  durationOf,
  DURATIONS,
  FINE_STEPS,
  type Calendar,
  type Step,
  type Unit,
} from "../../../base/time/intervals.js";
import { DAY, fromWall } from "../../../base/time/zone.js";
import { resolveLocale } from "../../../features/locales/feature.js";
import type { Scale } from "../base/Scale.js";

// Chooses the ticks of the time scales from Chart.js's options, such as `time.unit` and
// `ticks.stepSize`, using the same calendar as every other axis.

/** The pixels between ticks that read well, along a horizontal and a vertical axis. */
const PITCH = [75, 45];
/** A unit that would make more ticks than this gives way to a coarser one. */
const MOST_TICKS = 2000;
/** A `stepSize` raises that limit in proportion, by this factor at most. */
const MOST_STRETCH = 50;
/**
 * The fewest and the most ticks to ask for, and the share to ask for again if they pass
 * `maxTicksLimit`.
 */
const [FEWEST_ASKED, MOST_ASKED, FEWER] = [3, 100, 0.75];
/** No step is longer than this many times its usual duration. */
const LONGEST_STEP = 1.1;
const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6, 7];

/** A step restarts at each larger unit, so 120 minutes has to be restated as 2 hours. */
const LARGER_UNITS: Partial<Record<Unit, Step>> = {
  second: ["minute", 60],
  minute: ["hour", 60],
  hour: ["day", 24],
  month: ["year", 12],
};

/** A tick is major if it starts this unit. */
export const MAJOR_UNITS: Record<Unit, Unit | undefined> = {
  millisecond: "second",
  second: "minute",
  minute: "hour",
  hour: "day",
  day: "month",
  week: "month",
  month: "year",
  year: undefined,
};

/** The locale and the calendar of a time scale, as the axis's own tick code takes them. */
export function timeContext({ chart: { host }, options }: Scale): Dating {
  const locale = resolveLocale(host.locale);
  const weekday = options.time?.isoWeekday ?? false;
  if (weekday !== false && !WEEKDAYS.includes(+weekday))
    throw new AxisError(
      "time.isoWeekday",
      weekday,
      "Use true for Monday, or a day from 0 (Sunday) to 6.",
    );
  const firstDay = weekday === false ? locale.firstDay : +weekday % 7;
  return { locale, calendar: { zone: host.zone, firstDay, even: true } };
}

function stepOf(name: string, count: number, prop: string): Step {
  lookUp({ ...DURATIONS, quarter: 0 }, name, prop, "unit");
  const [unit, units] =
    name === "quarter" ? (["month", 3 * count] as const) : [name as Unit, count];
  const [larger, per] = LARGER_UNITS[unit] ?? [unit, Infinity];
  return units % per === 0 ? stepOf(larger, units / per, prop) : [unit, units];
}

const stepSizeOf = ({ options }: Scale): number =>
  Math.max(0, Math.round(toFinite(options.ticks.stepSize)));

/** The step that `time.unit` names, unless it makes too many ticks. */
function namedStep(scale: Scale): Step | undefined {
  const unit = scale.options.time?.unit;
  if (!unit) return undefined;
  const step = stepOf(unit, stepSizeOf(scale) || 1, "time.unit");
  const units = (scale.max - scale.min) / DURATIONS[step[0]];
  return units <= MOST_TICKS * Math.min(step[1], MOST_STRETCH) ? step : undefined;
}

/** The step that suits the scale's length, within `maxTicksLimit`. */
function usualStep(scale: Scale, calendar: Calendar): Step {
  const { min, max } = scale;
  const limit = Math.max(2, toFinite(scale.options.ticks.maxTicksLimit) || Infinity);
  const room = scale.isHorizontal() ? scale.width / PITCH[0] : scale.height / PITCH[1];
  let count = clamp(room, FEWEST_ASKED, MOST_ASKED);
  let step = chooseStep(max - min, count, FINE_STEPS);
  while (count > 1 && boundaries(step, min, max, calendar).length > limit) {
    count *= FEWER;
    step = chooseStep(max - min, count, FINE_STEPS);
  }
  return step;
}

/** The step that the options name, or else the usual one. */
export function timeStep(scale: Scale, calendar: Calendar): Step {
  const named = namedStep(scale);
  if (named) return named;
  const { unit, minUnit } = scale.options.time ?? {};
  const span = scale.max - scale.min;
  const stepSize = stepSizeOf(scale);
  let step = usualStep(scale, calendar);
  const finest = minUnit && stepOf(minUnit, 1, "time.minUnit");
  if (finest && durationOf(step) < durationOf(finest)) step = finest;
  return stepSize && !unit && span / DURATIONS[step[0]] <= MOST_TICKS
    ? stepOf(step[0], stepSize, "time.unit")
    : step;
}

/**
 * The instants of a step between `from` and `to`. Days and weeks divide no larger unit evenly, so a
 * `stepSize` of them counts from the start of the scale.
 */
export function stepInstants(
  scale: Scale,
  step: Step,
  from: number,
  to: number,
  calendar: Calendar,
): number[] {
  const [unit] = step;
  if (stepSizeOf(scale) < 2 || (unit !== "day" && unit !== "week"))
    return boundaries(step, from, to, calendar);
  const { zone } = calendar;
  const start =
    boundaries([unit, 1], scale.min - 2 * DURATIONS[unit], scale.min, calendar).at(-1) ?? scale.min;
  const midnight = Math.floor((start + zone(start)) / DAY) * DAY;
  const length = durationOf(step);
  return range(Math.floor((from - start) / length), (to - start + DAY) / length)
    .map((steps) => fromWall(zone, midnight + steps * length))
    .filter((instant) => instant >= from && instant <= to);
}

/** Moves each limit that the user has not set out to the next instant of the step. */
export function widenToSteps(scale: Scale, step: Step, calendar: Calendar): void {
  const { min, max } = scale;
  const { minDefined, maxDefined } = scale.getUserBounds();
  const reach = LONGEST_STEP * durationOf(step);
  const around = stepInstants(scale, step, min - reach, max + reach, calendar);
  if (!minDefined) scale.min = around.findLast((instant) => instant <= min) ?? min;
  if (!maxDefined) scale.max = around.find((instant) => instant >= max) ?? max;
}

/**
 * The instants of a step from the last one at or before `min` up to `max`. There are at least two.
 */
function coveringInstants(scale: Scale, step: Step): number[] {
  const { min, max } = scale;
  const reach = LONGEST_STEP * durationOf(step);
  const around = stepInstants(scale, step, min - reach, max + reach, timeContext(scale).calendar);
  const first = Math.max(
    0,
    around.findLastIndex((instant) => instant <= min),
  );
  const last = around.findLastIndex((instant) => instant <= max);
  return around.slice(first, Math.max(last, first + 1) + 1);
}

/** The name of a step's unit. Three months are a quarter only where the options say so. */
export function unitOfStep(scale: Scale, [unit]: Step): Unit | "quarter" {
  const { unit: named, minUnit } = scale.options.time ?? {};
  if (named && namedStep(scale)) return named;
  return unit === "month" && minUnit === "quarter" ? minUnit : unit;
}

const looksLikeTime = (label: unknown): boolean =>
  typeof label === "string" ? /^\s*\d|\d{4}/.test(label) : label != null;

/**
 * Whether `labels` are this scale's dates. They may instead be the categories of the other scale.
 */
export function ownsLabels(scale: Scale): boolean {
  if (scale.options.labels) return true;
  const labels = scale.isHorizontal() ? scale.getLabels() : (scale.chart.data.yLabels ?? []);
  return labels.some(looksLikeTime);
}

/** The members of `TimeScale` that list its data. */
interface Timed extends Scale {
  getDataTimestamps(): number[];
  getLabelTimestamps(): number[];
}

export const distinctInOrder = (instants: number[]): number[] =>
  [...new Set(instants)].sort((a, b) => a - b);

/** The instants of the data and of the labels, in order. */
export const pointInstants = (scale: Timed): number[] =>
  distinctInOrder([
    ...scale.getDataTimestamps(),
    ...(ownsLabels(scale) ? scale.getLabelTimestamps() : []),
  ]);

/**
 * The instants whose gaps decide the size of `offset`. Without a `time.unit`, bars stand at the
 * data points, which may be further apart than the ticks.
 */
export function barInstants(scale: Timed, step: Step, ticks: number[]): number[] {
  if (namedStep(scale)) return coveringInstants(scale, step);
  const points = pointInstants(scale);
  return points.length > 1 ? points : ticks;
}
