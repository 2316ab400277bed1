import { act, fireEvent, render, screen } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleLog, scaleUtc } from "d3-scale";
import { useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { Axis, AxisBrush, AxisFrame, AxisPointer, AxisZoom, PolarFrame } from "axiskit";
import { drawChart, drawZoom, near, nextFrame } from "./charts.js";
import { CONTINUOUS, LETTERS } from "./scales.js";

const { linear } = CONTINUOUS;
const NINE = Date.UTC(2025, 2, 3, 9);
const months = scaleUtc().domain([Date.UTC(2024, 5, 1), Date.UTC(2024, 9, 31)]);
/** The hour before a moment that is no round time. */
const lastHour = (seconds = 0) =>
  scaleUtc().domain([-3600, 0].map((shift) => NINE + 1234 + 1000 * (seconds + shift)));

const slider = (index = 0) => screen.getAllByRole("slider")[index];
const heard = (index = 0) => [slider(index).ariaValueText, slider(index).ariaValueNow];

/** Presses keys on a slider, and gives what it says after each. */
function sayings(keys: string[], index = 0) {
  return keys.map((key) => {
    fireEvent.keyDown(slider(index), { key });
    fireEvent.keyUp(slider(index), { key });
    return slider(index).ariaValueText;
  });
}

test("frames are groups, named or not", () => {
  render(<AxisFrame scales={{}} />);
  render(<PolarFrame scales={{}} aria-label="Wind" />);
  expect(screen.getAllByRole("group").map(({ ariaLabel }) => ariaLabel)).toEqual([null, "Wind"]);
});

test.each([
  ["Visitors over time", months, undefined, "Visitors"],
  ["Day, against Visitors", months, "Day", "Visitors"],
  ["Day", months, "Day", undefined],
  ["Visitors, Horizontal axis", linear, undefined, "Visitors"],
  ["Horizontal axis", linear, undefined, undefined],
])("gestures are named %j", (name, x, title, across) => {
  render(
    <AxisFrame scales={{ x, y: linear.copy() }}>
      <Axis scale="x" orient="bottom" title={title} />
      <Axis scale="y" orient="left" title={across} />
      <AxisPointer scale="x" />
      <AxisZoom scale="x" onDomainChange={() => {}} />
      <AxisBrush scale="x" />
    </AxisFrame>,
  );
  const names = screen.getAllByRole("slider").map(({ ariaLabel }) => ariaLabel);
  expect(names).toEqual([name, `${name}, zoom`, "From", "To"]);
  expect(screen.getByRole("group", { name: `${name}, range` })).toBeTruthy();
  expect([0, 2].map((index) => heard(index)[0])).toEqual([
    "Use the arrow keys to read values",
    "Use the arrow keys to select a range",
  ]);
});

test("what a press focuses is named, and is gone from a screen reader's list afterwards", async () => {
  const chart = drawChart(linear, () => <AxisBrush scale="v" />);
  const unlisted = () => chart.svg.querySelector('[tabindex="-1"]');
  expect(unlisted()).toBeNull();
  await chart.drag(100, 200);
  expect(document.activeElement!.ariaLabel).toBe("Horizontal axis, range");
  act(() => slider().focus());
  expect(unlisted()).toBeNull();
});

describe("the pointer", () => {
  test.each([
    ["seconds", scaleUtc(), NINE, 1000],
    ["milliseconds", scaleUtc(), NINE, 1],
    ["large numbers", scaleLinear(), 1.4e9, 0.25],
    ["numbers from zero", scaleLinear(), 0, 1],
  ])("has a number for each of close %s, even as a 32-bit float", (_, scale, start, step) => {
    const snap = Array.from({ length: 6 }, (_, i) => start + i * step);
    drawChart(scale.domain([snap[0], snap[5]]), () => <AxisPointer scale="v" snap={snap} />);
    const numbers = [0, ...snap].map(() => {
      const { ariaValueMin, ariaValueNow, ariaValueMax } = slider();
      expect(+ariaValueNow!).toBeGreaterThanOrEqual(+ariaValueMin!);
      expect(+ariaValueNow!).toBeLessThanOrEqual(+ariaValueMax!);
      sayings(["ArrowRight"]);
      return Math.fround(+ariaValueNow!);
    });
    expect(new Set(numbers).size).toBe(7);
  });

  test("says days over months", () => {
    const chart = drawChart(months, () => <AxisPointer scale="v" />, {
      axis: { tickCount: "month" },
    });
    chart.hover(chart.pixelOf(Date.UTC(2024, 7, 20, 15)));
    expect(heard()[0]).toBe("Aug 20, 2024");
    expect(sayings(["ArrowRight"])).toEqual(["Sep 1, 2024"]);
    expect(slider().textContent).toBe("Sep 1, 2024");
  });

  test("advances on a live chart, and is silent at rest", () => {
    const chart = drawChart(lastHour(), () => <AxisPointer scale="v" />, {
      axis: { tickCount: 4 },
    });
    function expectSilenceAfter(seconds: number) {
      const before = heard();
      chart.setProps({ scales: { v: lastHour(seconds) } });
      expect(heard()).toEqual(before);
    }
    expectSilenceAfter(1);
    expect(sayings(["ArrowRight"])).toEqual(["Mar 3, 2025, 8:01 AM"]);
    expectSilenceAfter(90);
    expect(sayings(["ArrowRight", "End"])).toEqual([
      "Mar 3, 2025, 8:15 AM",
      "Mar 3, 2025, 9:01 AM",
    ]);
  });

  test("says the user's own text while there is one", () => {
    const texts = ["May: 12 mm", undefined];
    drawChart(linear, () =>
      texts.map((text, i) => <AxisPointer key={i} scale="v" aria-valuetext={text} />),
    );
    expect([heard(0)[0], heard(1)[0]]).toEqual([texts[0], "Use the arrow keys to read values"]);
  });

  test("hides on Escape while the mouse shows it, until the mouse moves", () => {
    const chart = drawChart(linear, () => <AxisPointer scale="v" />);
    chart.hover(chart.pixelOf(40));
    fireEvent.keyDown(document.body, { key: "Escape" });
    expect(slider().textContent).toBe("");
    chart.hover(chart.pixelOf(41));
    expect(slider().textContent).toBe("41.0");
  });
});

describe("a brush's keys", () => {
  function drawBrush(scale: unknown, defaultValue: unknown[]) {
    const onValueChange = vi.fn();
    drawChart(scale, () => <AxisBrush scale="v" {...{ defaultValue, onValueChange }} />);
    return () => onValueChange.mock.lastCall![0].map(Number);
  }

  test("land on days over months", () => {
    const value = drawBrush(months, [Date.UTC(2024, 6, 1, 5), Date.UTC(2024, 8, 1)]);
    expect(sayings(["ArrowRight", "PageUp"])).toEqual(["Jul 3, 2024", "Jul 23, 2024"]);
    fireEvent.keyDown(slider(), { key: "ArrowLeft", shiftKey: true });
    expect(value()).toEqual([Date.UTC(2024, 6, 21), Date.UTC(2024, 7, 30)]);
  });

  test("land on minutes over an hour, and on round numbers", () => {
    const value = drawBrush(lastHour(), lastHour().domain());
    expect(sayings(["ArrowLeft"], 1)).toEqual(["Mar 3, 2025, 8:59 AM"]);
    expect(value()[1]).toBe(NINE - 6e4);
    drawBrush(scaleLinear().domain([0, 173]), [20.37, 90]);
    drawBrush(scaleLog().domain([1, 1e6]), [1000, 1e5]);
    expect([2, 4].map((index) => sayings(["ArrowRight"], index)[0])).toEqual(["22", "1,100"]);
  });

  test.each(Object.entries(CONTINUOUS))("say something new at each step on %s", (_, scale) => {
    drawBrush(scale, scale.domain());
    const said = sayings(Array(20).fill("ArrowUp"));
    expect(new Set(said).size).toBe(20);
  });
});

describe("the zoom", () => {
  test("says the range after each key, and nothing as live data move it", async () => {
    const onDomainChange = (domain: Date[]) =>
      chart.setProps({ scales: { v: scaleUtc(domain, []) } });
    const chart = drawZoom(lastHour(), { onDomainChange });
    act(() => slider().focus());
    const first = heard();
    expect(first[0]).toBe("Mar 3, 2025, 8:00 AM to 9:00 AM");
    chart.setProps({ scales: { v: lastHour(120) } });
    expect(heard()).toEqual(first);

    await chart.press("+");
    const second = heard();
    expect(second[0]).toBe("Mar 3, 2025, 8:08 AM to 8:56 AM");
    expect(second[1]).not.toBe(first[1]);
    await nextFrame();
    await act(() => new Promise((resolve) => setTimeout(resolve)));
    chart.setProps({ scales: { v: lastHour(600) } });
    expect(heard()).toEqual(second);
    act(() => slider().blur());
    expect(heard()[0]).toBe("Mar 3, 2025, 8:10 AM to 9:10 AM");
  });

  test("says what a key does to the frame's other zoom", () => {
    function Both() {
      const [[across, setAcross], [up, setUp]] = [useState([0, 100]), useState([0, 10])];
      return (
        <AxisFrame scales={{ x: scaleLinear(across, []), y: scaleLinear(up, []) }}>
          <Axis scale="y" orient="left" title="Age" />
          <AxisZoom scale="x" onDomainChange={setAcross} />
          <AxisZoom scale="y" onDomainChange={setUp} />
        </AxisFrame>
      );
    }
    render(<Both />);
    act(() => slider().focus());
    expect(sayings(["+", "ArrowRight", "ArrowUp"])).toEqual([
      "10 to 90. Age: 1 to 9",
      "18 to 98",
      "Age: 1.8 to 9.8",
    ]);
  });

  test("has all the keys of a slider", () => {
    const chart = drawZoom(scaleLinear().domain([40, 50]), { limits: [0, 100] });
    expect(sayings(["ArrowUp", "PageDown", "End", "Home"])).toEqual([
      "41 to 51",
      "31 to 41",
      "90 to 100",
      "0 to 10",
    ]);
    expect(chart.domain()).toEqual(near(0, 10));
    drawZoom(scaleBand().domain(["C", "D"]), { limits: LETTERS });
    expect(sayings(["PageUp", "End"], 1)).toEqual(["E to F", "S to T"]);
    drawZoom(linear);
    expect(sayings(["End"], 2)).toEqual(["0 to 100"]);
  });
});
