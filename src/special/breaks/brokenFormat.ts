import { defaultLocale } from "../../format/locale.js";
import { multiFormat } from "../../format/time.js";
import type { AnyScale } from "../../scales/shape.js";
import type { Calendar, Unit } from "../../time/intervals.js";
import { USUAL_COUNT } from "../continuousScale.js";
import { totalLength, type Interval } from "./cuts.js";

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
