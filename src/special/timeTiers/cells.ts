import { range } from "d3-array";
import type { ScaleInfo } from "../../scales/read.js";
import { clamp } from "../../shared/numbers.js";
import { boundaries, startOf, unitNumber, type Calendar } from "../../time/intervals.js";
import type { Period } from "./periods.js";

/** What cells are counted by. */
export interface Almanac {
  scale: ScaleInfo;
  calendar: Calendar;
  /** The month that years start with, from 0. */
  firstMonth: number;
}

/** One period, from its first instant up to that of the next. */
export interface Dates {
  start: number;
  end: number;
}

/** A period, with the pixels of the part of it that is in view. */
export interface Cell extends Dates {
  low: number;
  high: number;
}

const MONDAY = 1;
const MONTHS = 12;
/** A cell that is narrower is not seen. */
const LEAST_PIXELS = 0.01;

const modulo = (number: number, divisor: number): number =>
  ((number % divisor) + divisor) % divisor;

/** The first instants of every `stride`th period, from the one before the view to its end. */
function startsOf(
  { scale, calendar, firstMonth }: Almanac,
  period: Period,
  stride: number,
): number[] {
  const { unit, count, duration } = period;
  const { min, max } = scale;
  // An hour that the clocks repeat starts twice, so hours cannot be counted off.
  if (unit === "hour")
    return boundaries([unit, stride], min - stride * duration, max, { ...calendar, even: true });
  // Fiscal years are counted by the year in which they end, as they are named.
  const phase = unit === "month" && firstMonth ? firstMonth - MONTHS : 0;
  const first = unitNumber(unit, min, calendar);
  const step = count * stride;
  return range(-modulo(first - phase, step), unitNumber(unit, max, calendar) - first + 1, step).map(
    (shift) => startOf(unit, min, calendar, shift),
  );
}

/** Every `stride`th cell that is in view. They are counted from a fixed date, so a pan does not change which. */
export function cellsOf(almanac: Almanac, period: Period, stride = 1): Cell[] {
  const { scale } = almanac;
  const { min, max, extension } = scale;
  if (isNaN(min)) return [];
  const calendar =
    period.tier === "isoWeek" ? { ...almanac.calendar, firstDay: MONDAY } : almanac.calendar;
  const starts = startsOf({ ...almanac, calendar }, period, stride);
  const isCutOut = (from: number, to: number): boolean =>
    !!extension.breaks?.some(([cutStart, cutEnd]) => from >= cutStart && to <= cutEnd);

  return starts.flatMap((start, i) => {
    const end =
      (stride === 1 ? starts[i + 1] : undefined) ??
      startOf(period.unit, start, calendar, period.count);
    // One instant is all of the view.
    if (min === max) return end > min ? { start, end, low: scale.low, high: scale.high } : [];
    const [from, to] = [clamp(start, min, max), clamp(end, min, max)];
    const [low, high] = [from, to].map(scale.position).sort((a, b) => a - b);
    return high - low >= LEAST_PIXELS && !isCutOut(from, to) ? { start, end, low, high } : [];
  });
}

/** The width of a whole cell. It follows from the span and the room alone, so a pan does not change the rows. */
export function cellWidth(almanac: Almanac, period: Period): number {
  const { min, max, length, extension } = almanac.scale;
  const cuts = extension.breaks ?? [];
  const kept = cuts.reduce(
    (span, [from, to]) => span - (Math.min(to, max) - Math.max(from, min)),
    max - min,
  );
  const width = Math.min(length, (length * period.duration) / kept) || 0;
  if (!cuts.length || max - min > length * period.duration) return width;
  // Cuts shorten the cells that hold them, as nights do a trading day.
  const whole = cellsOf(almanac, period).filter(({ start, end }) => start >= min && end <= max);
  return whole.length
    ? Math.min(width, Math.max(...whole.map(({ low, high }) => high - low)))
    : width;
}
