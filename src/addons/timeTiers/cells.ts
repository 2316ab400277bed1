import { range } from "d3-array";
import { clamp } from "../../base/numbers.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import {
  boundaries,
  DURATIONS,
  startOf,
  unitNumber,
  type Calendar,
  type Unit,
} from "../../base/time/intervals.js";
import { DAY } from "../../base/time/zone.js";
import { keptWithin, totalLength, type Interval } from "../breaks/mapping.js";

// Divides the time that a scale shows into the cells of a calendar header: its days, say, or its
// quarters.

export type TimeTier = "hour" | "day" | "week" | "isoWeek" | "month" | "quarter" | "year";

/** What each cell of a row stands for: `count` of a calendar's units. */
export interface Period {
  /** Its name in the `tiers` prop. A quarter of an hour or a decade has none. */
  tier?: TimeTier;
  unit: Unit;
  count: number;
  /** Its usual length, in milliseconds. */
  duration: number;
}

const period = (tier: TimeTier, unit: Unit, count: number, duration: number): Period => ({
  tier,
  unit,
  count,
  duration,
});

export const PERIODS: Record<TimeTier, Period> = {
  hour: period("hour", "hour", 1, DURATIONS.hour),
  day: period("day", "day", 1, DAY),
  week: period("week", "week", 1, DURATIONS.week),
  isoWeek: period("isoWeek", "week", 1, DURATIONS.week),
  month: period("month", "month", 1, DURATIONS.month),
  // Quarters and years are counted in months, since a fiscal year may start with any month.
  quarter: period("quarter", "month", 3, 3 * DURATIONS.month),
  year: period("year", "month", 12, DURATIONS.year),
};

/** The periods that an hour is divided into, from fine to coarse. */
export const PARTS_OF_HOUR = /* @__PURE__ */ (["second", "minute"] as const).flatMap((unit) =>
  [1, 5, 15].map((count): Period => ({ unit, count, duration: count * DURATIONS[unit] })),
);

/** A decade, a century or more. */
export const spanOfYears = (years: number): Period => ({
  unit: "month",
  count: 12 * years,
  duration: years * DURATIONS.year,
});

/** A time scale, with the calendar that divides it. */
export interface Timeline {
  scale: ScaleInfo;
  calendar: Calendar;
  /** The month that years start with, from 0. */
  firstMonth: number;
}

/** One period, from its first instant up to that of the next. */
export interface Dates {
  start: number;
  end: number;
}

/** A period, with the pixels of the part of it that is in view. */
export interface Cell extends Dates {
  low: number;
  high: number;
}

const MONDAY = 1;
const MONTHS = 12;
/** A cell that is narrower than this counts as out of view. */
const LEAST_PIXELS = 0.01;

const modulo = (number: number, divisor: number): number =>
  ((number % divisor) + divisor) % divisor;

/**
 * The first instants of every `stride`th period, from the one before a stretch of time to its end.
 */
function startsOf(
  { calendar, firstMonth }: Timeline,
  period: Period,
  stride: number,
  [min, max]: Interval,
): number[] {
  const { unit, count, duration } = period;
  // When the clocks go back an hour occurs twice, so hours cannot be found by their numbers.
  if (duration < DAY)
    return boundaries([unit, count * stride], min - stride * duration, max, {
      ...calendar,
      even: true,
    });
  // Fiscal years are counted by the year in which they end, as they are named.
  const phase = unit === "month" && firstMonth ? firstMonth - MONTHS : 0;
  const first = unitNumber(unit, min, calendar);
  const step = count * stride;
  return range(-modulo(first - phase, step), unitNumber(unit, max, calendar) - first + 1, step).map(
    (shift) => startOf(unit, min, calendar, shift),
  );
}

/** The stretches of time between the breaks of a broken scale, or else its whole domain. */
const keptOf = ({ min, max, extension }: ScaleInfo): Interval[] =>
  keptWithin((extension.breaks ?? []) as Interval[], [min, max]);

/**
 * The periods that are at least partly shown. Those inside a break, perhaps millions, are never
 * listed.
 */
function periodsInView(timeline: Timeline, period: Period, stride: number): Dates[] {
  const { min, max } = timeline.scale;
  const found = new Map<number, Dates>();
  for (const [from, to] of keptOf(timeline.scale)) {
    const starts = startsOf(timeline, period, stride, [from, to]);
    starts.forEach((start, i) => {
      const end =
        (stride === 1 ? starts[i + 1] : undefined) ??
        startOf(period.unit, start, timeline.calendar, period.count);
      if (end > from && (start < to || min === max)) found.set(start, { start, end });
    });
  }
  return [...found.values()];
}

/**
 * Every `stride`th cell that is in view. They are counted from a fixed date, so a pan does not
 * change which.
 */
export function cellsOf(timeline: Timeline, period: Period, stride = 1): Cell[] {
  const { scale } = timeline;
  const { min, max } = scale;
  if (isNaN(min)) return [];
  const calendar =
    period.tier === "isoWeek" ? { ...timeline.calendar, firstDay: MONDAY } : timeline.calendar;
  return periodsInView({ ...timeline, calendar }, period, stride).flatMap(({ start, end }) => {
    // A domain of one instant has one cell, which fills the axis.
    if (min === max) return { start, end, low: scale.low, high: scale.high };
    const [from, to] = [clamp(start, min, max), clamp(end, min, max)];
    const [low, high] = [from, to].map(scale.position).sort((a, b) => a - b);
    return high - low >= LEAST_PIXELS ? { start, end, low, high } : [];
  });
}

/**
 * The width of a whole cell. It depends on how much time is in view and not on which, so that a pan
 * does not change the rows.
 */
export function cellWidth(timeline: Timeline, period: Period): number {
  const { min, max, length, extension } = timeline.scale;
  const cuts = extension.breaks ?? [];
  const kept = totalLength(keptOf(timeline.scale));
  const width = Math.min(length, (length * period.duration) / kept) || 0;
  if (!cuts.length || max - min > length * period.duration) return width;
  // A break shortens the cell that holds it: with the nights cut out, a day may be eight hours
  // wide.
  const whole = cellsOf(timeline, period).filter(({ start, end }) => start >= min && end <= max);
  return whole.length
    ? Math.min(width, Math.max(...whole.map(({ low, high }) => high - low)))
    : width;
}
