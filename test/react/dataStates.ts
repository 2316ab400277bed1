import { extent, max, mean, median, min, pairs } from "d3-array";
import * as d3 from "d3-scale";
import fc from "fast-check";
import { createScale, scaleBroken, scaleBytes, scaleDuration, scaleRamp } from "axiskit";

/* eslint-disable @typescript-eslint/no-explicit-any -- data is whatever the server sent */

/** A column of a table, as it can be at some moment: not loaded, filtered to one row, or with gaps. */
export type Column = (number | null | undefined)[];

const usual = fc.oneof(fc.integer({ min: -50, max: 400 }), fc.constantFrom(0, 1, 0.1, 2024, 1e6));
const odd = fc.constantFrom(null, undefined, NaN, Infinity, -Infinity);

export const anyColumn: fc.Arbitrary<Column> = fc.oneof(
  fc.constant([]),
  usual.map((value) => [value]),
  usual.map((value) => [value, value, value]),
  fc.array(odd, { minLength: 1, maxLength: 3 }),
  fc.array(fc.oneof(usual, odd), { minLength: 2, maxLength: 6 }),
  fc.array(usual, { minLength: 2, maxLength: 6 }),
);

/** The ways in which people find the ends of a column. */
export const ENDS = {
  extent: (values: any[]) => extent(values),
  spread: (values: any[]) => [Math.min(...values), Math.max(...values)],
  fromZero: (values: any[]) => [0, max(values)],
  firstAndLast: (values: any[]) => [values[0], values.at(-1)],
  sliced: (values: any[]) => values.slice(0, 2),
};

/** What people compute from a column. */
export interface Data {
  values: any[];
  ends: any[];
  middle: any;
  least: any;
  most: any;
}

const DAY = 864e5;
const START = Date.UTC(2024, 2, 1);
const asDate = (value: Column[number]) => (value == null ? value : new Date(START + value * DAY));
const asName = (value: Column[number]) => (Number.isFinite(value) ? `No. ${value}` : null);
const COLORS = ["blue", "white", "red"];

/** Cuts out the first gap between two rows. */
const broken = (scale: any, { values }: Data, gap: number) =>
  scaleBroken(scale, pairs(values).slice(0, 1), { gap });

interface Kind {
  scale(data: Data): any;
  /** Turns a number of the column into a value of this kind. */
  value?(number: Column[number]): unknown;
  discrete?: boolean;
  /** It cannot be bent round a dial, nor aligned. */
  special?: boolean;
}

export const KINDS: Record<string, Kind> = {
  linear: { scale: ({ ends }) => d3.scaleLinear().domain(ends) },
  log: { scale: ({ ends }) => d3.scaleLog().domain(ends) },
  symlog: { scale: ({ ends }) => d3.scaleSymlog().domain(ends) },
  sqrt: { scale: ({ ends }) => d3.scaleSqrt().domain(ends).clamp(true) },
  utc: { scale: ({ ends }) => d3.scaleUtc().domain(ends), value: asDate },
  time: { scale: ({ ends }) => d3.scaleTime().domain(ends), value: asDate },
  bytes: { scale: ({ ends }) => scaleBytes().domain(ends) },
  duration: { scale: ({ ends }) => scaleDuration().domain(ends) },
  names: { scale: ({ values }) => d3.scaleBand().domain(values), value: asName, discrete: true },
  numbers: { scale: ({ values }) => d3.scalePoint().domain(values), discrete: true },
  days: { scale: ({ values }) => d3.scaleBand().domain(values), value: asDate, discrete: true },
  broken: { scale: (data) => broken(d3.scaleLinear().domain(data.ends), data, 12), special: true },
  sessions: {
    scale: (data) => broken(d3.scaleUtc().domain(data.ends), data, 0),
    value: asDate,
    special: true,
  },
  sequential: { scale: ({ ends }) => scaleRamp(d3.scaleSequential(ends, COLORS)), special: true },
  diverging: {
    scale: ({ ends, middle }) => scaleRamp(d3.scaleDiverging([ends[0], middle, ends[1]], COLORS)),
    special: true,
  },
  quantize: { scale: ({ ends }) => scaleRamp(d3.scaleQuantize(ends, COLORS)), special: true },
  quantile: { scale: ({ values }) => scaleRamp(d3.scaleQuantile(values, COLORS)), special: true },
  threshold: { scale: ({ ends }) => scaleRamp(d3.scaleThreshold(ends, COLORS)), special: true },
  class: {
    scale: ({ values }) =>
      createScale({ type: "linear", axis: "y", data: { datasets: [{ data: values }] } }),
    special: true,
  },
};

export function dataOf(column: Column, kind: Kind, ends: keyof typeof ENDS): Data {
  const values: any[] = kind.value ? column.map(kind.value) : column;
  return {
    values,
    ends: ENDS[ends](values),
    middle: kind.discrete ? values[values.length >> 1] : (kind.value ? median : mean)(values),
    least: min(values),
    most: max(values),
  };
}
