// @vitest-environment node
import { range } from "d3-array";
import { scaleBand, scaleLinear } from "d3-scale";
import { beforeAll, describe, expect, test, vi } from "vitest";
import type { AxisLayout, AxisScale } from "axiskit";
import { fitted, layoutFrame, texts, utc } from "../../support/axes.js";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const band = (domain: unknown[], length = 1) => scaleBand(domain as string[], [0, length]);
const isLevel = ({ labels }: AxisLayout) => labels.every(({ angle }) => !angle);

const inMargin = (x: AxisScale, width: number, bottom: number) =>
  layoutFrame({
    width,
    height: 200,
    margin: { bottom },
    scales: { x },
    axes: [{ scale: "x", orient: "bottom" }],
  }).layouts[0];

beforeAll(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

describe("in a fixed margin", () => {
  test("numbers stay level, and thin", () => {
    const layout = inMargin(band(range(24)), 380, 20);
    expect([texts(layout), isLevel(layout)]).toEqual([range(0, 24, 2).map(String), true]);
  });

  test("short names stay whole, and thin", () => {
    expect(texts(inMargin(band(MONTHS), 240, 20))).toEqual([
      "Jan",
      "Mar",
      "May",
      "Jul",
      "Sep",
      "Nov",
    ]);
  });

  test("dates have one line, with the year where it changes", () => {
    expect(texts(inMargin(utc("2022-10-01", "2023-04-01"), 600, 24))).toEqual([
      "Oct 2022",
      "Nov",
      "Dec",
      "Jan 2023",
      "Feb",
      "Mar",
      "Apr",
    ]);
  });

  test("a long number is abbreviated, and never cut", () => {
    const axes = [{ scale: "y", orient: "left" }] as const;
    const [layout] = layoutFrame({
      width: 300,
      height: 150,
      margin: { left: 40 },
      scales: { y: scaleLinear().domain([0, 3e6]) },
      axes,
    }).layouts;
    expect(texts(layout)).toEqual(["0", "1M", "2M", "3M"]);
  });

  test.each([20, 36])("a long title is shortened, and stays in the frame (%i px)", (top) => {
    const axes = [
      { scale: "x", orient: "top", title: "Share of households with a garden" },
    ] as const;
    const [{ title, labels }] = layoutFrame({
      width: 100,
      height: 200,
      margin: { top },
      scales: { x: scaleLinear() },
      axes,
    }).layouts;
    expect(title[0].lines).toEqual([expect.stringContaining("…")]);
    expect([title[0].bounds.y1 >= -top, labels.length > 1]).toEqual([true, true]);
  });

  test("a margin of 0 leaves the labels outside, for an svg that overflows", () => {
    expect(texts(inMargin(band(MONTHS), 400, 0))).toEqual(MONTHS);
  });

  test("no room for a line gives ticks alone, and a warning", () => {
    const layout = inMargin(scaleLinear(), 400, 8);
    expect([layout.labels.length, layout.ticks.length]).toEqual([0, 6]);
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining("no room"));
  });
});

test("in a tiny frame, a date's second line goes before the plot does", () => {
  const { height, layouts } = layoutFrame({
    width: 200,
    height: 40,
    scales: { x: utc("2022-10-01", "2023-04-01"), y: scaleLinear().domain([0, 100]) },
    axes: [
      { scale: "x", orient: "bottom" },
      { scale: "y", orient: "left" },
    ],
  });
  expect(height).toBeGreaterThan(12);
  expect(texts(layouts[0]).join()).toMatch(/^[^|]*2023[^|]*$/);
  expect(texts(layouts[1])).toEqual(["0", "100"]);
});

test.each([
  [range(1, 32), 440],
  [[..."ABCDEFGHI"], 120],
  [[..."ABCDEFGHI"], 70],
])("numbers and letters are never turned (%#)", (domain, length) => {
  expect(isLevel(fitted(band(domain, length)))).toBe(true);
});

test("names at the user's angle get a wider margin", () => {
  const names = ["Argentina", "Bangladesh", "Costa Rica", "Denmark", "Switzerland"];
  const axes = [{ scale: "x", orient: "bottom", labelAngle: 45, labelFontSize: 24 }] as const;
  expect(
    texts(layoutFrame({ width: 400, height: 300, scales: { x: band(names) }, axes }).layouts[0]),
  ).toEqual(names);
});

test("labels stay outside where ticks point inward", () => {
  expect(fitted(scaleLinear([0, 1], [0, 300]), { tickSize: -5 }).labels[0].bounds.y1).toBe(2);
});

test("names that are aligned away from the margin stand flush in it", () => {
  const { labels } = fitted(band(["Oats", "Winter wheat"], 80), {
    orient: "left",
    labelAlign: "left",
  });
  expect(labels[0].bounds.x1).toBe(labels[1].bounds.x1);
  expect(labels[1].bounds.x2).toBeCloseTo(-7);
});

test("a line feed starts a line in a category, a title and a format's result", () => {
  const layout = fitted(band(["North\nwing"], 300), { title: "Two\nlines" });
  expect([texts(layout), layout.title[0].lines]).toEqual([["North|wing"], ["Two", "lines"]]);
  expect(
    texts(
      fitted(scaleLinear([0, 1], [0, 100]), { values: [1], format: (value) => `${value}\nkg` }),
    ),
  ).toEqual(["1|kg"]);
});

test("a shortened name stands for one category, hidden ones included", () => {
  const names = range(3000).map((i) => `Department of planning ${i} office`);
  const { labels } = fitted(band(names, 400), { orient: "left", labelLimit: 90 });
  expect(labels.length).toBeGreaterThan(20);
  for (const { lines, datum } of labels)
    expect(lines.join(" ")).toContain(/\d+/.exec(datum.value)![0]);
});

test("labels of two axes without ticks keep apart at their corner", () => {
  const scales = { x: scaleLinear().domain([1000, 9000]), y: scaleLinear() };
  const axes = [
    { scale: "x", orient: "bottom", ticks: false, fit: { keepEnds: true } },
    { scale: "y", orient: "left", ticks: false },
  ] as const;
  const [x, y] = layoutFrame({ width: 400, height: 200, scales, axes }).layouts;
  expect([texts(x)[0], x.labels[0].bounds.x1 >= y.labels[0].bounds.x2]).toEqual(["1,000", true]);
});
