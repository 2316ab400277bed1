import { range } from "d3-array";
import { scaleBand, scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { formatPi, type AxisFrameOptions } from "axiskit";
import { layoutFrame, texts, utc, values } from "../support/axes.js";

const layoutsOf = (scales: AxisFrameOptions["scales"], axes: AxisFrameOptions["axes"]) =>
  layoutFrame({ width: 400, height: 300, scales, axes }).layouts;

describe("numbers that look like years", () => {
  const scales = { dates: utc("2024-01-01", "2024-06-01"), numbers: scaleLinear([1990, 2030], []) };

  test.each([false, true])("are amounts over dates (nice: %s)", (nice) => {
    const [prices] = layoutsOf(scales, [
      { scale: "numbers", orient: "left", nice },
      { scale: "dates", orient: "bottom" },
    ]);
    expect([texts(prices)[0], prices.description]).toEqual([
      "1,990",
      expect.stringContaining("2,030"),
    ]);
  });

  test("are years where they run along the bottom", () => {
    const [years] = layoutsOf(scales, [
      { scale: "numbers", orient: "bottom" },
      { scale: "dates", orient: "left" },
    ]);
    expect(texts(years)[0]).toBe("1990");
  });
});

describe("an axis with no labels", () => {
  const twin = { scale: "y", orient: "right", labels: false, minorTicks: true } as const;
  const y = scaleLinear().domain([0, 10]);

  test.each([
    { tickCount: 2 },
    { tickStep: 3 },
    { values: [1, 4, 9] },
    { labelFontSize: 30 },
    { format: formatPi() },
    { nice: true, tickCount: 2 },
  ])("has the ticks of the labelled one, which has %j", (props) => {
    const [right, left] = layoutsOf({ y }, [
      twin,
      { scale: "y", orient: "left", minorTicks: true, ...props },
    ]);
    expect(values(right.ticks)).toEqual(values(left.ticks));
    expect(values(right.minorTicks)).toEqual(values(left.minorTicks));
  });

  test("has the categories of the labelled one", () => {
    const [bottom, top] = layoutsOf({ x: scaleBand().domain(range(30).map((i) => `Item ${i}`)) }, [
      { scale: "x", orient: "bottom", tickCount: 5 },
      { scale: "x", orient: "top", labels: false },
    ]);
    expect(values(top.ticks)).toEqual(values(bottom.ticks));
  });

  test("keeps ticks that it sets itself", () => {
    const [, right] = layoutsOf({ y }, [
      { scale: "y", orient: "left", tickCount: 2 },
      { ...twin, tickStep: 1 },
    ]);
    expect(right.ticks).toHaveLength(11);
  });
});
