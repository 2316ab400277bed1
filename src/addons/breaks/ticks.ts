import { bisector, range, tickIncrement } from "d3-array";
import { defaultLocale } from "../../base/formats/locale.js";
import { multiFormat } from "../../base/formats/time.js";
import { isDate } from "../../base/objects.js";
import { extensionOf, type TickValues } from "../../base/scales/extension.js";
import { isCountable } from "../../base/scales/read.js";
import { USUAL_COUNT, type AnyScale } from "../../base/scales/types.js";
import {
  boundaries,
  chooseStep,
  durationOf,
  DURATIONS,
  FINE_STEPS,
  startsUnit,
  type Calendar,
  type Step,
  type Unit,
} from "../../base/time/intervals.js";
import { DAY } from "../../base/time/zone.js";
import type { UnitExtension } from "../units/unitScale.js";
import {
  cutAt,
  cutsWithin,
  hullOf,
  keptWithin,
  lengthOf,
  totalLength,
  type Interval,
} from "./cuts.js";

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

/** A stretch has no more than this many times the ticks that were asked for. */
const MOST_SURPLUS = 12;
/** A tick lies within this many wanted steps beyond an end, however the step is rounded. */
const STEPS_BEYOND = 3;

/** Whether a scale is a log or a symlog. */
export const ticksByPowers = ({ base, constant }: AnyScale): boolean => !!(base ?? constant);

const hasSteps = ([min, max]: Interval): boolean => isCountable({ min, max });

/** The multiples of a step in a stretch. As in d3, a negative `increment` is the inverse of the step, which keeps decimals exact. */
function multiplesIn([start, end]: Interval, increment: number, count: number): number[] {
  const [times, over] = increment > 0 ? [increment, 1] : [1, -increment];
  const first = Math.ceil((start * over) / times);
  const last = Math.floor((end * over) / times);
  const length = Math.min(last - first + 1, MOST_SURPLUS * count);
  // Adding zero turns -0 into 0.
  return range(length).map((i) => ((first + i) * times) / over + 0);
}

/** The numbers in some stretches, at the step that divides `span` into about `count`. */
function brokenNumbers(inner: AnyScale, kept: Interval[], span: number, count: number): number[] {
  const { ticksBetween } = extensionOf<UnitExtension>(inner);
  if (ticksBetween) return kept.flatMap(([start, end]) => ticksBetween(start, end, span / count));

  const increment = tickIncrement(0, span, count);
  const byPowers = ticksByPowers(inner);
  const share = Math.max(1, count / kept.length);
  return kept.flatMap((stretch) => {
    const own = byPowers && hasSteps(stretch) && inner.copy?.().domain(stretch).ticks?.(share);
    return (own as number[]) || multiplesIn(stretch, increment, count);
  });
}

/** About `count` ticks over the stretches that are kept of `inner`, with one step for them all. */
export function brokenTicks(
  inner: AnyScale,
  remains: Remains,
  calendar: Calendar,
  count: number,
  step?: Step,
): TickValues {
  const { kept, hides } = remains;
  const temporal = isDate(inner.domain()[0]);
  const [min, max] = hullOf(kept);
  if (min === max) return { values: [temporal ? new Date(min) : min] };
  if (!(hasSteps([0, totalLength(kept)]) && count > 0)) return { values: [] };
  if (temporal) return brokenDates(remains, calendar, count, step);
  const numbers = brokenNumbers(inner, kept, totalLength(kept), count);
  return { values: numbers.filter((value) => !hides(value)) };
}

/** The stretches that are kept of a domain which reaches further on both sides, past any cut there. */
function widened({ kept }: Remains, cuts: Interval[], reach: number): Interval[] {
  const [min, max] = hullOf(kept);
  const limits: Interval = [
    (cutAt(cuts, min - reach)?.[0] ?? min) - reach,
    (cutAt(cuts, max + reach)?.[1] ?? max) + reach,
  ];
  return keptWithin(cutsWithin(cuts, limits), limits);
}

/** As `brokenTicks`, run on at the same step past both ends. */
export function brokenTicksAround(
  inner: AnyScale,
  remains: Remains,
  cuts: Interval[],
  calendar: Calendar,
  count: number,
  given?: Step,
): TickValues {
  const span = totalLength(remains.kept);
  if (!hasSteps([0, span])) return { values: [] };
  const step = isDate(inner.domain()[0]) ? (given ?? stepOver(remains, count)) : undefined;
  const kept = widened(remains, cuts, STEPS_BEYOND * (step ? durationOf(step) : span / count));
  const ticks = step
    ? brokenDates({ ...remains, kept }, calendar, count, given, step)
    : { values: brokenNumbers(inner, kept, span, count) };
  return { ...ticks, values: ticks.values.map(Number).filter((value) => !remains.hides(value)) };
}

/** The specifiers of dates a day or more apart, by the unit of their step. */
const DATE_SPECIFIERS: Partial<Record<Unit, string>> = {
  year: "%Y",
  month: "%B",
  week: "%a %d",
  day: "%a %d",
};

/** Writes dates that are a `unit` apart. A tick that a cut has moved off midnight still names its day. */
export function brokenDateFormat(inner: AnyScale, calendar: Calendar, unit?: Unit): unknown {
  const specifier = unit && DATE_SPECIFIERS[unit];
  if (specifier) return inner.tickFormat?.(USUAL_COUNT, specifier);
  const write = multiFormat(defaultLocale, calendar);
  return (date: Date) => write(+date);
}

/** The inner scale's format, with the digits that `count` ticks over the kept stretches need. */
export function brokenNumberFormat(
  inner: AnyScale,
  kept: Interval[],
  count: number,
  specifier?: string,
): unknown {
  // With a finite count, a log scale leaves some labels blank.
  if (inner.base) return inner.tickFormat?.(Infinity, specifier ?? ",");
  const [first, last] = inner.domain().map(Number);
  const keptShare = totalLength(kept) / Math.abs(last - first);
  return inner.tickFormat?.(count / (keptShare || 1), specifier);
}
