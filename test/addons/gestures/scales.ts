import { scaleLinear, scaleLog, scalePow, scaleSymlog, scaleTime, scaleUtc } from "d3-scale";
import { scaleBroken } from "axiskit";

const DAY = 864e5;
const SATURDAY = Date.UTC(2024, 0, 6);
const weekends = Array.from({ length: 20 }, (_, i) =>
  [0, 2].map((days) => SATURDAY + (7 * i + days) * DAY),
);

/** One continuous scale of each kind. */
export const CONTINUOUS = {
  linear: scaleLinear().domain([0, 100]),
  reversed: scaleLinear().domain([100, -50]),
  clamped: scaleLinear().domain([0, 100]).clamp(true),
  log: scaleLog().domain([1, 1e6]),
  "negative log": scaleLog().domain([-1000, -1]),
  symlog: scaleSymlog().domain([-1000, 1000]),
  pow: scalePow().exponent(2).domain([0, 10]),
  time: scaleTime().domain([new Date(2020, 0), new Date(2024, 0)]),
  utc: scaleUtc().domain([Date.UTC(2024, 2, 9), Date.UTC(2024, 2, 12)]),
  broken: scaleBroken(scaleLinear().domain([0, 1000]), [[100, 800]]),
  weekdays: scaleBroken(scaleUtc().domain([Date.UTC(2024, 0, 1), Date.UTC(2024, 4, 1)]), weekends, {
    gap: 0,
  }),
};

export const LETTERS = [..."ABCDEFGHIJKLMNOPQRST"];

/** Every kind on one horizontal and one vertical side, and two of them on the others, which differ only in where the axis is. */
export const kindsOn = (orient: string) =>
  Object.entries(CONTINUOUS).slice(0, orient === "bottom" || orient === "left" ? undefined : 2);
