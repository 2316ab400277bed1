import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test } from "vitest";
import { scaleBroken } from "axiskit";
import { warningsOf } from "../../axis/checks/warnings.js";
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

  test("is refused past the limit", () =>
    expect(() => plain(linear([0, 1e9]), { fit, tickStep: 1 })).toThrow(
      /`tickStep` is 1\. That makes 1000000001 ticks/,
    ));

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
  [{ tickStep: "month" }, /tickCount/],
  [{ tickStep: 2, scale: scaleBand(["a", "b"], [0, 100]) }, /categories/],
])("tickStep warns where it has no effect: %j", async (props, advice) =>
  expect(await warningsOf(props)).toEqual([expect.stringMatching(advice)]),
);
