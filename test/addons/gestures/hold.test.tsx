import { fireEvent, render } from "@testing-library/react";
import { scaleLinear, scaleUtc } from "d3-scale";
import { useState } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { AxisFrame, AxisFrameGroup, AxisZoom, valueAt } from "axiskit";
import { drawZoom, nextFrame } from "./charts.js";

const years = scaleUtc().domain([Date.UTC(2000, 0), Date.UTC(2020, 0)]);
const labelsOf = (svg: Element) =>
  [...svg.querySelectorAll('[data-part="labels"] text')].map((label) => label.textContent);

test.each(["bottom", "top"] as const)(
  "the plot holds still from years to seconds on the %s",
  async (orient) => {
    const chart = drawZoom(years, { limits: years.domain() }, { orient, axis: { title: "Time" } });
    const { margin } = chart.plot();
    for (let step = 0; step < 24; step++) {
      await chart.wheel(222, -100, 3);
      expect(chart.plot().margin).toEqual(margin);
      expect(labelsOf(chart.svg).length).toBeGreaterThan(1);
    }
    await chart.press("0");
    expect(chart.plot().margin).toEqual(margin);
  },
);

test.each([11, 12, 13, 14])("dates keep their second line under a title of %i px", async (size) => {
  const week = scaleUtc().domain([Date.UTC(2025, 2, 3), Date.UTC(2025, 2, 10)]);
  const axis = { title: "Time", titleFontSize: size, labelFontSize: 11 };
  const chart = drawZoom(week, { limits: week.domain() }, { axis });
  const lines = () => chart.svg.querySelectorAll('[data-part="labels"] tspan').length;
  expect(lines()).toBeGreaterThan(1);
  await chart.press("+", "+");
  expect(lines()).toBeGreaterThan(1);
});

test("nice rounds the whole domain, and never a zoomed one", async () => {
  const chart = drawZoom(
    scaleLinear().domain([3, 97]),
    { limits: [3, 97] },
    { axis: { nice: true } },
  );
  expect(chart.domain()).toEqual([0, 100]);
  const value = valueAt(chart.drawn(), 200);
  for (let step = 0; step < 5; step++) {
    await chart.wheel(200, -20);
    expect(chart.domain()).toEqual(chart.reports.at(-1));
    expect(chart.pixelOf(value)).toBeCloseTo(200);
  }
  await chart.press("0");
  expect(chart.domain()).toEqual([0, 100]);
});

test.each([20, 50, 80])(
  "with nice and limits, the first step keeps %i under the cursor",
  async (value) => {
    for (const delta of [-1, -100]) {
      const chart = drawZoom(
        scaleLinear().domain([3, 97]),
        { limits: [3, 97] },
        { axis: { nice: true } },
      );
      const pixel = chart.pixelOf(value);
      await chart.wheel(pixel, delta);
      expect(chart.pixelOf(value)).toBeCloseTo(pixel);
      expect(chart.domain()[0]).toBeGreaterThanOrEqual(3);
      expect(chart.domain()[1]).toBeLessThanOrEqual(97);
    }
  },
);

test.each([3.3, 5, 12, 84, 89])(
  "with nice and limits, a tiny turn of the wheel at %d is a small step",
  async (value) => {
    const limits = [3, 87];
    const chart = drawZoom(scaleLinear().domain(limits), { limits }, { axis: { nice: true } });
    await chart.wheel(chart.pixelOf(value), -1);
    const [from, to] = chart.domain();
    expect([from >= 3, to <= 87]).toEqual([true, true]);
    expect(to - from).toBeGreaterThan(70);
    expect(to - from).toBeLessThan(84);
  },
);

test("a side grows once its labels no longer fit, and is as before after a reset", async () => {
  const chart = drawZoom(
    scaleLinear().domain([0, 9]),
    {},
    { orient: "left", axis: { title: "Depth" } },
  );
  const { margin } = chart.plot();
  let left = margin.left;
  for (let step = 0; step < 15; step++) {
    await chart.wheel(123, -100, 3);
    expect(labelsOf(chart.svg).length).toBeGreaterThan(2);
    expect(chart.svg.textContent).toContain("Depth");
    expect(chart.plot().margin.left).toBeGreaterThanOrEqual(left);
    left = chart.plot().margin.left;
  }
  expect(chart.plot().margin).toEqual({ ...margin, left });
  await chart.press("0");
  expect(chart.plot().margin).toEqual(margin);
});

test.each([
  ["left", [0, 100]],
  ["right", [0, 1]],
  ["left", [1e6, 5e6]],
] as const)("60 steps into %s %j leave the title outside the plot", async (orient, domain) => {
  const warn = vi.spyOn(console, "warn");
  onTestFinished(() => warn.mockRestore());
  const options = { orient, axis: { title: "Depth" }, frame: { width: 360 } };
  const chart = drawZoom(scaleLinear().domain(domain), {}, options);
  for (let step = 0; step < 30; step++) {
    await chart.wheel(123, -100, 2);
    const title = chart.svg.querySelector('[data-part="title"] text')!;
    const x = parseFloat(title.getAttribute("transform")!.replace("translate(", ""));
    expect(orient === "left" ? -x : x).toBeGreaterThan(20);
  }
  expect(warn).not.toHaveBeenCalled();
});

test("an axis that follows the zoom keeps to its margin, in every frame of a group", async () => {
  const plots = new Set<string>();
  function Charts() {
    const [shown, setShown] = useState([0, 100]);
    return [1, 1000].map((times) => (
      <AxisFrame
        key={times}
        width={500}
        scales={{
          x: scaleLinear().domain(shown),
          y: scaleLinear().domain(shown.map((end) => end * times)),
        }}
        axes={[
          { scale: "x", orient: "bottom" },
          { scale: "y", orient: "left" },
        ]}
      >
        <AxisZoom<number> scale="x" onDomainChange={setShown} />
      </AxisFrame>
    ));
  }
  const { container, getAllByRole } = render(
    <AxisFrameGroup>
      <Charts />
    </AxisFrameGroup>,
  );
  for (let step = 0; step < 12; step++) {
    for (const plot of container.querySelectorAll("svg > g"))
      plots.add(plot.getAttribute("transform")!);
    fireEvent.keyDown(getAllByRole("slider")[0], { key: "+" });
    await nextFrame();
  }
  expect(getAllByRole("slider")[1].ariaValueText).toMatch(/46.56\d* to 53.4/);
  expect(plots.size).toBe(1);
});

test("the user's margins win, and a new axis gets its room while zoomed", async () => {
  const chart = drawZoom(years, {}, { frame: { margin: { left: 70 } } });
  await chart.press("+", "+");
  const { margin } = chart.plot();
  chart.setProps({ margin: { left: 90 } });
  expect(chart.plot().margin).toEqual({ ...margin, left: 90 });
  chart.setProps({ axes: [{ scale: "v", orient: "bottom", title: "Time" }] });
  expect(chart.plot().margin.bottom).toBeGreaterThan(margin.bottom);
});

test("new data are no zoom, though another chart was reset to the same domain", async () => {
  const other = drawZoom(scaleLinear().domain([3, 97]));
  await other.press("+", "0");
  const chart = drawZoom(scaleLinear(), {}, { axis: { nice: true } });
  chart.setProps({ scales: { v: scaleLinear().domain([3, 97]) } });
  expect(chart.domain()).toEqual([0, 100]);
  await chart.press("0");
  expect(chart.reports).toEqual([]);
});

test("a linked chart knows a zoom that reaches it after another gesture", async () => {
  const [x, y] = [100, 7].map((end) => drawZoom(scaleLinear().domain([0, end])));
  const linked = drawZoom(scaleLinear().domain([0, 100]));
  await x.press("+");
  await y.press("+");
  linked.setProps({ scales: { v: scaleLinear().domain(x.domain()) } });
  await linked.press("0");
  expect(linked.reports).toEqual([[0, 100]]);
});
