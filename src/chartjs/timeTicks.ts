import { scaleUtc } from "d3-scale";
import { createContext, type AxisContext } from "../layout/context.js";
import { lookUp } from "../shared/errors.js";
import { clamp, toFinite } from "../shared/values.js";
import { boundaries, chooseStep, durationOf, DURATIONS, FINE_STEPS, type Calendar, type Step, type Unit } from "../time/intervals.js";
import type { Scale } from "./Scale.js";

/** The pixels between ticks that read well, along a horizontal and a vertical axis. */
const PITCH = [75, 45];
/** A unit that would make more ticks than this gives way to a coarser one. */
const MOST_TICKS = 2000;

/** The locale and the calendar of a time scale, as the axis's own tick code takes them. */
export function timeContext({ chart: { host }, options }: Scale): AxisContext {
  const axis = createContext({ scale: scaleUtc(), orient: options.position, locale: host.locale, fit: true });
  return { ...axis, calendar: { ...axis.calendar, zone: host.zone } };
}

function stepOf(name: string, count: number, prop: string): Step {
  lookUp({ ...DURATIONS, quarter: 0 }, name, prop, "unit");
  const [unit, units] = name === "quarter" ? (["month", 3 * count] as const) : [name as Unit, count];
  // A step restarts with the next larger unit, so one of 120 minutes has to be said in hours.
  const [larger, per] = ({ second: ["minute", 60], minute: ["hour", 60], hour: ["day", 24], month: ["year", 12] } as const)[
    unit as "second"
  ] ?? [unit, Infinity];
  return units % per === 0 ? stepOf(larger, units / per, prop) : [unit, units];
}

/** The step that the options name, or else the one that suits the scale's length. */
export function timeStep(scale: Scale, calendar: Calendar): Step {
  const { min, max } = scale;
  const { time: { unit, minUnit } = {}, ticks } = scale.options;
  const span = max - min;
  const stepSize = Math.max(0, Math.round(toFinite(ticks.stepSize)));
  const named = unit && stepOf(unit, stepSize || 1, "time.unit");
  if (named && span / DURATIONS[named[0]] <= MOST_TICKS * Math.min(named[1], 50)) return named;

  const limit = Math.max(2, toFinite(ticks.maxTicksLimit) || Infinity);
  let count = clamp(scale.isHorizontal() ? scale.width / PITCH[0] : scale.height / PITCH[1], 3, 100);
  let step = chooseStep(span, count, FINE_STEPS);
  while (count > 1 && boundaries(step, min, max, calendar).length > limit) step = chooseStep(span, (count *= 0.75), FINE_STEPS);
  const finest = minUnit && stepOf(minUnit, 1, "time.minUnit");
  if (finest && durationOf(step) < durationOf(finest)) step = finest;
  return stepSize && !named && span / DURATIONS[step[0]] <= MOST_TICKS ? stepOf(step[0], stepSize, "time.unit") : step;
}
