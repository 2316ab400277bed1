import { fireEvent } from "@testing-library/react";
import { scaleBand, scaleLinear } from "d3-scale";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { valueAt } from "axiskit";
import { drawZoom, near, nextFrame, SIDES } from "./charts.js";
import { CONTINUOUS, kindsOn, LETTERS } from "./scales.js";

const { linear } = CONTINUOUS;
const drag = "select";

describe.each(SIDES)("on the %s", (orient) => {
  test.each(kindsOn(orient))("a drag on a %s scale zooms to what it covers", async (_, scale) => {
    const chart = drawZoom(scale, { drag }, { orient });
    const before = chart.drawn();
    await chart.drag(300, 30);
    const pixels: number[] = chart.domain().map(before);
    expect(pixels.toSorted((a, b) => a - b)).toEqual([30, 300].map((at) => expect.closeTo(at, 1)));
    expect(chart.domain()[0] < chart.domain()[1]).toBe(scale.domain()[0] < scale.domain()[1]);
    expect(chart.reports).toHaveLength(1);
  });

  test("a drag on categories zooms to a run of at least minSpan", async () => {
    const chart = drawZoom(scaleBand().domain(LETTERS), { drag, minSpan: 4 }, { orient });
    await chart.drag(chart.pixelOf("K"), chart.pixelOf("C"));
    expect(chart.domain().join("")).toBe("CDEFGHIJK");
    await chart.drag(chart.pixelOf("F"), chart.pixelOf("G"));
    expect(chart.domain().join("")).toBe("EFGH");
  });
});

test("a range is cut to the limits, and widened to minSpan within them", async () => {
  const props = { drag, limits: [3, 97], minSpan: 20 } as const;
  const chart = drawZoom(scaleLinear().domain([3, 97]), props, { axis: { nice: true } });
  for (const [from, to, domain] of [
    [1, 50, [3, 50]],
    [40, 44, [32, 52]],
  ] as const) {
    await chart.drag(chart.pixelOf(from), chart.pixelOf(to));
    expect(chart.domain()).toEqual(near(...domain));
  }
  await chart.press("0");
  await chart.drag(chart.pixelOf(90), 5000);
  expect(chart.domain()).toEqual(near(77, 97));
});

test("a range starts at what was pressed, while live data move it", async () => {
  const onDomainChange = vi.fn();
  const chart = drawZoom(linear, { drag, onDomainChange }, { frame: { margin: 50 } });
  fireEvent.pointerDown(chart.svg, chart.at(200));
  chart.setProps({ scales: { v: scaleLinear().domain([10, 110]) } });
  fireEvent.pointerMove(chart.svg, chart.at(300));
  fireEvent.pointerUp(chart.svg, chart.at(300));
  expect(onDomainChange.mock.calls).toEqual([[[expect.closeTo(40), valueAt(chart.drawn(), 300)]]]);
});

test("the keys open, move, resize, drop and accept a range", async () => {
  const chart = drawZoom(linear, { drag });
  const zoom = chart.svg.querySelector('[data-part="zoom"]')!;
  await chart.press("Enter", "Escape", "Enter", "ArrowRight");
  fireEvent.keyDown(zoom, { key: "ArrowLeft", shiftKey: true });
  expect(zoom.getAttribute("aria-valuetext")).toBe("Selecting 30 to 75");
  expect(chart.reports).toEqual([]);
  await chart.press("Enter");
  expect(chart.reports).toEqual([near(30, 75)]);
  await chart.press("Enter");
  fireEvent.focusOut(zoom);
  expect(zoom.textContent).toBe("");
});

describe("onDomainCommit", () => {
  function drawCommits() {
    const onDomainCommit = vi.fn();
    const chart = drawZoom(scaleLinear().domain([20, 60]), { limits: [0, 100], onDomainCommit });
    return { ...chart, commits: () => onDomainCommit.mock.calls.flat() };
  }

  test("is called once for a drag and for a reset, and not if nothing changes", async () => {
    const chart = drawCommits();
    await chart.drag(100, 100);
    await chart.drag(100, 5000);
    await chart.drag(100, 5000);
    await chart.press("0", "0");
    expect(chart.commits()).toEqual([near(0, 40), [0, 100]]);
  });

  test("waits for a held key to come up, or for the focus to go", async () => {
    const chart = drawCommits();
    await chart.press("+", "+", "+");
    expect(chart.commits()).toEqual([]);
    fireEvent.keyUp(chart.svg);
    await chart.press("-");
    fireEvent.focusOut(chart.svg);
    expect(chart.commits()).toEqual(chart.reports.slice(2));
  });

  test("waits for the wheel to rest, and is dropped with the chart", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const chart = drawCommits();
    for (let turn = 0; turn < 5; turn++) {
      await chart.wheel(100, -10);
      vi.advanceTimersByTime(100);
    }
    expect(chart.commits()).toEqual([]);
    vi.advanceTimersByTime(200);
    await chart.wheel(100, -10);
    chart.unmount();
    vi.runAllTimers();
    await nextFrame();
    expect(chart.commits()).toEqual([chart.reports[4]]);
  });
});

describe("resetTo", () => {
  test.each([
    [
      [60, 90],
      [60, 90],
    ],
    [
      ["60", null],
      [60, 100],
    ],
    [
      [-50, 40],
      [0, 40],
    ],
    [
      [5, 5],
      [0, 100],
    ],
    [
      [Infinity, -Infinity],
      [0, 100],
    ],
    [
      [200, 300],
      [0, 100],
    ],
  ])("of %j resets to %j", async (resetTo, domain) => {
    const chart = drawZoom(linear, { limits: [0, 100], resetTo });
    await chart.press("+", "0");
    expect(chart.domain()).toEqual(domain);
  });

  test("is a run of categories, from which a zoom still reaches the others", async () => {
    const chart = drawZoom(scaleBand().domain(LETTERS), { resetTo: ["R", "S", "T"] });
    await chart.press("0", "ArrowLeft");
    expect(chart.reports.map((run) => run.join(""))).toEqual(["RST", "QRS"]);
  });
});
