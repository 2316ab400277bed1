import { tickStep } from "d3-array";
import { durationOf, DURATIONS, UNITS, type Step, type Unit } from "./intervals.js";
import { DAY } from "./zone.js";

const ladder = (counts: Partial<Record<Unit, number[]>>): Step[] =>
  UNITS.flatMap((unit) => counts[unit]?.map((count): Step => [unit, count]) ?? []);

/** d3's steps, from seconds to a year. */
export const PLAIN_STEPS = ladder({
  second: [1, 5, 15, 30],
  minute: [1, 5, 15, 30],
  hour: [1, 3, 6, 12],
  day: [1, 2],
  week: [1],
  month: [1, 3],
  year: [1],
});

/** More rungs, so that one of them suits any length. */
export const FINE_STEPS = ladder({
  second: [1, 2, 5, 10, 15, 30],
  minute: [1, 2, 5, 10, 15, 30],
  hour: [1, 2, 3, 6, 12],
  day: [1, 2, 3],
  week: [1, 2],
  month: [1, 2, 3, 6],
  year: [1],
});

const FORTNIGHT_REACH = 16 * DAY;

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
  if (finer[0] === "week" && finer[1] > 1) return target < FORTNIGHT_REACH ? finer : coarser;
  return target ** 2 < durationOf(finer) * durationOf(coarser) ? finer : coarser;
}
