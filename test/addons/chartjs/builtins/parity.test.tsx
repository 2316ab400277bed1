import type { Scale } from "axiskit";
import { describe, expect, it } from "vitest";
import {
  onBoth,
  series,
  shareOf,
  summary,
  type Library,
  type Setup,
} from "../../../support/chartjs.js";

function expectSame(setup: Setup, define?: (library: Library) => void): [Scale, Scale] {
  const [theirs, ours] = onBoth(setup, define);
  expect(summary(ours)).toEqual(summary(theirs));
  return [theirs, ours];
}

describe("the built-in classes, on Chart.js and here", () => {
  it.each([
    {},
    { beginAtZero: true },
    { min: 0, max: 100 },
    { min: 8, max: 95 },
    { min: 7, max: 93, ticks: { includeBounds: false } },
    { suggestedMin: -20, suggestedMax: 50 },
    { suggestedMax: 140 },
    { reverse: true },
    { offset: true },
    { grace: "40%" },
    { stacked: true },
    { ticks: { stepSize: 25 } },
    { ticks: { stepSize: 5, maxTicksLimit: 5 } },
    { min: 5, max: 95, ticks: { stepSize: 30 } },
    { ticks: { maxTicksLimit: 4 } },
    { min: 0, max: 90, ticks: { count: 4 } },
    { ticks: { format: { style: "percent" } } },
  ] as const)("linear with %j", (options) => {
    expectSame({
      config: { type: "linear", ...options },
      data: series([23, 87, 41], [30, 35, 60]),
    });
  });

  it.each([
    ["fractions", series([0.12, 0.93])],
    ["negative numbers", series([-1200, 3400])],
    ["one value", series([40, 40])],
    ["zeros", series([0, 0])],
    ["nothing", { datasets: [] }],
    ["gaps and text", series([null, "12", NaN, undefined, " 48 "])],
    ["points", { datasets: [{ data: [1, 2].map((x) => ({ x: `c${x}`, y: x * 17 })) }] }],
    ["an object", { datasets: [{ data: { a: 4, b: 19 } }] }],
    [
      "nested keys",
      {
        datasets: [
          {
            data: [3, 8].map((v) => ({ x: `c${v}`, deep: { v } })),
            parsing: { yAxisKey: "deep.v" },
          },
        ],
      },
    ],
    [
      "a hidden dataset",
      { labels: ["a", "b"], datasets: [{ data: [1, 9] }, { data: [500, 900], hidden: true }] },
    ],
    [
      "another axis's dataset",
      { labels: ["a", "b"], datasets: [{ data: [1, 9] }, { data: [500, 900], yAxisID: "y2" }] },
    ],
  ])("linear on %s", (_, data) => {
    expectSame({ config: { type: "linear" }, data });
  });

  it.each([
    ["pairs", { datasets: [{ data: [1, 7].map((x) => [x, 100 * x]) }] }],
    ["numeric labels", { labels: [10, 20, 45], datasets: [{ data: [1, 2, 3] }] }],
    [
      "horizontal bars",
      { labels: ["2019", "2020"], datasets: [{ data: [3, 18], indexAxis: "y" }] },
    ],
  ])("linear along x on %s", (_, data) => {
    expectSame({ config: { type: "linear" }, data, axis: "x" });
  });

  it.each([
    {},
    { offset: true },
    { reverse: true },
    { min: "Feb", max: "Apr" },
    { min: 2 },
    { labels: ["a", "b"] },
  ])("category with %j", (options) => {
    for (const axis of ["x", "y"] as const) {
      const data = { labels: ["Jan", "Feb", "Mar", "Apr", "May"] };
      const probes = expectSame({ config: { type: "category", ...options }, data, axis }).map(
        (scale) => {
          const pixel = scale.getPixelForValue(scale.getLabels()[1]);
          return [
            scale.getLabels(),
            shareOf(scale, pixel),
            scale.getValueForPixel(pixel),
            scale.getLabelForValue(1),
          ];
        },
      );
      expect(probes[1]).toEqual(probes[0]);
    }
  });

  it("category with labels that repeat, and with labels that only the points name", () => {
    expectSame({ config: { type: "category" }, data: { labels: [..."JFMAMJJ"] }, axis: "x" });
    expectSame({
      config: { type: "category" },
      data: { datasets: [{ data: [..."bac"].map((x) => ({ x, y: 1 })) }] },
      axis: "x",
    });
  });

  it.each([
    [{}, [1, 1000]],
    [{}, [3, 750]],
    [{}, [0, 20, 5000]],
    [{ min: 0.5, max: 2e6, reverse: true }, [3, 750]],
  ])("logarithmic with %j on %j has the same limits and positions", (options, values) => {
    const [theirs, ours] = onBoth({
      config: { type: "logarithmic", ...options },
      data: series(values),
    }).map((scale) => [
      [scale.min, scale.max],
      [0, 20, 300].map((value) => shareOf(scale, scale.getPixelForValue(value))),
    ]);
    expect(ours).toEqual(theirs);
  });
});
