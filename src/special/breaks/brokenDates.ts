import { bisector } from "d3-array";
import type { TickValues } from "../../scales/extension.js";
import {
  boundaries,
  durationOf,
  DURATIONS,
  startsUnit,
  type Calendar,
  type Step,
} from "../../time/intervals.js";
import { chooseStep, FINE_STEPS } from "../../time/steps.js";
import { DAY } from "../../time/zone.js";
import { hullOf, lengthOf, totalLength, type Interval } from "./cuts.js";

/** What a broken scale keeps of its domain. */
export interface Remains {
  kept: Interval[];
  gap: number;
  hides: (value: number) => boolean;
}

/** Without gaps, stretches are labelled by day once there are more than this many, and than this share of the ticks. */
const MANY_STRETCHES = { least: 2, share: 1 / 3 };
/** A longer step would put too few ticks in a stretch to tell its hours. */
const LONGEST_HOURLY_STEP = DAY / 5;
/** Steps of days go by the whole domain, up to this many times what is kept of it. */
const MOST_STRETCHING = 8;
/** Every day has a tick while there are no more days than this many times the count. */
const DAYS_PER_TICK = 2.2;
/** A tick keeps this share of a step from the start of a session. */
const START_CLEARANCE = 0.7;

const byEnd = bisector(([, end]: Interval) => end).right;

/** Whether stretches with no gap to mark them have to be told apart by their days. */
function needsDays({ kept, gap }: Remains, step: Step, count: number): boolean {
  if (gap || kept.length < 2) return false;
  const areMany = kept.length > Math.max(MANY_STRETCHES.least, MANY_STRETCHES.share * count);
  return areMany || durationOf(step) > LONGEST_HOURLY_STEP;
}

export function stepOver(remains: Remains, count: number): Step {
  const { kept, gap } = remains;
  const span = totalLength(kept);
  const step = chooseStep(span, count, FINE_STEPS);
  if (durationOf(step) < DAY && !needsDays(remains, step, count)) return step;

  const calendarSpan = gap ? span : Math.min(lengthOf(hullOf(kept)), MOST_STRETCHING * span);
  const daily = chooseStep(Math.max(calendarSpan, DAY * count), count, FINE_STEPS);
  if (daily[0] !== "day") return daily;
  // Every second or third day would fall unevenly around the weekends.
  return calendarSpan / DAY <= DAYS_PER_TICK * count ? ["day", 1] : ["week", 1];
}

/**
 * Where the search for steps starts. A first stretch that is not just a remnant opens like any
 * other, though the midnight or the Sunday before it is outside the domain.
 */
function searchStart({ kept, gap }: Remains, [unit]: Step): number {
  const [first, second] = kept;
  const opens = !gap && second && lengthOf(first) >= lengthOf(second) / 2;
  if (!opens) return first[0];
  const dayBefore = first[0] - DAY;
  return unit === "week" ? dayBefore : dayBefore + 1;
}

function timesAt(remains: Remains, step: Step, calendar: Calendar): number[] {
  const { kept, gap, hides } = remains;
  if (durationOf(step) < DAY) {
    const times = kept.flatMap(([start, end]) => boundaries(step, start, end, calendar));
    return times.filter((time) => !hides(time));
  }
  const [min, max] = hullOf(kept);
  const isShown = (time: number): boolean => time >= min && !hides(time);
  const times = boundaries(step, searchStart(remains, step), max, calendar);
  if (gap) return times.filter(isShown);
  // A step that lands in a cut moves to its end: a month that opens on a Saturday is marked on the Monday.
  const moved = times.map((time) => (isShown(time) ? time : kept[byEnd(kept, time)]?.[0]));
  return [...new Set(moved.filter((time) => time >= min))];
}

/** The starts of the stretches. That of the first counts if it follows a cut, or is at the time of day of another. */
function sessionStarts({ kept, hides }: Remains): number[] {
  const [first, ...rest] = kept.map(([start]) => start);
  const opens = hides(first - 1) || rest.some((start) => (start - first) % DAY === 0);
  return opens ? [first, ...rest] : rest;
}

/** The starts of the sessions, and those of the `times` that keep clear of them. */
function withSessionStarts(remains: Remains, step: Step, times: number[]): number[] {
  const { kept } = remains;
  const starts = sessionStarts(remains);
  const clearance = START_CLEARANCE * durationOf(step);
  function isClear(time: number): boolean {
    const index = byEnd(kept, time);
    const [start, end] = kept[index] ?? kept[index - 1];
    const isLast = index >= kept.length - 1;
    return (
      (!starts.includes(start) || time - start >= clearance) && (isLast || end - time >= clearance)
    );
  }
  return [...starts, ...times.filter(isClear)].sort((a, b) => a - b);
}

/** With no gap to show where a session starts, a tick does. It gives nothing where ticks by day do that. */
function sessionTimes(remains: Remains, step: Step, calendar: Calendar): number[] | undefined {
  const { kept, gap } = remains;
  if (gap || kept.length < 2) return undefined;
  if (durationOf(step) < DAY)
    return withSessionStarts(remains, step, timesAt(remains, step, calendar));
  // The starts of two sessions alone would leave half the axis bare.
  const areTwo = kept.length === 2 && totalLength(kept) < DAY;
  return areTwo ? [...sessionStarts(remains), hullOf(kept)[1]] : undefined;
}

const toDates = (times: number[]): Date[] => times.map((time) => new Date(time));

/** About `count` dates over the stretches, or one at each `given` step. */
export function brokenDates(
  remains: Remains,
  calendar: Calendar,
  count: number,
  given?: Step,
  step = given ?? stepOver(remains, count),
): TickValues {
  const [unit] = step;
  const sessions = !given && sessionTimes(remains, step, calendar);
  if (!sessions) {
    const values = toDates(timesAt(remains, step, calendar));
    return { values, unit, weekdays: unit === "day" && !remains.gap };
  }
  // A session may start at half past.
  const clockUnit = sessions.every((time) => startsUnit("hour", time, calendar))
    ? "hour"
    : "minute";
  return { values: toDates(sessions), unit: DURATIONS[unit] < DURATIONS.hour ? unit : clockUnit };
}
