import { scaleLinear, scaleUtc } from "d3-scale";
import { expect, test } from "vitest";
import { valueAt } from "axiskit";
import { drawZoom } from "./charts.js";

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

test.each([4, 6, 12, 50, 95])(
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

test("the user's margins win, and a new axis gets its room while zoomed", async () => {
  const chart = drawZoom(years, {}, { frame: { margin: { left: 70 } } });
  await chart.press("+", "+");
  const { margin } = chart.plot();
  chart.setProps({ margin: { left: 90 } });
  expect(chart.plot().margin).toEqual({ ...margin, left: 90 });
  chart.setProps({ axes: [{ scale: "v", orient: "bottom", title: "Time" }] });
  expect(chart.plot().margin.bottom).toBeGreaterThan(margin.bottom);
});
