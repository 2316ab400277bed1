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
  extentOf,
  keptWithin,
  lengthOf,
  totalLength,
  type Interval,
} from "./mapping.js";

// Chooses the ticks of a broken scale, with one step for all its stretches. A time scale with no
// gaps is taken to be one of trading hours, and each of its stretches is called a "session".

/**
 * The stretches that a broken scale keeps, the pixels between them, and a test for what it cuts.
 */
export interface KeptDomain {
  kept: Interval[];
  gap: number;
  hides: (value: number) => boolean;
}

/**
 * With no gaps, ticks mark days instead of hours once the stretches number more than `least`, and
 * more than this share of the tick count.
 */
const MANY_STRETCHES = { least: 2, share: 1 / 3 };
/** The longest step of hours. A longer one would put too few ticks in a session. */
const LONGEST_HOURLY_STEP = DAY / 5;
/**
 * A step of days is chosen for the whole domain, cuts included, but for no more than this many
 * times the length that is kept.
 */
const MOST_STRETCHING = 8;
/** Every day gets a tick while there are at most this many days for each tick asked for. */
const DAYS_PER_TICK = 2.2;
/**
 * A tick is dropped if it is nearer than these shares of a step to the start or the end of its
 * session. With hourly ticks, 10:00 gives way to an opening at 9:30, and 11:00 stays before a close
 * at 11:30.
 */
const CLEARANCE = { start: 0.7, end: 0.5 };

const byEnd = bisector(([, end]: Interval) => end).right;

/** Whether ticks should mark days. With no gaps, only the labels tell one session from the next. */
function needsDays({ kept, gap }: KeptDomain, step: Step, count: number): boolean {
  if (gap || kept.length < 2) return false;
  const areMany = kept.length > Math.max(MANY_STRETCHES.least, MANY_STRETCHES.share * count);
  return areMany || durationOf(step) > LONGEST_HOURLY_STEP;
}

function stepOver(keptDomain: KeptDomain, count: number): Step {
  const { kept, gap } = keptDomain;
  const span = totalLength(kept);
  const step = chooseStep(span, count, FINE_STEPS);
  if (durationOf(step) < DAY && !needsDays(keptDomain, step, count)) return step;

  const calendarSpan = gap ? span : Math.min(lengthOf(extentOf(kept)), MOST_STRETCHING * span);
  const daily = chooseStep(Math.max(calendarSpan, DAY * count), count, FINE_STEPS);
  if (daily[0] !== "day") return daily;
  // Every second or third day would fall unevenly around the weekends.
  return calendarSpan / DAY <= DAYS_PER_TICK * count ? ["day", 1] : ["week", 1];
}

/**
 * Where to start looking for ticks. If the first session opens at 9:30, its midnight is outside the
 * domain, yet the day should get a tick like the others. So the search starts a day early, unless
 * the first stretch is only the tail of a session.
 */
function searchStart({ kept, gap }: KeptDomain, [unit]: Step): number {
  const [first, second] = kept;
  const opens = !gap && second && lengthOf(first) >= lengthOf(second) / 2;
  if (!opens) return first[0];
  const dayBefore = first[0] - DAY;
  return unit === "week" ? dayBefore : dayBefore + 1;
}

function timesAt(keptDomain: KeptDomain, step: Step, calendar: Calendar): number[] {
  const { kept, gap, hides } = keptDomain;
  if (durationOf(step) < DAY) {
    const times = kept.flatMap(([start, end]) => boundaries(step, start, end, calendar));
    return times.filter((time) => !hides(time));
  }
  const [min, max] = extentOf(kept);
  const isShown = (time: number): boolean => time >= min && !hides(time);
  const times = boundaries(step, searchStart(keptDomain, step), max, calendar);
  if (gap) return times.filter(isShown);
  // A step that lands in a cut moves to its end: a month that opens on a Saturday is marked on the
  // Monday.
  const moved = times.map((time) => (isShown(time) ? time : kept[byEnd(kept, time)]?.[0]));
  return [...new Set(moved.filter((time) => time >= min))];
}

/**
 * The times at which sessions open. The start of the domain counts only if it follows a cut, or is
 * at the same time of day as another start.
 */
function sessionStarts({ kept, hides }: KeptDomain): number[] {
  const [first, ...rest] = kept.map(([start]) => start);
  const opens = hides(first - 1) || rest.some((start) => (start - first) % DAY === 0);
  return opens ? [first, ...rest] : rest;
}

/** The starts of the sessions, and those of the `times` that keep clear of them. */
function withSessionStarts(keptDomain: KeptDomain, step: Step, times: number[]): number[] {
  const { kept } = keptDomain;
  const starts = sessionStarts(keptDomain);
  const length = durationOf(step);
  function isClear(time: number): boolean {
    const index = byEnd(kept, time);
    const [start, end] = kept[index] ?? kept[index - 1];
    const isLast = index >= kept.length - 1;
    return (
      (!starts.includes(start) || time - start >= CLEARANCE.start * length) &&
      (isLast || end - time >= CLEARANCE.end * length)
    );
  }
  return [...starts, ...times.filter(isClear)].sort((a, b) => a - b);
}

/**
 * Ticks at the start of each session and at hours within it, for a scale with no gaps. Gives
 * undefined where ticks by day already mark the sessions.
 */
function sessionTimes(
  keptDomain: KeptDomain,
  step: Step,
  calendar: Calendar,
): number[] | undefined {
  const { kept, gap } = keptDomain;
  if (gap || kept.length < 2) return undefined;
  if (durationOf(step) < DAY)
    return withSessionStarts(keptDomain, step, timesAt(keptDomain, step, calendar));
  // The starts of two sessions alone would leave half the axis bare.
  const areTwo = kept.length === 2 && totalLength(kept) < DAY;
  return areTwo ? [...sessionStarts(keptDomain), extentOf(kept)[1]] : undefined;
}

const toDates = (times: number[]): Date[] => times.map((time) => new Date(time));

/** About `count` dates over the stretches, or one at every `given` step if there is one. */
function brokenDates(
  keptDomain: KeptDomain,
  calendar: Calendar,
  count: number,
  given?: Step,
  step = given ?? stepOver(keptDomain, count),
): TickValues {
  const [unit] = step;
  const sessions = !given && sessionTimes(keptDomain, step, calendar);
  if (!sessions) {
    const values = toDates(timesAt(keptDomain, step, calendar));
    return { values, unit, weekdays: unit === "day" && !keptDomain.gap };
  }
  // A session may open at 9:30, and its label then needs the minutes.
  const clockUnit = sessions.every((time) => startsUnit("hour", time, calendar))
    ? "hour"
    : "minute";
  return { values: toDates(sessions), unit: DURATIONS[unit] < DURATIONS.hour ? unit : clockUnit };
}

/** A stretch gets at most this many times the ticks that were asked for. */
const MOST_SURPLUS = 12;
/** Looking this many steps past an end always finds a tick, however the step was rounded. */
const STEPS_BEYOND = 3;

/** Whether a scale is a log or a symlog. */
export const ticksByPowers = ({ base, constant }: AnyScale): boolean => !!(base ?? constant);

const hasSteps = ([min, max]: Interval): boolean => isCountable({ min, max });

/**
 * The multiples of a step in a stretch. As in d3, a negative `increment` is the inverse of the
 * step, which keeps decimals exact.
 */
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
  keptDomain: KeptDomain,
  calendar: Calendar,
  count: number,
  step?: Step,
): TickValues {
  const { kept, hides } = keptDomain;
  const temporal = isDate(inner.domain()[0]);
  const [min, max] = extentOf(kept);
  if (min === max) return { values: [temporal ? new Date(min) : min] };
  if (!(hasSteps([0, totalLength(kept)]) && count > 0)) return { values: [] };
  if (temporal) return brokenDates(keptDomain, calendar, count, step);
  const numbers = brokenNumbers(inner, kept, totalLength(kept), count);
  return { values: numbers.filter((value) => !hides(value)) };
}

/**
 * The stretches that would be kept if the domain reached further on both sides, past any cut there.
 */
function widened({ kept }: KeptDomain, cuts: Interval[], reach: number): Interval[] {
  const [min, max] = extentOf(kept);
  const limits: Interval = [
    (cutAt(cuts, min - reach)?.[0] ?? min) - reach,
    (cutAt(cuts, max + reach)?.[1] ?? max) + reach,
  ];
  return keptWithin(cutsWithin(cuts, limits), limits);
}

/** Like `brokenTicks`, but continued at the same step past both ends, for `nice` to choose from. */
export function brokenTicksAround(
  inner: AnyScale,
  keptDomain: KeptDomain,
  cuts: Interval[],
  calendar: Calendar,
  count: number,
  given?: Step,
): TickValues {
  const span = totalLength(keptDomain.kept);
  if (!hasSteps([0, span])) return { values: [] };
  const step = isDate(inner.domain()[0]) ? (given ?? stepOver(keptDomain, count)) : undefined;
  const kept = widened(keptDomain, cuts, STEPS_BEYOND * (step ? durationOf(step) : span / count));
  const ticks = step
    ? brokenDates({ ...keptDomain, kept }, calendar, count, given, step)
    : { values: brokenNumbers(inner, kept, span, count) };
  return { ...ticks, values: ticks.values.map(Number).filter((value) => !keptDomain.hides(value)) };
}

/** The specifiers of dates a day or more apart, by the unit of their step. */
const DATE_SPECIFIERS: Partial<Record<Unit, string>> = {
  year: "%Y",
  month: "%B",
  week: "%a %d",
  day: "%a %d",
};

/**
 * Writes dates that are a `unit` apart. A tick that a cut has moved off midnight still names its
 * day.
 */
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
