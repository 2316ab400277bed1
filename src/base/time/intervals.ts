import { tickStep } from "d3-array";
import { DAY, fromWall, instantsAt, type Zone } from "./zone.js";

// Calendar steps, such as three hours or a month, in any zone. d3-time has these only for UTC and
// local time.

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
export const UNITS = /* @__PURE__ */ Object.keys(DURATIONS) as Unit[];

/** So many of a unit: a quarter is `["month", 3]`. */
export type Step = readonly [unit: Unit, count: number];

/** What decides where days and weeks start. */
export interface Calendar {
  zone: Zone;
  /** The first day of the week. 0 is Sunday. */
  firstDay: number;
  /**
   * Whether steps are counted from 1970, so that all are equal. Otherwise they restart with each
   * larger unit, as Vega's do, and every second day puts the 31st beside the 1st.
   */
  even?: boolean;
}

/** How many of a unit there are at most in the next larger one, after which its steps restart. */
export const CYCLES: Partial<Record<Unit, number>> = {
  second: 60,
  minute: 60,
  hour: 24,
  day: 31,
  month: 12,
};

/**
 * The serial number of the unit that a wall time is in: 1 for any time on 2 January 1970, if the
 * unit is "day". Months and years are counted from the year 0, and the others from 1970.
 */
function unitAt(unit: Unit, wall: number, firstDay: number): number {
  if (unit !== "month" && unit !== "year")
    return Math.floor((wall - wallOf(unit, 0, firstDay)) / DURATIONS[unit]);
  const date = new Date(wall);
  return unit === "year" ? date.getUTCFullYear() : date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** The wall time at which the unit with this serial number starts. It undoes `unitAt`. */
function wallOf(unit: Unit, number: number, firstDay: number): number {
  if (unit === "month" || unit === "year")
    return new Date(0).setUTCFullYear(0, unit === "year" ? number * 12 : number);
  // The epoch was a Thursday, four days into a week that starts on Sunday.
  return number * DURATIONS[unit] + (unit === "week" ? (firstDay - 4) * DAY : 0);
}

/** A unit's place within the next larger one, from 0: March is 2, and the 5th of a month is 4. */
function placeInCycle(unit: Unit, number: number, cycle: number): number {
  if (unit === "day") return new Date(number * DAY).getUTCDate() - 1;
  return ((number % cycle) + cycle) % cycle;
}

/** The wall times from `min` to `max` that start a step. */
function wallBoundaries(
  [unit, count]: Step,
  min: number,
  max: number,
  { firstDay, even }: Calendar,
): number[] {
  const cycle = even ? undefined : CYCLES[unit];
  // Every 7 minutes gives :49, :56 and then :00, so such steps are found by testing each unit.
  const restarts = cycle !== undefined && (unit === "day" || cycle % count !== 0);
  const stride = restarts ? 1 : count;
  const first = Math.ceil(unitAt(unit, min, firstDay) / stride) * stride;
  const last = unitAt(unit, max, firstDay);
  const walls: number[] = [];
  for (let number = first; number <= last; number += stride) {
    const wall = wallOf(unit, number, firstDay);
    if (wall < min) continue;
    if (!restarts || placeInCycle(unit, number, cycle) % count === 0) walls.push(wall);
  }
  return walls;
}

export const durationOf = ([unit, count]: Step): number => DURATIONS[unit] * count;

/** The instants from `min` to `max` that start a step on the calendar's clocks. */
export function boundaries(step: Step, min: number, max: number, calendar: Calendar): number[] {
  const { zone } = calendar;
  // A day starts once, even if the clocks skip or repeat its midnight. An hour starts as often as
  // the clocks show it, so 1 AM has two ticks on the night that they go back.
  const daily = DURATIONS[step[0]] >= DAY;
  const found = new Set<number>();
  for (const offset of new Set([zone(min - 1), zone(max)])) {
    for (const wall of wallBoundaries(step, min + offset, max + offset, calendar)) {
      for (const instant of daily ? [fromWall(zone, wall)] : instantsAt(zone, wall))
        found.add(instant);
    }
  }
  return [...found].filter((instant) => instant >= min && instant <= max).sort((a, b) => a - b);
}

/** Whether an instant is the first of its second, day, month or other unit. */
export function startsUnit(unit: Unit, instant: number, { zone, firstDay }: Calendar): boolean {
  const wall = instant + zone(instant);
  const start = wallOf(unit, unitAt(unit, wall, firstDay), firstDay);
  // Where the clocks jump over midnight, the day starts at the instant of the jump.
  return start === wall || instant - 1 + zone(instant - 1) < start;
}

/** The serial number of the unit that an instant is in, so that months can be counted. */
export const unitNumber = (unit: Unit, instant: number, { zone, firstDay }: Calendar): number =>
  unitAt(unit, instant + zone(instant), firstDay);

/** The start of the unit that an instant is in, or of the one `shift` units from it. */
export function startOf(
  unit: Unit,
  instant: number,
  { zone, firstDay }: Calendar,
  shift = 0,
): number {
  const wall = instant + zone(instant);
  const start = wallOf(unit, unitAt(unit, wall, firstDay) + shift, firstDay);
  // When 1 AM occurs twice, keeping the instant's own offset picks the right one of the two.
  return DURATIONS[unit] < DAY ? instant + start - wall : fromWall(zone, start);
}

/** The coarsest unit that every one of the instants starts. */
export function commonUnit(instants: readonly number[], calendar: Calendar): Unit {
  return (
    UNITS.findLast((unit) => instants.every((instant) => startsUnit(unit, instant, calendar))) ??
    "millisecond"
  );
}

const stepsOf = (counts: Partial<Record<Unit, number[]>>): Step[] =>
  UNITS.flatMap((unit) => counts[unit]?.map((count): Step => [unit, count]) ?? []);

/** d3's steps, from seconds to a year. */
export const PLAIN_STEPS = /* @__PURE__ */ stepsOf({
  second: [1, 5, 15, 30],
  minute: [1, 5, 15, 30],
  hour: [1, 3, 6, 12],
  day: [1, 2],
  week: [1],
  month: [1, 3],
  year: [1],
});

/**
 * The steps of `fit` and `nice`. There are more than d3's, so that one suits any length of axis.
 */
export const FINE_STEPS = /* @__PURE__ */ stepsOf({
  second: [1, 2, 5, 10, 15, 30],
  minute: [1, 2, 5, 10, 15, 30],
  hour: [1, 2, 3, 6, 12],
  day: [1, 2, 3],
  week: [1, 2],
  month: [1, 2, 3, 6],
  year: [1],
});

/** Ticks that should be this far apart or more step by months, and not by two weeks. */
const MONTHS_FROM = 16 * DAY;

/** The step that comes nearest to dividing `span` into `count` parts. */
export function chooseStep(span: number, count: number, steps: Step[]): Step {
  const target = span / count;
  if (target < DURATIONS.second) {
    const milliseconds = Math.max(1, tickStep(0, span, count));
    return milliseconds < DURATIONS.second ? ["millisecond", milliseconds] : steps[0];
  }
  const above = steps.findIndex((step) => durationOf(step) > target);
  if (above < 0) return ["year", tickStep(0, span / DURATIONS.year, count)];
  const [finer, coarser] = [steps[above - 1], steps[above]];
  // Months are so much easier to read than fortnights that they are taken as soon as they are near.
  if (finer[0] === "week" && finer[1] > 1) return target < MONTHS_FROM ? finer : coarser;
  return target ** 2 < durationOf(finer) * durationOf(coarser) ? finer : coarser;
}
