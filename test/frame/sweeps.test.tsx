import { renderHook } from "@testing-library/react";
import { pairs, range } from "d3-array";
import { scaleLinear, scaleUtc } from "d3-scale";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { layoutAxis, useAxisFrame, type AxisFrameOptions } from "axiskit";
import { budget } from "../support/arbitraries.js";
import { values } from "../support/axes.js";

interface View {
  domain: number[];
  orient: "left" | "bottom";
  size: number;
  nice: boolean;
  dates?: boolean;
}

const optionsOf = ({ domain, orient, size, nice, dates }: View): AxisFrameOptions => ({
  width: orient === "left" ? 300 : size,
  height: orient === "left" ? size : 200,
  scales: { s: dates ? scaleUtc().domain(domain) : scaleLinear().domain(domain) },
  axes: [{ scale: "s", orient, nice, labelFontSize: 11 }],
});

/** Months differ by a tenth, so less than this is no change of step. */
const CHANGE = 1.15;

/** The changes of step in one mounted frame: 1 where it grows, and -1 where it shrinks. */
function turns(views: View[]) {
  const { result, rerender, unmount } = renderHook(useAxisFrame, {
    initialProps: optionsOf(views[0]),
  });
  const steps = views.map((view) => {
    rerender(optionsOf(view));
    const [first, second] = values(layoutAxis(result.current.axes[0]).ticks).map(Number);
    return second - first;
  });
  unmount();
  return pairs(steps, (a, b) => +(b > CHANGE * a) - +(a > CHANGE * b)).filter(Boolean);
}

const place = fc.constantFrom(
  { orient: "left", size: 160 },
  { orient: "left", size: 360 },
  { orient: "bottom", size: 320 },
  { orient: "bottom", size: 640 },
) as fc.Arbitrary<Pick<View, "orient" | "size">>;
const magnitude = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 100 * low, max: 100 * high })).map((power) => 10 ** (power / 100));
const instant = fc.noBias(fc.integer({ min: 1e12, max: 1.7e12 }));
const FRAMES = range(30);

test("as data grow, the step of `nice` only grows", () => {
  const property = fc.property(place, magnitude(-1, 7), fc.boolean(), (at, top, fromZero) => {
    const domainAt = (growth: number) =>
      fromZero ? [0, top * growth] : [top - (top / 90) * growth, top + (top / 50) * growth];
    const views = FRAMES.map((i) => ({ ...at, nice: true, domain: domainAt(1.06 ** i) }));
    expect(new Set(turns(views))).toEqual(new Set([1]));
  });
  fc.assert(property, budget(6));
});

test("as a frame widens, the step of `nice` only shrinks", () => {
  const property = fc.property(magnitude(3, 7), (top) => {
    const views = FRAMES.map((i): View => ({
      orient: "bottom",
      size: 240 + 16 * i,
      nice: true,
      domain: [0, top],
    }));
    expect(turns(views)).not.toContain(1);
  });
  fc.assert(property, budget(4));
});

describe.each([false, true])("with nice=%s", (nice) => {
  test("a zoom into dates only shrinks the step", () => {
    const property = fc.property(place, instant, magnitude(8, 11.5), (at, middle, span) => {
      const domainAt = (reach: number) => [middle - reach, middle + reach];
      const views = FRAMES.map((i) => ({
        ...at,
        nice,
        dates: true,
        domain: domainAt(span * 0.9 ** i),
      }));
      expect(new Set(turns(views))).toEqual(new Set([-1]));
    });
    fc.assert(property, budget(3));
  });

  const pan = (view: Omit<View, "domain" | "nice">, from: number, span: number) =>
    FRAMES.map((i) => from + (span * i) / 11).map((start) => ({
      ...view,
      nice,
      domain: [start, start + span],
    }));

  test("a pan keeps its step", () => {
    const property = fc.property(place, instant, magnitude(5, 11), (at, from, span) => {
      expect(turns(pan({ ...at, dates: true }, from, span))).toEqual([]);
      expect(turns(pan(at, 2 * span, span)).length).toBeLessThan(2);
    });
    fc.assert(property, budget(3));
  });

  test.each([
    ["left", 160, "2018-12-10T13:35Z", 63],
    ["left", 240, "2011-06-19T22:50Z", 110],
    ["bottom", 320, "2012-01-18T22:20Z", 86],
  ] as const)("so does one past midnight, on a %s axis in %i px", (orient, size, from, minutes) => {
    const views = pan({ orient, size, dates: true }, +new Date(from), minutes * 6e4);
    expect(turns(views)).toEqual([]);
  });
});
