import { contextLabels } from "../../labels/dates.js";
import type { Scale } from "../base/Scale.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import { timeContext } from "./timeTicks.js";

/** The labels that the calendar gave, to tell them from those that a subclass or a hook has changed. */
const calendarLabels = new WeakMap<ScaleTick, unknown>();

const labelledScales = new WeakSet<Scale>();

export const hasCalendarLabels = (scale: Scale): boolean =>
  labelledScales.has(scale) &&
  scale
    .getTicks()
    .every((tick) => calendarLabels.has(tick) && calendarLabels.get(tick) === `${tick.label}`);

export function labelByCalendar(scale: Scale, ticks: ScaleTick[]): void {
  labelledScales.add(scale);
  const instants = ticks.map(({ value }) => Number(value));
  if (!instants.length) return;
  contextLabels(timeContext(scale), instants).forEach((label, i) => {
    ticks[i].label = label;
    calendarLabels.set(ticks[i], `${label}`);
  });
}
