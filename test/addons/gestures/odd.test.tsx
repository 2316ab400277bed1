import { fireEvent } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleOrdinal, scaleSequential, scaleUtc } from "d3-scale";
import { useState } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  AxisBrush,
  AxisPointer,
  AxisZoom,
  createScale,
  scaleBroken,
  scaleBytes,
  scaleRamp,
} from "axiskit";
import { drawChart, drawZoom, nextFrame } from "./charts.js";

const linear = scaleLinear().domain([0, 100]);

function Everything({ setDomain }: { setDomain: (domain: unknown[]) => void }) {
  const [at, setAt] = useState<unknown>(null);
  return (
    <>
      <AxisBrush scale="v" />
      <AxisPointer scale="v" value={at} onValueChange={setAt} />
      <AxisZoom scale="v" onDomainChange={setDomain} />
    </>
  );
}

test.each([
  ["a tiny frame", linear, { width: 30, height: 20 }],
  ["no plot", linear, { width: 0, height: 0 }],
  ["no margin", linear, { margin: 0 }],
  ["one value", scaleLinear().domain([5, 5]), {}],
  ["no data", scaleLinear().domain([NaN, NaN]), {}],
  ["a span that overflows", scaleLinear().domain([-1e308, 1e308]), {}],
  ["one millisecond", scaleUtc().domain([0, 1]), {}],
  ["no categories", scaleBand(), {}],
  ["one category", scaleBand().domain(["a"]), {}],
  ["an ordinal scale", scaleOrdinal(["a", "b", "c"], [0, 1, 2]), {}],
])("with %s, no gesture throws or writes NaN", async (_, scale, frame) => {
  const chart = drawChart(scale, (setDomain) => <Everything setDomain={setDomain} />, { frame });
  chart.hover(5);
  await chart.wheel(5, -100, 3);
  await chart.drag(5, 200);
  for (const control of chart.svg.querySelectorAll("[tabindex]")) {
    for (const key of ["ArrowRight", "End", "-", "Home", "0"]) fireEvent.keyDown(control, { key });
    await nextFrame();
    expect(chart.svg.outerHTML).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test.each([
  ["rounds to pixels", scaleLinear().domain([0, 100]).rangeRound([0, 1])],
  ["has units", scaleBytes().domain([0, 100])],
  ["is a class", createScale({ type: "linear", min: 0, max: 100 })],
])("a scale that %s zooms as a linear one does", async (_, scale) => {
  const chart = drawZoom(scale);
  await chart.press("+");
  expect(chart.reports).toEqual([[expect.closeTo(10), expect.closeTo(90)]]);
});

test("a pointer shows nothing on an infinite domain, even where the scale gives it a pixel", () => {
  const scale = scaleBroken(scaleLinear().domain([0, Infinity]), [[2024, Infinity]]);
  const chart = drawChart(scale, () => <AxisPointer scale="v" value={Infinity} />);
  expect(chart.svg.outerHTML).not.toMatch(/NaN|Infinity/);
});

test("categories that run against their limits keep their direction", async () => {
  const chart = drawZoom(scaleBand().domain([..."edcba"]), { limits: [..."abcde"] });
  await chart.press("+", "+", "ArrowLeft", "0");
  expect(chart.reports.slice(-2).map((run) => run.join(""))).toEqual(["edc", "edcba"]);
});

test("a pointer on a ramp follows the ramp and crosses it, and leaves the plot alone", () => {
  const ramp = scaleRamp(scaleSequential([0, 100], ["white", "red"]));
  const chart = drawChart(ramp, () => <AxisPointer scale="v" />);
  const line = () => chart.svg.querySelector("[data-part=pointer] path")?.getAttribute("d");
  const { height } = chart.plot();
  chart.hover(100);
  expect(line()).toBeUndefined();
  fireEvent.pointerMove(chart.svg, chart.at(100, height + 15));
  expect(line()).toMatch(`,${height + 10}V${height + 20}`);
});

test.each([
  [{ dash: "4 2" }, /`dash`.*\[4, 2\]/],
  [{ snap: [{ x: 1 }] }, /`snap\[0\]`.*rows/],
  [{ onValueChange: 3 }, /`onValueChange`.*function/],
])("a pointer refuses %j", (props: object, message) => {
  const quiet = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  expect(() => drawChart(linear, () => <AxisPointer scale="v" {...props} />)).toThrow(message);
});

test.each([
  [/`AxisPointer`.*`onValueChange`/, <AxisPointer scale="v" onChange={() => {}} />],
  [/`AxisBrush`.*`onValueChange`/, <AxisBrush scale="v" onChange={() => {}} />],
  [/lists every one/, <AxisZoom scale="v" limits={["a", "c"]} onDomainChange={() => {}} />],
])("a likely mistake warns: %s", (message, control) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  drawChart(scaleBand().domain(["a", "b", "c"]), () => control);
  expect(warn.mock.calls.flat()).toEqual([expect.stringMatching(message)]);
});
