// @vitest-environment node
import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleLog, scaleUtc } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { AxisError, layoutAxis } from "axiskit";
import { fitted, plain, texts, utc } from "../support/axes.js";

const scale = scaleLinear([0, 10], [0, 400]);
const century = utc("1920-01-01", "2020-01-01");

describe("a mistake names the prop, the value and the fix", () => {
  test.each([
    [{ scale: undefined }, "scale", /undefined.*Pass a d3 scale/],
    [{ scale: "x", scales: { y: scale } }, "scale", /"x".*: y/],
    [{ orient: "up" }, "orient", /"up".*"top"/],
    [{ format: "%Y-%m" }, "format", /"%Y-%m".*specifier/],
    [{ tickCount: "day" }, "tickCount", /only time scales/],
    [{ scale: century, tickCount: "fortnight" }, "tickCount", /"fortnight".*week/],
    [{ theme: "dark" }, "theme", /object/],
    [{ measureText: 5 }, "measureText", /function/],
    [{ width: "100%" }, "width", /pixels/],
    [{ locale: { time: {} } }, "locale", /definitions/],

    [{ values: 5 }, "values", /array/],
    [{ values: ["1,000"] }, "values", /ambiguous/],
    [{ labelOverlap: "hide" }, "labelOverlap", /parity, greedy/],
    [{ grid: true, gridScale: "y" }, "gridScale", /"y"/],
    [{ timeZone: "Mars/Olympus" }, "timeZone", /IANA/],
    [{ locale: "en_US" }, "locale", /"en_US".*de-DE/],
    [{ groups: [String] }, "groups", /is \[a function\].*band or point/],
    [{ title: ["", "x".repeat(10_001)] }, "title", /10001 characters/],
    [{ minorTicks: 2.5 }, "minorTicks", /parts/],
    [{ crossAt: { scale: "y" } }, "crossAt", /"y"/],
  ])("%o", (props, prop, message) => {
    const layout = () => layoutAxis({ scale, orient: "bottom", height: 9, ...(props as object) });
    expect(layout).toThrow(expect.objectContaining({ name: "AxisError", prop }));
    expect(layout).toThrow(message);
  });
});

describe("limits", () => {
  test("are refused before any label is made", () => {
    const format = vi.fn(String);
    expect(() => plain(scale, { tickCount: 1e9, format })).toThrow(AxisError);
    const endless = Object.assign(() => 0, {
      domain: () => Array(2e6),
      range: () => [0, 1],
      bandwidth: () => 1,
    });
    expect(() => plain(endless, { format })).toThrow(/categories/);
    expect(format).not.toHaveBeenCalled();
    expect(() => plain(scaleBand(["x".repeat(20_000)], [0, 9]))).toThrow(/characters/);
  });

  test("fit coarsens an interval that is too fine", () => {
    expect(texts(fitted(century, { tickCount: "second" }))).toEqual(
      range(1920, 2021, 10).map(String),
    );
  });
});

describe.each([false, true])("a state of the data draws what it can (fit: %s)", (fit) => {
  test.each([
    ["empty", scaleLinear([], [0, 400])],
    ["NaN", scaleLinear([NaN, 1], [0, 400])],
    ["infinite", scaleLinear([0, Infinity], [0, 400])],
    ["invalid dates", scaleUtc([new Date(NaN), new Date(0)], [0, 400])],
    ["no categories", scaleBand([], [0, 400])],
  ])("%s: only the line and the title", (_, empty) => {
    const layout = layoutAxis({ scale: empty, orient: "bottom", title: "T", fit });
    expect([layout.domain.length, layout.title.length, layout.labels.length]).toEqual([1, 1, 0]);
  });

  test("categories of any kind", () => {
    const domain = [1, "1", true, null, "", "日本", "日本"] as string[];
    expect(texts(plain(scaleBand(domain, [0, 600]), { fit }))).toEqual([
      "1",
      "1",
      "true",
      fit ? "–" : "null",
      "日本",
    ]);
  });
});

test("a log scale through zero warns once, and names the zero", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (const fit of [true, false])
    expect(plain(scaleLog([0, 100], [0, 400]), { fit }).ticks).toEqual([]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("zero")]]);
});
