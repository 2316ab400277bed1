import { ticks as linearTicks } from "d3-array";
import type { Locale } from "../formats/locale.js";
import { clamp } from "../numbers.js";
import type { TickValues } from "../scales/extension.js";
import { isCountable, isDescending, toValue, type ScaleInfo } from "../scales/read.js";
import { boundaries, DURATIONS, type Calendar, type Step } from "../time/intervals.js";
import { DAY } from "../time/zone.js";

// What every way of choosing ticks shares: the record that ticks are chosen from, and small tools.

/** A scale, with what it takes to read its values as dates. */
export interface TickSource {
  scale: ScaleInfo;
  calendar: Calendar;
  /** Whether the values are dates, as they can be on a linear or a band scale too. */
  temporal: boolean;
  /** It decides how to read a date that has two meanings, such as "04.03.2024". */
  locale?: Locale;
  /** Whether `fit` is on, so that ticks and labels need not be Vega's. */
  fitted?: boolean;
}

/** The props that say which ticks there are. */
export interface TickSettings {
  values?: unknown[];
  tickCount?: unknown;
  tickMinStep?: number;
  tickStep?: number;
}

/** Ascending numbers as the scale's values, in the domain's own order, as d3 gives them. */
export function inDomainOrder(scale: ScaleInfo, numbers: number[]): unknown[] {
  const values = numbers.map((number) => toValue(scale, number));
  return isDescending(scale) ? values.reverse() : values;
}

/** The dates that start a step. */
export function timeTicks({ scale, calendar }: TickSource, step: Step): TickValues {
  return {
    values: inDomainOrder(scale, boundaries(step, scale.min, scale.max, calendar)),
    unit: step[0],
  };
}

/** The scale's own ticks, or its ends where d3 cannot count steps. */
export function scaleTicks(scale: ScaleInfo, count: number): TickValues {
  const { source, min, max } = scale;
  if (min < max && !isCountable(scale)) return { values: [min, max], count };
  const values =
    source.ticks?.(count) ?? linearTicks(min, max, count).map((number) => toValue(scale, number));
  return { values, count };
}

/** Fractions have rounding errors, so a gap counts as the least step from this share of it on. */
const LEAST_STEP_SHARE = 0.999;
const FEBRUARY = 28 * DAY;

/**
 * The least gap between two values that satisfies a `tickMinStep`. A day is an hour short when the
 * clocks change, and February is three days short of the 31 that someone may mean by a month.
 */
function leastGap({ temporal }: TickSource, minStep: number): number {
  if (!temporal || minStep < DAY) return minStep * LEAST_STEP_SHARE;
  return clamp(FEBRUARY, minStep - 3 * DAY, minStep) - DURATIONS.hour;
}

/** Whether ticks on one step satisfy a `tickMinStep`. Those of a log scale have no one step. */
export function respectsStep(source: TickSource, minStep: number, { values }: TickValues): boolean {
  const gap = Math.abs(Number(values[1]) - Number(values[0]));
  return source.scale.type === "log" || !(gap < leastGap(source, minStep));
}

/** Leaves out each value that is nearer than `minStep` to the last one that stays. */
export function stepApart(source: TickSource, values: unknown[], minStep: number): unknown[] {
  if (!minStep || source.scale.discrete) return values;
  const kept: unknown[] = [];
  for (const value of values) {
    const gap = Math.abs(Number(value) - Number(kept.at(-1)));
    if (!(gap < leastGap(source, minStep))) kept.push(value);
  }
  return kept;
}

/**
 * Thins values to a count as Vega does: every second one is dropped, again and again, until they
 * are few enough or only the ends are left.
 */
export function halved(values: unknown[], count: number): unknown[] {
  if (!(count > 0) || values.length < 2) return values;
  let kept = values;
  while (kept.length > count && kept.length >= 3) kept = kept.filter((_, i) => i % 2 === 0);
  return kept.length < 3 ? [values[0], values.at(-1)] : kept;
}
