import { range, tickIncrement } from "d3-array";
import { extensionOf, type TickValues } from "../../scales/extension.js";
import { isCountable } from "../../scales/read.js";
import type { AnyScale } from "../../scales/shape.js";
import { isDate } from "../../shared/objects.js";
import { durationOf, type Calendar, type Step } from "../../time/intervals.js";
import type { UnitExtension } from "../units/unitScale.js";
import { brokenDates, stepOver, type Remains } from "./brokenDates.js";
import { cutAt, cutsWithin, hullOf, keptWithin, totalLength, type Interval } from "./cuts.js";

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
