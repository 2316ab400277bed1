// Chart.js has no calendar of its own. This gives it d3's, in the local zone.
import { _adapters } from "chart.js";
import * as d3 from "d3-time";

const INTERVALS: Record<string, d3.CountableTimeInterval> = {
  millisecond: d3.timeMillisecond,
  second: d3.timeSecond,
  minute: d3.timeMinute,
  hour: d3.timeHour,
  day: d3.timeDay,
  week: d3.timeWeek,
  month: d3.timeMonth,
  year: d3.timeYear,
};
const interval = (unit: string) => (unit === "quarter" ? d3.timeMonth.every(3)! : INTERVALS[unit]);
const add = (time: number, amount: number, unit: string) =>
  unit === "quarter"
    ? +d3.timeMonth.offset(new Date(time), 3 * amount)
    : +INTERVALS[unit].offset(new Date(time), amount);
const startOf = (time: number, unit: string) => +interval(unit).floor(new Date(time));

_adapters._date.override({
  formats: () => ({}),
  parse: (value: unknown) => (value == null ? null : +new Date(value as string)),
  format: (time: number) => new Date(time).toISOString().slice(5, 10),
  diff: (later: number, earlier: number, unit: string) =>
    interval(unit).range(new Date(earlier), new Date(later)).length,
  add,
  startOf,
  endOf: (time: number, unit: string) => add(startOf(time, unit), 1, unit) - 1,
} as never);
