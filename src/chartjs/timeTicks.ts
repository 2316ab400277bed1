import { range } from "d3-array";
import { resolveLocale } from "../format/locale.js";
import type { Dating } from "../labels/dates.js";
import { AxisError, lookUp } from "../shared/errors.js";
import { clamp, toFinite } from "../shared/numbers.js";
import {
  boundaries,
  durationOf,
  DURATIONS,
  type Calendar,
  type Step,
  type Unit,
} from "../time/intervals.js";
import { chooseStep, FINE_STEPS } from "../time/steps.js";
import { DAY, fromWall } from "../time/zone.js";
import type { Scale } from "./Scale.js";

/** The pixels between ticks that read well, along a horizontal and a vertical axis. */
const PITCH = [75, 45];
/** A unit that would make more ticks than this gives way to a coarser one. */
const MOST_TICKS = 2000;

/** The locale and the calendar of a time scale, as the axis's own tick code takes them. */
export function timeContext({ chart: { host }, options }: Scale): Dating {
  const locale = resolveLocale(host.locale);
  const weekday = options.time?.isoWeekday ?? false;
  if (weekday !== false && ![0, 1, 2, 3, 4, 5, 6, 7].includes(+weekday))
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
  // A step restarts with the next larger unit, so one of 120 minutes has to be said in hours.
  const [larger, per] = (
    {
      second: ["minute", 60],
      minute: ["hour", 60],
      hour: ["day", 24],
      month: ["year", 12],
    } as const
  )[unit as "second"] ?? [unit, Infinity];
  return units % per === 0 ? stepOf(larger, units / per, prop) : [unit, units];
}

const stepSizeOf = ({ options }: Scale): number =>
  Math.max(0, Math.round(toFinite(options.ticks.stepSize)));

/** The step that `time.unit` names, unless it makes too many ticks. */
export function namedStep(scale: Scale): Step | undefined {
  const unit = scale.options.time?.unit;
  const step = unit && stepOf(unit, stepSizeOf(scale) || 1, "time.unit");
  return step && (scale.max - scale.min) / DURATIONS[step[0]] <= MOST_TICKS * Math.min(step[1], 50)
    ? step
    : undefined;
}

/** The step that the options name, or else the one that suits the scale's length. */
export function timeStep(scale: Scale, calendar: Calendar): Step {
  const { min, max } = scale;
  const { time: { unit, minUnit } = {}, ticks } = scale.options;
  const span = max - min;
  const stepSize = stepSizeOf(scale);
  const named = namedStep(scale);
  if (named) return named;

  const limit = Math.max(2, toFinite(ticks.maxTicksLimit) || Infinity);
  let count = clamp(
    scale.isHorizontal() ? scale.width / PITCH[0] : scale.height / PITCH[1],
    3,
    100,
  );
  let step = chooseStep(span, count, FINE_STEPS);
  while (count > 1 && boundaries(step, min, max, calendar).length > limit)
    step = chooseStep(span, (count *= 0.75), FINE_STEPS);
  const finest = minUnit && stepOf(minUnit, 1, "time.minUnit");
  if (finest && durationOf(step) < durationOf(finest)) step = finest;
  return stepSize && !unit && span / DURATIONS[step[0]] <= MOST_TICKS
    ? stepOf(step[0], stepSize, "time.unit")
    : step;
}

/** The instants of a step from `from` to `to`. Days and weeks fit no larger unit, so a `stepSize` of them counts from the scale's start. */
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
