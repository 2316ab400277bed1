import { checkLimit, MAX_TICKS } from "../shared/limits.js";
import { boundaries, durationOf, type Step } from "../time/intervals.js";
import { DAY, fromWall, toWall, type Zone } from "../time/zone.js";

/** Vega's units of time. */
const STEPS = new Map<unknown, Step>([
  ["year", ["year", 1]],
  ["quarter", ["month", 3]],
  ["month", ["month", 1]],
  ["week", ["week", 1]],
  ["isoweek", ["week", 1]],
  ["date", ["day", 1]],
  ["day", ["day", 1]],
  ["dayofyear", ["day", 1]],
  ["hours", ["hour", 1]],
  ["minutes", ["minute", 1]],
  ["seconds", ["second", 1]],
  ["milliseconds", ["millisecond", 1]],
]);

/** As in d3, a step by quarters lands in a month that starts one. */
function monthsToMove(unit: unknown, count: number, month: number): number {
  if (unit === "year") return 12 * count;
  if (unit === "month" || !count) return count;
  const quarter = count > 0 ? Math.floor(month / 3) : Math.ceil(month / 3);
  return 3 * (quarter + count) - month;
}

/** Moves an instant by whole units. Days and longer units keep the time on the zone's clocks. */
export function offsetBy(
  unit: unknown,
  instant: number,
  count: number,
  zone: Zone,
): Date | undefined {
  const step = STEPS.get(unit);
  if (!step) return undefined;
  const distance = count * durationOf(step);
  if (durationOf(step) < DAY) return new Date(instant + distance);
  const wall = toWall(zone, instant);
  if (step[0] === "day" || step[0] === "week") return new Date(fromWall(zone, +wall + distance));
  const month = wall.getUTCMonth();
  return new Date(fromWall(zone, wall.setUTCMonth(month + monthsToMove(unit, count, month))));
}

/** Every `stride`th start of a unit, from `start` up to but not including `stop`. */
export function startsBetween(
  unit: unknown,
  [start, stop]: number[],
  stride: number,
  zone: Zone,
): Date[] | undefined {
  const step = STEPS.get(unit);
  if (!step) return undefined;
  if (!(start < stop && stride > 0)) return [];
  checkLimit("signal", unit, (stop - start) / durationOf(step), MAX_TICKS, "dates");
  const firstDay = unit === "isoweek" ? 1 : 0;
  return boundaries(step, start, stop - 1, { zone, firstDay })
    .filter((_, i) => i % stride === 0)
    .map((instant) => new Date(instant));
}

const UNIT_SPECIFIERS: Record<string, string> = {
  year: "%Y ",
  quarter: "Q%q ",
  month: "%b ",
  date: "%d ",
  week: "W%U ",
  day: "%a ",
  dayofyear: "%j ",
  hours: "%H:00",
  minutes: "00:%M",
  seconds: ":%S",
  milliseconds: ".%L",
  "year-month": "%Y-%m ",
  "year-month-date": "%Y-%m-%d ",
  "hours-minutes": "%H:%M",
};

/** Joins the specifiers of the units, taking the longest run that has one of its own. */
export function timeUnitSpecifier(
  units: string | string[],
  custom?: Record<string, string>,
): string {
  const specifiers = { ...UNIT_SPECIFIERS, ...custom };
  const rest = Object.keys(UNIT_SPECIFIERS).filter((unit) => [units].flat().includes(unit));
  let joined = "";
  while (rest.length) {
    const last = rest.findLastIndex((_, i) => specifiers[rest.slice(0, i + 1).join("-")] != null);
    const run = rest.splice(0, Math.max(1, last + 1));
    joined += specifiers[run.join("-")] ?? "";
  }
  return joined.trim();
}
