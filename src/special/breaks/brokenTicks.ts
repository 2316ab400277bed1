import { bisector, tickIncrement, range } from "d3-array";
import type { TickValues } from "../../scales/extension.js";
import { boundaries, durationOf, type Calendar, type Step } from "../../time/intervals.js";
import { chooseStep, FINE_STEPS } from "../../time/steps.js";
import { DAY } from "../../time/zone.js";

export type Interval = [start: number, end: number];

export interface BrokenSource {
  temporal: boolean;
  gap: number;
  hides: (value: number) => boolean;
  /** The inner scale's ticks for a stretch, where they are not evenly spaced. */
  innerTicks?: (from: number, to: number, count: number) => unknown[];
}

const byEnd = bisector(([, end]: Interval) => end).right;

/** Steps of a day or more that land in a cut move to its end: a month that opens on a Saturday is marked on the Monday. */
function timeValues(
  { gap, hides }: BrokenSource,
  kept: Interval[],
  calendar: Calendar,
  step: Step,
): number[] {
  if (durationOf(step) < DAY)
    return kept
      .flatMap(([start, end]) => boundaries(step, start, end, calendar))
      .filter((time) => !hides(time));
  const [min, max] = [kept[0][0], kept[kept.length - 1][1]];
  // A first stretch that is not just a remnant opens like any other, though the midnight or the Sunday before it is outside the domain.
  const opens = !gap && kept.length > 1 && kept[0][1] - min >= (kept[1][1] - kept[1][0]) / 2;
  const times = boundaries(
    step,
    opens ? min - DAY + (step[0] === "week" ? 0 : 1) : min,
    max,
    calendar,
  )
    .map((time) => (time >= min && !hides(time) ? time : gap ? NaN : kept[byEnd(kept, time)]?.[0]))
    .filter((time) => time >= min);
  return [...new Set(times)];
}

/** About `count` ticks over the stretches that a broken scale keeps, with one step for them all. */
export function brokenTicks(
  source: BrokenSource,
  kept: Interval[],
  calendar: Calendar,
  count: number,
  given?: Step,
): TickValues {
  const [min, max] = [kept[0][0], kept[kept.length - 1][1]];
  const span = kept.reduce((sum, [start, end]) => sum + end - start, 0);
  if (!(span > 1e-300 && span < Infinity && count > 0))
    return { values: min === max ? [source.temporal ? new Date(min) : min] : [] };

  if (source.temporal) {
    let step = given ?? chooseStep(span, count, FINE_STEPS);
    // With no gap to mark them, the stretches are told apart by their days, unless there are only one or two.
    const daily =
      !given &&
      (durationOf(step) >= DAY ||
        (!source.gap &&
          (kept.length > Math.max(2, count / 3) || durationOf(step) > DAY / 5) &&
          kept.length > 1));
    const calendarSpan = source.gap ? span : Math.min(max - min, span * 8);
    if (daily) step = chooseStep(Math.max(calendarSpan, DAY * count), count, FINE_STEPS);
    // Every second or third day would fall unevenly around the weekends.
    if (daily && step[0] === "day")
      step = calendarSpan / DAY <= 2.2 * count ? ["day", 1] : ["week", 1];
    const values = timeValues(source, kept, calendar, step).map((time) => new Date(time));
    return { values, unit: step[0], weekdays: step[0] === "day" && !source.gap };
  }

  const increment = tickIncrement(0, span, count);
  const [times, over] = increment > 0 ? [increment, 1] : [1, -increment];
  const values = kept.flatMap(([start, end]) => {
    if (source.innerTicks && end - start > 1e-300)
      return source.innerTicks(start, end, Math.max(1, count / kept.length)) as number[];
    const first = Math.ceil((start * over) / times);
    return range(Math.min(Math.floor((end * over) / times) - first + 1, 5 * count)).map(
      (i) => ((first + i) * times) / over + 0,
    );
  });
  return { values: values.filter((value) => !source.hides(value)) };
}
