// The build shortens names and folds constants. None of that may show in what the library draws or reports.
import { cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { act } from "react";
import { expect, test, vi } from "vitest";
import * as source from "axiskit";
import * as dist from "../../dist/entries/full.js";
import { budget } from "../support/arbitraries.js";
import { anyChart, componentOf, loneAxis, type Chart, type Kit } from "./charts.js";

const built = dist as unknown as Kit;
const charts = fc.sample(anyChart, budget(200));

/** What a user does, in order: hover, drag, turn the wheel, and then use whatever takes the focus. */
function* operate(svg: SVGSVGElement, { width, height }: Chart) {
  const at = (share: number) => ({
    clientX: width * share,
    clientY: height * share,
    pointerId: 1,
    pointerType: "mouse",
  });
  yield fireEvent.pointerMove(svg, at(0.4));
  yield fireEvent.pointerDown(svg, at(0.4));
  for (const share of [0.5, 0.6]) yield fireEvent.pointerMove(svg, { ...at(share), buttons: 1 });
  yield fireEvent.pointerUp(svg, at(0.6));
  yield fireEvent.wheel(svg, { ...at(0.5), deltaY: -120, ctrlKey: true });
  for (const stop of svg.querySelectorAll<SVGElement>('[tabindex="0"]')) {
    yield act(() => stop.focus());
    for (const key of ["ArrowRight", "+", "Enter"])
      yield fireEvent.keyDown(document.activeElement!, { key });
  }
}

const isEvent = (value: unknown) => value instanceof Event || "nativeEvent" in Object(value);

/** Everything that a chart shows: its markup after each step, the calls of its handlers, and its complaints. */
function historyOf(kit: Kit, chart: Chart) {
  const history: unknown[] = [];
  const report =
    (name: string) =>
    (...values: unknown[]) =>
      void history.push([name, values.filter((value) => !isEvent(value))]);
  vi.spyOn(console, "warn").mockImplementation(report("warning"));
  vi.spyOn(console, "error").mockImplementation(() => {});
  try {
    const Drawn = componentOf(kit, chart, report);
    const svg = render(<Drawn />).container.querySelector("svg")!;
    // React numbers its ids from the first render of the process.
    const look = () => history.push(svg.outerHTML.replace(/_r_\w+_/g, "id"));
    look();
    for (const steps = operate(svg, chart); !steps.next().done; look())
      act(() => vi.advanceTimersByTime(500));
  } catch (error) {
    history.push({ refused: `${error}` });
  }
  cleanup();
  return history;
}

test("the build draws and reports what the source does", { timeout: 0 }, () => {
  expect(built.Axis).not.toBe(source.Axis);
  vi.useFakeTimers();
  for (const kit of [source, built]) kit.register();
  const histories = charts.map((chart) => {
    const history = historyOf(source, chart);
    expect(historyOf(built, chart), JSON.stringify(chart)).toEqual(history);
    return history;
  });

  // Two builds that did nothing would agree too.
  const drawn = histories.filter((history) => typeof history.at(-1) === "string");
  expect(drawn.length).toBeGreaterThan(charts.length / 2);
  const called = histories.flat().flatMap((entry) => (Array.isArray(entry) ? entry[0] : []));
  expect(called).toEqual(
    expect.arrayContaining(["domain", "brush", "pointer", "item click", "marker hover"]),
  );
});

test("the build's layouts have the keys and the values of the source's", () => {
  function layoutOf(kit: Kit, chart: Chart) {
    try {
      // What a ramp draws is in no published type.
      return { ...kit.layoutAxis(loneAxis(kit, chart)), ramp: undefined };
    } catch (error) {
      return `${error}`;
    }
  }
  const layouts = charts.map((chart) => layoutOf(source, chart));
  expect(charts.map((chart) => layoutOf(built, chart))).toEqual(layouts);
  expect(layouts.filter((each) => typeof each === "object").length).toBeGreaterThan(
    charts.length / 2,
  );
});
