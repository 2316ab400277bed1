import { DURATIONS, type Unit } from "../../time/intervals.js";
import { DAY } from "../../time/zone.js";

export type TimeTier = "hour" | "day" | "week" | "isoWeek" | "month" | "quarter" | "year";

/** What each cell of a row stands for: `count` of a calendar's units. */
export interface Period {
  /** Several years have none. */
  tier?: TimeTier;
  unit: Unit;
  count: number;
  /** In milliseconds, its usual length. */
  duration: number;
  /** What screen readers call several. */
  plural: string;
}

const period = (tier: TimeTier, unit: Unit, count: number, duration: number): Period => ({
  tier,
  unit,
  count,
  duration,
  plural: tier === "isoWeek" ? "ISO weeks" : `${tier}s`,
});

export const PERIODS: Record<TimeTier, Period> = {
  hour: period("hour", "hour", 1, DURATIONS.hour),
  day: period("day", "day", 1, DAY),
  week: period("week", "week", 1, DURATIONS.week),
  isoWeek: period("isoWeek", "week", 1, DURATIONS.week),
  month: period("month", "month", 1, DURATIONS.month),
  // In months, since a fiscal year may start with any.
  quarter: period("quarter", "month", 3, 3 * DURATIONS.month),
  year: period("year", "month", 12, DURATIONS.year),
};

/** A decade, a century or more. */
export const spanOfYears = (years: number): Period => ({
  unit: "month",
  count: 12 * years,
  duration: years * DURATIONS.year,
  plural: { 10: "decades", 100: "centuries" }[years] ?? `${years} years`,
});
