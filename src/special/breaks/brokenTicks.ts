import { range, tickIncrement } from "d3-array";
import { extensionOf, type TickValues } from "../../scales/extension.js";
import { isCountable } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { isDate } from "../../shared/objects.js";
import type { Calendar, Step } from "../../time/intervals.js";
import type { UnitExtension } from "../units/unitScale.js";
import { brokenDates, type Remains } from "./brokenDates.js";
import { hullOf, totalLength, type Interval } from "./cuts.js";

/** A stretch has no more than this many times the ticks that were asked for. */
const MOST_SURPLUS = 5;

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

function brokenNumbers(inner: AnyScale, kept: Interval[], count: number): number[] {
  const span = totalLength(kept);
  const { ticksBetween } = extensionOf<UnitExtension>(inner);
  if (ticksBetween) return kept.flatMap(([start, end]) => ticksBetween(start, end, span / count));

  const increment = tickIncrement(0, span, count);
  const byPowers = inner.base ?? inner.constant;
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
  return { values: brokenNumbers(inner, kept, count).filter((value) => !hides(value)) };
}
