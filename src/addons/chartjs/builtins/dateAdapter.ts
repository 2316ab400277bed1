import { AxisError } from "../../../base/errors.js";
import { parseTime } from "../../../base/formats/parse.js";
import { isWithinDay } from "../../../base/labels/dates.js";
import { DURATIONS, startOf, type Unit } from "../../../base/time/intervals.js";
import { fromWall, toWall, type Zone } from "../../../base/time/zone.js";
import type { Scale } from "../base/Scale.js";
import { timeContext } from "./timeTicks.js";

export type TimeUnit = Unit | "quarter";

/**
 * The calendar arithmetic that a subclass of the time scale finds in `_adapter`, in the axis's
 * zone.
 */
export interface DateAdapter {
  parse(value: unknown): number | null;
  startOf(time: number, unit: TimeUnit | "isoWeek", weekday?: number | boolean): number;
  /** The last millisecond of the unit. */
  endOf(time: number, unit: TimeUnit): number;
  add(time: number, amount: number, unit: TimeUnit): number;
  /** The whole units from `earlier` to `later`. */
  diff(later: number, earlier: number, unit: TimeUnit): number;
  format(time: number, format: unknown): never;
}

export const QUARTER_MONTHS = 3;
const MONTHS_IN: Partial<Record<TimeUnit, number>> = {
  month: 1,
  quarter: QUARTER_MONTHS,
  year: 12,
};

/** Adds months to a wall time. January 31 plus one month is the last day of February. */
function addMonths(wall: number, months: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return +date;
}

function addUnits(zone: Zone, time: number, amount: number, unit: TimeUnit): number {
  const wall = time + zone(time);
  const months = MONTHS_IN[unit];
  if (months) return fromWall(zone, addMonths(wall, amount * months));
  const duration = amount * DURATIONS[unit as Unit];
  return isWithinDay(unit as Unit) ? time + duration : fromWall(zone, wall + duration);
}

function wholeUnits(zone: Zone, later: number, earlier: number, unit: TimeUnit): number {
  if (later < earlier) return 0 - wholeUnits(zone, earlier, later, unit);
  const usual = unit === "quarter" ? QUARTER_MONTHS * DURATIONS.month : DURATIONS[unit];
  // Months and days vary in length, so start above the estimate and count down.
  let count = Math.ceil((later - earlier) / usual) + 1;
  while (count > 0 && addUnits(zone, earlier, count, unit) > later) count--;
  return count;
}

export function createDateAdapter(scale: Scale): DateAdapter {
  const { calendar } = timeContext(scale);
  const { zone } = calendar;
  const start: DateAdapter["startOf"] = (time, unit, weekday = 1) => {
    if (unit === "isoWeek") return startOf("week", +time, { zone, firstDay: +weekday % 7 });
    if (unit !== "quarter") return startOf(unit, +time, calendar);
    return startOf("month", +time, calendar, -(toWall(zone, +time).getUTCMonth() % QUARTER_MONTHS));
  };
  return {
    parse(value) {
      const time = parseTime(value, zone, "data");
      return isFinite(time) ? time : null;
    },
    startOf: start,
    endOf: (time, unit) => addUnits(zone, start(time, unit), 1, unit) - 1,
    add: (time, amount, unit) => addUnits(zone, +time, amount, unit),
    diff: (later, earlier, unit) => wholeUnits(zone, +later, +earlier, unit),
    format(_, format) {
      throw new AxisError(
        `${scale.chart.host.name}._adapter.format`,
        format,
        "There is no date library to read a format: write the date with Intl.DateTimeFormat.",
      );
    },
  };
}
