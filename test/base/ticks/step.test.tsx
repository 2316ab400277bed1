import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { utcHour } from "d3-time";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { scaleBroken, scaleBytes } from "axiskit";
import { warningsOf } from "../../support/warnings.js";
import { drawPolar } from "../../addons/polar/drawPolar.js";
import { layoutFrame, plain, steps, texts, utc, values } from "../../support/axes.js";

const linear = (domain: number[], length = 400) => scaleLinear(domain, [0, length]);

describe.each([true, false])("tickStep (fit: %s)", (fit) => {
  test.each([
    [[0, 90], 15, "0 15 30 45 60 75 90"],
    [[-7, 11], 3, "−6 −3 0 3 6 9"],
    [[1, 0], 0.25, "1.00 0.75 0.50 0.25 0.00"],
    [[0.1, 0.7], 0.1, "0.1 0.2 0.3 0.4 0.5 0.6 0.7"],
    [[1, 2], 0.5, "1.0 1.5 2.0"],
  ])("on %j, %d counts from zero", (domain, tickStep, labels) =>
    expect(texts(plain(linear(domain), { fit, tickStep })).join(" ")).toBe(labels),
  );

  test("comes after values, and before tickCount and tickMinStep", () => {
    const ticksOf = (props: object) =>
      values(plain(linear([0, 9]), { fit, tickStep: 3, ...props }).ticks);
    expect(ticksOf({ values: [1, 2] })).toEqual([1, 2]);
    expect(ticksOf({ tickCount: 2, tickMinStep: 5 })).toEqual([0, 3, 6, 9]);
  });

  test("keeps every tick of a short step, and thins the labels evenly", () => {
    const { ticks, labels } = plain(linear([0, 300]), { fit, tickStep: 3 });
    expect(values(ticks)).toEqual(range(0, 301, 3));
    expect(new Set(steps(values(labels) as number[])).size).toBe(1);
    labels
      .slice(1)
      .forEach(({ bounds }, i) => expect(bounds.x1).toBeGreaterThan(labels[i].bounds.x2));
  });

  describe("that the data outgrow", () => {
    beforeEach(() => {
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      return () => warn.mockRestore();
    });

    test.each([
      [[0, 200_000], 10, range(0, 200_001, 20_000)],
      [[1e9, 0], 1, range(1e9, -1, -1e8)],
      [[0, 150_000], 7, range(0, 150_000, 14_000)],
    ])("on %j gives way to a multiple of %d", (domain, tickStep, ticks) =>
      expect(values(plain(linear(domain), { fit, tickStep }).ticks)).toEqual(ticks),
    );

    test("warns once, as a time interval does without fit", async () => {
      const scale = utc("1900-01-01", "2000-01-01");
      expect(await warningsOf({ fit, tickStep: 1e-4 }, { scale, tickCount: "day" })).toEqual([
        expect.stringContaining("`tickStep` would make more than 10,000 ticks"),
        expect.stringContaining("`tickCount` would make more than 10,000 ticks"),
      ]);
    });

    test.each(["second", "day", utcHour])("gives way to years, as the interval %#", (tickCount) =>
      expect(texts(plain(utc("1900-01-01", "2000-01-01"), { fit, tickCount }))).toContain("1960"),
    );

    test("has minor ticks between the multiples", () => {
      const layout = plain(linear([0, 200_000]), { fit, tickStep: 10, minorTicks: true });
      expect(values(layout.minorTicks).slice(0, 4)).toEqual([5000, 10_000, 15_000, 25_000]);
    });

    test.each([141_000, 201_000, 1e30])("leaves nice a tick at the end of [3, %d]", (most) => {
      const { layouts, scales } = layoutFrame({
        width: 400,
        height: 300,
        scales: { y: linear([3, most]) },
        axes: [{ scale: "y", orient: "left", nice: true, tickStep: 10, fit }],
      });
      const ticks = values(layouts[0].ticks);
      expect([ticks[0], ticks.at(-1)]).toEqual(scales.y.domain());
      expect(ticks.length).toBeLessThan(20);
    });

    test("stays on the grid lines of the axis that it is aligned to", () => {
      const { layouts } = layoutFrame({
        width: 400,
        height: 300,
        scales: { a: linear([0, 100]), b: linear([0, 330_000]) },
        axes: [
          { scale: "a", orient: "left", tickCount: 5 },
          { scale: "b", orient: "right", alignTo: "a", tickStep: 7, fit },
        ],
      });
      const [left, right] = layouts.map(({ ticks }) => ticks.map(({ y }) => y));
      expect(right).toEqual(left);
      expect(values(layouts[1].ticks).filter((value) => Number(value) % 7)).toEqual([]);
    });

    test("takes a step that is round in the scale's units", () => {
      const stepOn = (scale, tickStep) =>
        steps(values(plain(scale, { fit, tickStep }).ticks).map(Number))[0];
      expect(stepOn(utc("2024-03-04", "2024-03-14"), 1000)).toBe(864e5);
      expect(stepOn(scaleBytes([0, 2 ** 33], [0, 400]), 1024)).toBe(2 ** 30);
    });

    test("does not count what a broken scale cuts out", () => {
      const cut = scaleBroken(linear([0, 1e9]), [[25, 1e9 - 15]]);
      const ticks = values(plain(cut, { fit, tickStep: 10 }).ticks);
      expect(ticks).toEqual([0, 10, 20, 1e9 - 10, 1e9]);
    });

    test.each([
      [linear([-1e307, 1e307]), 10],
      [linear([0, 1e300]), 1e-300],
      [scaleLog([1, 1e12], [0, 400]), 10],
    ])("draws a few ticks on extreme domain %#", (scale, tickStep) => {
      const { length } = plain(scale, { fit, tickStep }).ticks;
      expect(length).toBeGreaterThan(1);
      expect(length).toBeLessThan(20);
    });
  });

  test.each([0, NaN, Infinity, -Infinity])("of %d, as from no data, sets nothing", (tickStep) => {
    const scale = linear([0, 10]);
    expect(texts(plain(scale, { fit, tickStep }))).toEqual(texts(plain(scale, { fit })));
  });

  test("draws nothing on an empty domain", () =>
    expect(plain(linear([]), { fit, tickStep: 2 }).ticks).toEqual([]));

  test("works on log, time and broken scales", () => {
    const cut = scaleBroken(linear([0, 90]), [[20, 70]]);
    const day = utc("2024-03-04", "2024-03-04T06:00Z");
    expect(texts(plain(scaleLog([1, 100], [0, 400]), { fit, tickStep: 40 }))).toEqual(["40", "80"]);
    expect(values(plain(cut, { fit, tickStep: 15 }).ticks)).toEqual([0, 15, 75, 90]);
    expect(steps(values(plain(day, { fit, tickStep: 54e5 }).ticks).map(Number))).toEqual(
      Array(4).fill(54e5),
    );
  });

  test.each([
    [3, [1, 2, 4, 5]],
    [4, [1, 2, 3, 5, 6]],
  ])("of %d is divided into round minor steps", (tickStep, minor) =>
    expect(values(plain(linear([0, 6]), { fit, tickStep, minorTicks: true }).minorTicks)).toEqual(
      minor,
    ),
  );

  test("is the step that nice widens to", () => {
    const { layouts, scales } = layoutFrame({
      width: 400,
      height: 300,
      scales: { y: linear([4, 83]) },
      axes: [{ scale: "y", orient: "left", nice: true, tickStep: 15, fit }],
    });
    expect([scales.y.domain(), values(layouts[0].labels)]).toEqual([[0, 90], range(0, 91, 15)]);
  });
});

test("tickStep puts a format that rounds on its own steps", () => {
  const format = (value: number) => `${Math.round(value / (Math.PI / 2))}π/2`;
  const layout = plain(linear([0, 2 * Math.PI]), { fit: true, tickStep: Math.PI / 2, format });
  expect(texts(layout)).toEqual(["0π/2", "1π/2", "2π/2", "3π/2", "4π/2"]);
});

test("an aligned axis has its tickStep on the other's grid lines", () => {
  const { layouts } = layoutFrame({
    width: 400,
    height: 300,
    scales: { a: linear([0, 100]), b: linear([0, 33]) },
    axes: [
      { scale: "a", orient: "left", tickCount: 5 },
      { scale: "b", orient: "right", alignTo: "a", tickStep: 7 },
    ],
  });
  const [left, right] = layouts.map(({ ticks }) => ticks.map(({ y }) => y));
  expect([right, values(layouts[1].ticks)]).toEqual([left, range(0, 36, 7)]);
});

test("tickStep sets the spokes and the rings of a polar frame", () => {
  const { texts } = drawPolar(linear([0, 360]), {
    r: linear([0, 80]),
    angleAxis: { tickStep: 72 },
    radiusAxis: { tickStep: 30, nice: true },
  });
  expect(texts("angle").join(" ")).toBe("0 72 144 216 288");
  expect(texts("radius").join(" ")).toBe("0 30 60 90");
});

test.each([
  [{ tickStep: -5 }, /above zero/],
  [{ tickStep: "1,5" }, /"1,5".*not a number.*Pass 1.5/],
  [{ tickStep: "month" }, /tickCount/],
  [{ tickStep: 2, scale: scaleBand(["a", "b"], [0, 100]) }, /categories/],
])("tickStep warns where it has no effect: %j", async (props, advice) =>
  expect(await warningsOf(props)).toEqual([expect.stringMatching(advice)]),
);
