import { fireEvent, render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleLog, scaleUtc } from "d3-scale";
import { StrictMode, useState } from "react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Axis, AxisBrush, AxisFrame, AxisPointer, AxisZoom } from "axiskit";
import { drawChart, drawZoom, near } from "./charts.js";

/** What programs work out from no rows, one row, equal ones, and rows with gaps. */
const STATES = [
  [],
  [5],
  [5, 5],
  [undefined, undefined],
  [NaN, NaN],
  [null, 5],
  [Infinity, -Infinity],
  [-Infinity, Infinity],
  [0, -Infinity],
];
const SPANS = [NaN, Infinity, -Infinity, null, 0];

const warn = vi.fn();
beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(warn.mockClear()));
afterEach(() => void (vi.restoreAllMocks(), vi.useRealTimers()));

test.each([
  ["linear", scaleLinear()],
  ["log", scaleLog()],
  ["time", scaleUtc()],
  ["band", scaleBand<number>()],
])("on a %s scale, no state of the data throws or writes NaN", async (_, scale) => {
  for (const [i, state] of STATES.entries()) {
    for (const domain of [state, [1, 10]]) {
      const minSpan = SPANS[i % SPANS.length] as number;
      const reports: unknown[] = [];
      const report = (value: unknown) => reports.push(value);
      const chart = drawChart(scale.copy().domain(domain as number[]), () => (
        <>
          <AxisPointer scale="v" snap={state} defaultValue={state[0]} onValueChange={report} />
          <AxisZoom
            scale="v"
            limits={state}
            resetTo={state}
            {...{ minSpan }}
            drag="select"
            onDomainChange={report}
          />
          <AxisBrush scale="v" defaultValue={state} {...{ minSpan }} onValueChange={report} />
        </>
      ));
      fireEvent.pointerDown(chart.svg, chart.at(50));
      fireEvent.pointerMove(chart.svg, chart.at(300));
      fireEvent.pointerUp(chart.svg, chart.at(300));
      for (const control of chart.svg.querySelectorAll('[tabindex="0"]')) {
        for (const key of ["+", "Enter", "ArrowRight", "Enter", "0"])
          fireEvent.keyDown(control, { key });
        fireEvent.keyUp(control);
      }
      const drawn = [...chart.svg.querySelectorAll("[role=slider], rect")];
      const geometry = drawn.map((element) =>
        element.outerHTML.replace(/aria-(label|valuetext)=".*?"|>[^<]+</g, ""),
      );
      expect(geometry.join()).not.toMatch(/NaN|Infinity/);
      if (!("bandwidth" in scale))
        expect(reports.flat().map(Number).every(Number.isFinite)).toBe(true);
      chart.unmount();
    }
  }
});

test("the limits of one row leave nothing to zoom, and those of none are no limits", async () => {
  const [one, none] = [
    [5, 5],
    [Infinity, -Infinity],
  ].map((limits) => drawZoom(scaleLinear().domain([0, 10]), { limits }));
  for (const chart of [one, none]) await chart.press("-");
  expect([one.reports, none.reports]).toEqual([[], [near(-1.25, 11.25)]]);
  expect(warn).not.toHaveBeenCalled();
});

test("reversed limits are read the other way round, with a warning", async () => {
  const chart = drawZoom(scaleLinear().domain([2, 4]), { limits: [10, 0] });
  await chart.press("0");
  expect(chart.domain()).toEqual([0, 10]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/`limits` are reversed/)]]);
});

test("a gesture takes the scale as it was given, or as the plot has it", () => {
  const [time, price] = [scaleLinear().domain([0, 10]), scaleLinear().domain([0, 500])];
  const axes = [
    { scale: "time", orient: "bottom" },
    { scale: "price", orient: "left" },
  ] as const;
  const { getAllByRole, getByRole } = render(
    <AxisFrame scales={{ time, price }} axes={axes}>
      {({ scales }) => (
        <>
          <AxisPointer scale={price} value={250} />
          <AxisBrush scale={scales.time} value={[2, 4]} />
          <AxisZoom scale={scales.price} onDomainChange={() => {}} />
        </>
      )}
    </AxisFrame>,
  );
  const texts = getAllByRole("slider").map((slider) => slider.ariaValueText);
  expect(texts).toEqual(["250", "2", "4", "0 to 500"]);
  expect(getByRole("slider", { name: /zoom/ }).ariaLabel).toBe("Vertical axis, zoom");
});

test("a gesture waits for its axis, and warns only if none comes", () => {
  vi.useFakeTimers();
  const v = scaleLinear();
  const chart = (hasAxis: boolean, scale = v) => (
    <AxisFrame scales={{ v }} axes={[hasAxis && { scale: "v", orient: "top" }]}>
      <AxisPointer scale={scale} />
    </AxisFrame>
  );
  const { rerender, queryByRole } = render(chart(false));
  expect(queryByRole("slider")).toBeNull();
  rerender(chart(true));
  vi.runAllTimers();
  expect([!!queryByRole("slider"), warn.mock.calls]).toEqual([true, []]);
  for (const lost of [chart(false), chart(true, scaleLinear())]) {
    rerender(lost);
    vi.runAllTimers();
  }
  expect(warn.mock.calls.flat()).toEqual(
    [/has no axis/, /is not the frame's/].map((message) => expect.stringMatching(message)),
  );
});

test("gestures work on an axis in a component of the user's, in silence", () => {
  vi.useFakeTimers();
  const Depth = (props: { scale: ReturnType<typeof scaleLinear<number>> }) => (
    <Axis orient="left" nice {...props} />
  );
  function Chart() {
    const [shown, setShown] = useState([3, 97]);
    const depth = scaleLinear().domain(shown);
    return (
      <AxisFrame scales={{ depth }}>
        <AxisPointer scale={depth} value={50} />
        <AxisZoom scale={depth} onDomainChange={setShown} />
        <Depth scale={depth} />
      </AxisFrame>
    );
  }
  const { getByRole } = render(<Chart />, { wrapper: StrictMode });
  const zoom = getByRole("slider", { name: /zoom/ });
  const labels = ["+", "0"].map((key) => {
    fireEvent.keyDown(zoom, { key });
    fireEvent.keyUp(zoom, { key });
    return zoom.ariaValueText;
  });
  vi.runAllTimers();
  expect(labels).toEqual(["10 to 90", "0 to 100"]);
  expect([getByRole("slider", { name: "Vertical axis" }).textContent, warn.mock.calls]).toEqual([
    "50.0",
    [],
  ]);
});
