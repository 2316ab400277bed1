import { fireEvent, render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleLog, scalePoint } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { AxisError, AxisZoom, valueAt } from "axiskit";
import { drawChart, drawZoom, nextFrame, SIDES } from "./charts.js";
import { CONTINUOUS, kindsOn, LETTERS } from "./scales.js";

const { linear } = CONTINUOUS;
const span = (domain: unknown[]) => Math.abs(Number(domain[1]) - Number(domain[0]));
const FIXED = { frame: { margin: 80 } };

describe.each(SIDES)("on the %s", (orient) => {
  test.each(kindsOn(orient))(
    "a %s scale zooms about the cursor, pans with it, and resets",
    async (_, scale) => {
      const chart = drawZoom(scale, { limits: scale.domain() }, { orient, ...FIXED });
      const cursor = 0.55 * chart.length();
      const value = valueAt(chart.drawn(), cursor);
      await chart.wheel(cursor, -100, 3);
      expect(span(chart.domain())).toBeLessThan(span(scale.domain()));
      expect(chart.pixelOf(value)).toBeCloseTo(cursor, 0);
      await chart.drag(cursor, cursor - 40);
      expect(chart.pixelOf(value)).toBeCloseTo(cursor - 40, 0);
      await chart.wheel(cursor, 100, 10);
      expect(chart.domain()).toEqual(scale.domain());
      await chart.press("+");
      fireEvent.doubleClick(chart.svg, chart.at(cursor));
      await nextFrame();
      expect(chart.reports.at(-1)).toEqual(scale.domain());
    },
  );

  test("a drag on the axis stretches it, and takes the grabbed value along", async () => {
    const chart = drawZoom(linear, {}, { orient, ...FIXED });
    const { width, height } = chart.plot();
    const across = { top: -8, left: -8, bottom: height + 8, right: width + 8 }[orient];
    await chart.drag(chart.pixelOf(40), chart.pixelOf(80), across);
    expect(chart.domain()).toEqual([expect.closeTo(0), expect.closeTo(50)]);
  });

  test.each([scaleBand, scalePoint])(
    "categories zoom to a run, which a pan keeps the length of",
    async (create) => {
      const chart = drawZoom(create().domain(LETTERS), { limits: LETTERS, minSpan: 3 }, { orient });
      await chart.wheel(chart.pixelOf("F"), -2, 35);
      expect(chart.domain()).toHaveLength(10);
      expect(chart.domain()).toContain("F");
      expect(LETTERS.join()).toContain(chart.domain().join());
      await chart.drag(chart.length() - 1, -5000);
      expect(chart.domain()).toEqual(LETTERS.slice(10));
      await chart.wheel(100, -100, 30);
      expect(chart.domain()).toHaveLength(3);
      await chart.press("-");
      expect(chart.domain()).toHaveLength(4);
      await chart.press("0");
      expect(chart.domain()).toEqual(LETTERS);
    },
  );
});

describe("limits", () => {
  test("a pan stops at a limit with its span kept, and then reports nothing", async () => {
    const chart = drawZoom(scaleLinear().domain([20, 50]), { limits: [0, 100] });
    await chart.drag(10, 3000);
    expect(chart.domain()).toEqual([0, expect.closeTo(30)]);
    chart.reports.length = 0;
    await chart.drag(10, 300);
    expect(chart.reports).toEqual([]);
  });

  test.each([
    [linear, 10],
    [CONTINUOUS.log, 50],
    [CONTINUOUS.utc, 36e5],
  ])("at minSpan it stops and does not slide", async (scale, minSpan) => {
    const chart = drawZoom(scale, { minSpan });
    await chart.wheel(200, -100, 40);
    expect(span(chart.domain()) / minSpan).toBeCloseTo(1, 6);
    chart.reports.length = 0;
    await chart.wheel(500, -100, 5);
    expect(chart.reports).toEqual([]);
  });

  test.each(["linear", "log", "utc", "broken"] as const)(
    "without any, a %s domain neither collapses nor overflows",
    async (kind) => {
      const scale = CONTINUOUS[kind];
      const chart = drawZoom(scale);
      for (const [delta, times] of [
        [-100, 300],
        [100, 4000],
      ]) {
        await chart.wheel(200, delta, times);
        expect(span(chart.domain())).toBeGreaterThan(0);
        expect(span(chart.domain())).toBeLessThan(Infinity);
        expect(chart.svg.outerHTML).not.toContain("NaN");
      }
    },
  );

  test("one may be open, or at a log scale's zero", async () => {
    const open = drawZoom(linear, { limits: [0, Infinity] });
    await open.press("-", "-");
    expect(open.domain()).toEqual([0, expect.closeTo(156.25)]);
    await open.press("0");
    expect(open.domain()).toEqual([0, 100]);
    const log = drawZoom(scaleLog().domain([1, 100]), { limits: [0, 100] });
    await log.press("-");
    expect(log.domain()).toEqual([expect.closeTo(10 ** -0.5), 100]);
  });
});

test("a pan skips a cut that was beyond the domain", async () => {
  const chart = drawZoom(CONTINUOUS.broken.copy().domain([0, 80]), { limits: [0, 1000] });
  await chart.drag(chart.length(), 0);
  expect(chart.domain()).toEqual([expect.closeTo(80), expect.closeTo(860)]);
});

test("the keys zoom, pan and reset, and leave the browser its own", async () => {
  const chart = drawZoom(linear);
  await chart.press("+", "ArrowRight");
  expect(chart.domain()).toEqual([expect.closeTo(18), expect.closeTo(98)]);
  await chart.press("ArrowLeft", "-");
  expect(chart.domain()).toEqual([expect.closeTo(0), expect.closeTo(100)]);
  const zoom = chart.svg.querySelector('[data-part="zoom"]')!;
  expect(fireEvent.keyDown(zoom, { key: "+", ctrlKey: true })).toBe(true);
  // After a click the focus is on the zoom's area, and Down still scrolls the page.
  expect(fireEvent.keyDown(zoom.querySelector("rect")!, { key: "ArrowDown" })).toBe(true);
});

test("many events in a frame add up to one report", async () => {
  const chart = drawZoom(linear);
  await chart.wheel(300, -10, 10);
  expect(chart.reports.map(span)).toEqual([expect.closeTo(100 / Math.E)]);
});

test("a plain wheel is the page's, unless wheel is always", async () => {
  for (const wheel of ["modifier", "always"] as const) {
    const chart = drawZoom(linear, { wheel });
    const scrolls = fireEvent.wheel(chart.svg, { ...chart.at(100), deltaY: -100 });
    await nextFrame();
    expect([scrolls, chart.reports.length]).toEqual(wheel === "always" ? [false, 1] : [true, 0]);
  }
});

test("Safari's pinch on a trackpad zooms", async () => {
  const chart = drawZoom(linear);
  for (const [type, scale] of [
    ["gesturestart", 1],
    ["gesturechange", 2],
  ] as const)
    fireEvent(
      chart.svg,
      Object.assign(new MouseEvent(type, chart.at(chart.pixelOf(50))), { scale }),
    );
  await nextFrame();
  expect(chart.domain()).toEqual([expect.closeTo(25), expect.closeTo(75)]);
});

test("the user owns the domain: a report that is ignored is forgotten", async () => {
  const onDomainChange = vi.fn();
  const chart = drawZoom(linear, { onDomainChange });
  await chart.press("+", "+");
  expect(onDomainChange.mock.calls.map(([domain]) => span(domain))).toEqual([
    expect.closeTo(80),
    expect.closeTo(80),
  ]);
});

test("without limits, a reset goes to the data that came last", async () => {
  const onDomainChange = vi.fn();
  const chart = drawZoom(linear, { onDomainChange });
  const show = (domain: number[]) =>
    chart.setProps({ scales: { v: scaleLinear().domain(domain) } });
  show([0, 7]);
  await chart.press("+");
  show([1, 6]);
  await chart.press("0");
  expect(onDomainChange).toHaveBeenLastCalledWith([0, 7]);
});

test("a mark that prevents the default keeps its drag", async () => {
  const onDomainChange = vi.fn();
  const chart = drawChart(linear, () => (
    <>
      <circle onPointerDown={(event) => event.preventDefault()} />
      <AxisZoom scale="v" onDomainChange={onDomainChange} />
    </>
  ));
  fireEvent.pointerDown(chart.svg.querySelector("circle")!, chart.at(100));
  fireEvent.pointerMove(chart.svg, chart.at(200));
  await nextFrame();
  expect(onDomainChange).not.toHaveBeenCalled();
});

test("nothing is reported without data, or after unmounting", async () => {
  const empty = drawZoom(scaleLinear().domain([NaN, NaN]), { limits: [undefined, undefined] });
  await empty.press("+", "0");
  const gone = drawZoom(linear);
  fireEvent.wheel(gone.svg, { ...gone.at(100), deltaY: -100, ctrlKey: true });
  gone.unmount();
  await nextFrame();
  expect([...empty.reports, ...gone.reports]).toEqual([]);
});

test.each([
  [{ limits: [0, 50, 100] }, /`limits`.*\[min, max\]/],
  [{ resetTo: 5 as never }, /`resetTo`/],
  [{ drag: "box" as never }, /`drag`/],
  [{ onDomainCommit: 3 as never }, /`onDomainCommit`/],
  [{ scale: "z" }, /`scale` is "z".*: v\./],
  [{ minSpan: -1 }, /`minSpan`/],
  [{ wheel: "never" as never }, /`wheel`/],
  [{ onDomainChange: undefined }, /`onDomainChange`/],
])("%j is a mistake", (props, message) => {
  expect(() => drawZoom(linear, props)).toThrow(message);
});

test("outside a frame it says where it belongs", () => {
  const draw = () => render(<AxisZoom scale="x" onDomainChange={() => {}} />);
  expect(draw).toThrow(AxisError);
  expect(draw).toThrow(/`AxisZoom` inside an `AxisFrame`/);
});
