import * as d3 from "d3-scale";
import fc from "fast-check";
import { scaleBroken, type AxisScale } from "axiskit";

/** Seeded, so that a run is repeatable. VITE_SEED picks other cases, and VITE_BUDGET multiplies their number. */
export const budget = (runs: number) => ({
  seed: Number(import.meta.env.VITE_SEED ?? 1),
  numRuns: runs * Number(import.meta.env.VITE_BUDGET ?? 1),
});

export const orient = fc.constantFrom("bottom", "left", "top", "right");

const wild = fc.oneof(
  fc.double(),
  fc.integer({ min: -1000, max: 1000 }),
  fc.constantFrom(0, NaN, Infinity, -Infinity, 5e-324, 1e308, -1e308, 8.64e15, 1.7e12),
);
const pixel = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: -50, max: 900 }) },
  { weight: 1, arbitrary: wild },
);
const category = fc.oneof(
  fc.string({ unit: "grapheme" }),
  fc.lorem({ maxCount: 6 }),
  fc.integer(),
  fc.boolean(),
  fc.date(),
  fc.constant(null),
);

const continuous = fc.record({
  type: fc.constantFrom(
    "scaleLinear",
    "scaleLog",
    "scaleSqrt",
    "scaleSymlog",
    "scaleTime",
    "scaleUtc",
  ),
  domain: fc.oneof(
    fc.array(wild, { maxLength: 3 }),
    fc.tuple(wild, wild),
    wild.map((end) => [end, end]),
    wild.map((end) => [end, end * (1 + 2e-16)]),
  ),
  range: fc.tuple(pixel, pixel),
  cuts: fc.option(fc.array(fc.tuple(wild, wild), { maxLength: 3 }), { nil: undefined, freq: 2 }),
  gap: fc.constantFrom(0, 12),
});

const discrete = fc.record({
  type: fc.constantFrom("scaleBand", "scalePoint"),
  domain: fc.array(category, { maxLength: 30 }),
  range: fc.tuple(pixel, pixel),
});

export const anyScale = fc.oneof(
  { weight: 3, arbitrary: continuous },
  { weight: 1, arbitrary: discrete },
);

export function buildScale({
  type,
  domain,
  range,
  cuts,
  gap,
}: {
  type: string;
  domain: unknown[];
  range: number[];
  cuts?: number[][];
  gap?: number;
}) {
  const scale = (
    d3 as unknown as Record<string, (domain: unknown[], range: number[]) => AxisScale>
  )[type](domain, range);
  return cuts ? scaleBroken(scale, cuts, { gap }) : scale;
}

export const anyProps = fc
  .record(
    {
      orient,
      fit: fc.oneof(
        fc.boolean(),
        fc.record({
          wrap: fc.boolean(),
          rotate: fc.boolean(),
          shorten: fc.boolean(),
          thin: fc.boolean(),
          keepEnds: fc.boolean(),
        }),
      ),
      width: pixel,
      height: pixel,
      offset: pixel,
      tickSize: pixel,
      labelAngle: pixel,
      labelLimit: pixel,
      labelFontSize: fc.constantFrom(0, 8, 30, NaN),
      tickCount: fc.oneof(
        fc.integer({ min: -1, max: 40 }),
        fc.constantFrom(NaN, 1e9, "day", "month", { interval: "hour", step: 5 }),
      ),
      tickMinStep: wild,
      values: fc.array(wild, { maxLength: 5 }),
      format: fc.constantFrom("d", ".2s", "%", "e"),
      labelOverlap: fc.constantFrom(true, "greedy"),
      labelBound: fc.boolean(),
      labelFlush: fc.boolean(),
      grid: fc.boolean(),
      tickExtra: fc.boolean(),
      title: fc.lorem(),
      minorTicks: fc.constantFrom(true, 3),
      timeZone: fc.constantFrom("Europe/Paris", "Pacific/Apia"),
      locale: fc.constantFrom("de-DE", "ar-EG"),
    },
    { requiredKeys: ["orient"] },
  )
  .chain((all) =>
    fc
      .subarray(Object.keys(all))
      .map((kept) =>
        Object.fromEntries(
          Object.entries(all).filter(([name]) => /orient|fit/.test(name) || kept.includes(name)),
        ),
      ),
  );
