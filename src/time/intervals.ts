import { tickStep } from "d3-array";
import { unixDay, utcDay, utcHour, utcMillisecond, utcMinute, utcMonth, utcSecond, utcYear, type TimeInterval } from "d3-time";
import { DAY, fromWall, instantsAt, toWall, type Zone } from "./zone.js";

/** Calendar units from fine to coarse, with their usual length. */
export const DURATIONS = {
  millisecond: 1,
  second: 1e3,
  minute: 6e4,
  hour: 36e5,
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  year: 365 * DAY,
};
export type Unit = keyof typeof DURATIONS;
export const UNITS = Object.keys(DURATIONS) as Unit[];

export type Step = readonly [unit: Unit, count: number];

/** Where a calendar is kept. */
export interface Calendar {
  zone: Zone;
  /** 0 is Sunday. */
  firstDay: number;
  /** Count days from the epoch. Vega restarts with each month, which puts the 31st beside the 1st. */
  evenDays?: boolean;
}

const INTERVALS = {
  millisecond: utcMillisecond,
  second: utcSecond,
  minute: utcMinute,
  hour: utcHour,
  day: utcDay,
  month: utcMonth,
  year: utcYear,
};

function wallInterval([unit, count]: Step, { firstDay, evenDays }: Calendar): TimeInterval {
  // The epoch was a Thursday, four days into a week that starts on Sunday.
  if (unit === "week") return unixDay.filter((day) => (+day / DAY + 4 - firstDay) % (7 * count) === 0);
  return (unit === "day" && evenDays ? unixDay : INTERVALS[unit]).every(count) as TimeInterval;
}

export const durationOf = ([unit, count]: Step): number => DURATIONS[unit] * count;

/** The instants from `min` to `max` that start a step on the calendar's clocks. */
export function boundaries(step: Step, min: number, max: number, calendar: Calendar): number[] {
  const { zone } = calendar;
  const interval = wallInterval(step, calendar);
  // A day starts once, even if its midnight is skipped or repeated. An hour starts as often as the clocks show it.
  const daily = DURATIONS[step[0]] >= DAY;
  const found = new Set<number>();
  for (const offset of new Set([zone(min - 1), zone(max)])) {
    for (const wall of interval.range(new Date(min + offset), new Date(max + offset + 1))) {
      for (const instant of daily ? [fromWall(zone, +wall)] : instantsAt(zone, +wall)) found.add(instant);
    }
  }
  return [...found].filter((instant) => instant >= min && instant <= max).sort((a, b) => a - b);
}

/** Whether an instant is the first of its second, day, month or other unit. */
export function startsUnit(unit: Unit, instant: number, calendar: Calendar): boolean {
  const wall = toWall(calendar.zone, instant);
  if (unit === "week") return wall.getUTCDay() === calendar.firstDay && startsUnit("day", instant, calendar);
  const start = +INTERVALS[unit](wall);
  return start === +wall || +toWall(calendar.zone, instant - 1) < start;
}

/** The coarsest unit that every one of the instants starts. */
export function commonUnit(instants: readonly number[], calendar: Calendar): Unit {
  return UNITS.findLast((unit) => instants.every((instant) => startsUnit(unit, instant, calendar))) ?? "millisecond";
}

const ladder = (counts: number[][]): Step[] => counts.flatMap((list, i) => list.map((count): Step => [UNITS[i + 1], count]));

/** d3's steps, from seconds to a year. */
export const PLAIN_STEPS = ladder([[1, 5, 15, 30], [1, 5, 15, 30], [1, 3, 6, 12], [1, 2], [1], [1, 3], [1]]);
/** More rungs, so that one of them suits any length. */
export const FINE_STEPS = ladder([[1, 2, 5, 10, 15, 30], [1, 2, 5, 10, 15, 30], [1, 2, 3, 6, 12], [1, 2, 3], [1, 2], [1, 2, 3, 6], [1]]);

/** The step that comes nearest to dividing `span` into `count` parts. */
export function chooseStep(span: number, count: number, steps: Step[]): Step {
  const target = span / count;
  if (target < 1e3) return ["millisecond", Math.max(1, tickStep(0, span, count))];
  const above = steps.findIndex((step) => durationOf(step) > target);
  if (above < 0) return ["year", tickStep(0, span / DURATIONS.year, count)];
  return steps[target ** 2 < durationOf(steps[above - 1]) * durationOf(steps[above]) ? above - 1 : above];
}
