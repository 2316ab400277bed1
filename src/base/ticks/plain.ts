import { tickStep } from "d3-array";
import { checkLimit, MAX_TICKS, warnOnce } from "../errors.js";
import type { TickValues } from "../scales/extension.js";
import { hasOwnDates } from "../scales/overrides.js";
import type { ScaleInfo } from "../scales/read.js";
import { USUAL_COUNT } from "../scales/types.js";
import { chooseStep, PLAIN_STEPS } from "../time/intervals.js";
import { givenValues } from "./readProps.js";
import { halved, scaleTicks, timeTicks, type TickSettings, type TickSource } from "./source.js";
import { intervalTicks, type IntervalTicks } from "./step.js";

declare const process: { env: { NODE_ENV?: string } };

// The ticks of an axis without `fit`, which are Vega's.

/** The number of ticks to ask for, lowered to respect `tickMinStep`. */
export function desiredCount(
  { min, max, type }: ScaleInfo,
  { tickCount, tickMinStep, values }: TickSettings,
): number {
  let count = Number(tickCount ?? values?.length ?? USUAL_COUNT);
  if (tickMinStep != null) count = Math.min(count, Math.floor((max - min) / tickMinStep || 1) + 1);
  checkLimit(
    tickCount == null ? "values" : "tickCount",
    tickCount ?? values,
    count,
    MAX_TICKS,
    "ticks",
  );
  if (!tickMinStep || type === "log" || type === "time" || !(min < max)) return count;
  while (count > 1 && tickStep(min, max, count) < tickMinStep) count--;
  return count;
}

/** Whether the data have outgrown an interval, as a century has "day". If so, it warns. */
function isTooFine({ count }: IntervalTicks): boolean {
  const isPastLimit = count > MAX_TICKS;
  if (process.env.NODE_ENV !== "production" && isPastLimit) {
    warnOnce(
      "The interval in `tickCount` would make more than 10,000 ticks on this domain, so a longer one is used. Choose it from the data, or pass a number.",
    );
  }
  return isPastLimit;
}

/**
 * The tick values that Vega would choose. `zoned` says that the axis has a time zone or a first day
 * of the week of its own. d3's ticks know neither, so the same steps are then taken on that
 * calendar.
 */
export function plainTicks(source: TickSource, settings: TickSettings, zoned: boolean): TickValues {
  const { scale } = source;
  const { bins } = scale.source;
  const interval = intervalTicks(source, settings.tickCount);
  if (interval && isTooFine(interval))
    return plainTicks(source, { ...settings, tickCount: undefined }, zoned);
  const count = Math.max(desiredCount(scale, settings), bins?.length ?? -Infinity);
  const given = settings.values ?? bins;
  if (given) return { values: halved(givenValues(source, given), count), count };
  if (scale.discrete) return { values: scale.domain };
  if (interval) return interval.list();
  if (isNaN(scale.min) || !(count > 0)) return { values: [] };
  const isOnCalendar = scale.type === "time" && zoned && !hasOwnDates(scale);
  return isOnCalendar ? zonedTicks(source, count) : scaleTicks(scale, count);
}

/** About `count` dates at d3's steps, in the axis's own zone and weeks. */
function zonedTicks(source: TickSource, count: number): TickValues {
  const { scale } = source;
  const calendar = { ...source.calendar, even: true };
  return (
    scale.extension.ticks?.(count, calendar) ??
    timeTicks({ ...source, calendar }, chooseStep(scale.max - scale.min, count, PLAIN_STEPS))
  );
}
