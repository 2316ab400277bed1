import { act, fireEvent, render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { forwardRef, lazy, Suspense, useDeferredValue, useLayoutEffect, useState } from "react";
import { createPortal } from "react-dom";
import { describe, expect, test, vi } from "vitest";
import {
  Axis,
  AxisFrame,
  AxisTitle,
  Grid,
  PolarAxis,
  PolarFrame,
  TimeTiers,
  usePlot,
} from "axiskit";
import { markupOf } from "../markup.js";

const size = { width: 500, height: 300 };
const y = scaleLinear().domain([0, 2870]);
const months = scaleUtc().domain([new Date("2024-01-01"), new Date("2024-12-01")]);
const Own = (props) => <Axis {...props} />;

/** Calls `onCommit` with each plot that reaches the page. */
function Marks({ onCommit }) {
  const plot = usePlot();
  useLayoutEffect(() => void onCommit(plot));
  return null;
}

test("a wrapper that copies the statics of Axis keeps the props that it adds", () => {
  const Styled = forwardRef((props, ref) => <Axis {...props} title="Sales" ref={ref} />);
  for (const key of Reflect.ownKeys(Axis)) {
    if (!(key in Styled)) Styled[key] = Axis[key];
  }
  const draw = (axis) =>
    markupOf(
      render(
        <AxisFrame {...size} scales={{ y }}>
          {axis}
        </AxisFrame>,
      ).container,
    );
  expect(draw(<Styled scale={y} orient="left" />)).toEqual(
    draw(<Axis scale={y} orient="left" title="Sales" />),
  );
});

describe("axes stack as in a fresh mount after a wrapper reorders them", () => {
  const axisOf = (title) => <Axis key={title} scale={y} orient="left" title={title} />;
  const kept = ["A", "B"].map(axisOf);
  test.each([
    ["and renders them", () => ["A", "B"].map(axisOf)],
    ["without rendering them", () => [...kept]],
  ])("%s", async (_, axes) => {
    function Swapper({ first }) {
      const [isSwapped, setSwapped] = useState(first);
      return <g onClick={() => setSwapped(true)}>{isSwapped ? axes().reverse() : axes()}</g>;
    }
    const mount = (first) =>
      render(
        <AxisFrame {...size} scales={{ y }}>
          <Swapper first={first} />
        </AxisFrame>,
      ).container;
    const page = mount(false);
    await act(async () => fireEvent.click(page.querySelector("[data-axis]")!));
    expect(markupOf(page)).toEqual(markupOf(mount(true)));
  });
});

test("watching a wrapper does not restart children that never settle", async () => {
  let renders = 0;
  function Restless() {
    const { margin } = usePlot();
    if (++renders > 100) return null;
    return (
      <g>
        <Axis scale={y} orient="right" />
        {margin.left < 20 && <Axis scale={y} orient="left" />}
      </g>
    );
  }
  render(
    <AxisFrame {...size} scales={{ y }}>
      <Restless />
    </AxisFrame>,
  );
  const settled = renders;
  await act(async () => {});
  expect(renders).toBe(settled);
});

test.each([
  ["Axis", Axis],
  ["TimeTiers", TimeTiers],
])("%s in a portal to another svg takes no margin, and spans the plot", (_, Header) => {
  const header = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const plotWith = (child) => {
    const onCommit = vi.fn();
    render(
      <AxisFrame {...size} scales={{ time: months, y }}>
        <Axis scale={y} orient="left" />
        {child}
        <Marks onCommit={onCommit} />
      </AxisFrame>,
    );
    return onCommit.mock.lastCall![0];
  };
  const plot = plotWith(createPortal(<Header scale={months} orient="top" />, header));
  expect(plot.margin).toEqual(plotWith(null).margin);
  expect(plot.scales.time.range()).toEqual([0, plot.width]);
  expect(header.textContent).toContain("Jul");
});

test("an axis on a deferred scale keeps its length in every commit", () => {
  const lines = new Set();
  function Deferred({ scale }) {
    useLayoutEffect(() => {
      lines.add(document.querySelector("[data-part=domain] path")!.getAttribute("d"));
    });
    return <Axis scale={useDeferredValue(scale)} orient="left" />;
  }
  const chart = (top) => {
    const scale = scaleLinear().domain([0, top]);
    return (
      <AxisFrame {...size} margin={50} scales={{ y: scale }}>
        <Deferred scale={scale} />
      </AxisFrame>
    );
  };
  const { rerender, container } = render(chart(10));
  rerender(chart(900));
  expect(lines.size).toBe(1);
  expect(container.textContent).toContain("800");
});

describe("marks keep their range when a wrapped format of the last render throws", () => {
  const rowsOf = (names) => ({
    scale: scaleBand().domain(names),
    format: (name) => names.find((known) => known === name).toUpperCase(),
  });

  test("in a straight frame", () => {
    const ranges: string[] = [];
    const chart = ({ scale, format }) => (
      <AxisFrame {...size} scales={{ rows: scale }}>
        <Own scale={scale} orient="bottom" format={format} />
        <Marks onCommit={({ scales }) => ranges.push(`${scales.rows.range()}`)} />
      </AxisFrame>
    );
    const { rerender, container } = render(chart(rowsOf(["a", "b"])));
    const before = ranges.splice(0).at(-1);
    rerender(chart(rowsOf(["c", "d"])));
    expect(new Set(ranges)).toEqual(new Set([before]));
    expect(container.textContent).toBe("CD");
  });

  test("in a polar frame", () => {
    const OwnPolar = (props) => <PolarAxis {...props} />;
    const ranges: string[] = [];
    const chart = ({ scale, format }) => (
      <PolarFrame {...size} scales={{ rows: scale }}>
        <OwnPolar scale={scale} orient="angle" format={format} />
        {({ scales }) => void ranges.push(`${scales.rows.range()}`)}
      </PolarFrame>
    );
    const { rerender } = render(chart(rowsOf(["a", "b"])));
    const before = ranges.splice(0).at(-1);
    rerender(chart(rowsOf(["c", "d"])));
    expect(new Set(ranges)).toEqual(new Set([before]));
  });
});

test("parts that arrive as lazy references, as from a Server Component, are drawn", async () => {
  const asLazy = (component) => lazy(async () => ({ default: component }));
  const chart = (AnyAxis, AnyGrid, AnyTitle) => (
    <Suspense>
      <PolarFrame {...size} scales={{ r: y }}>
        <AnyAxis scale="r" orient="radius" grid={false}>
          <AnyGrid gridColor="teal" />
          <AnyTitle>Sales</AnyTitle>
        </AnyAxis>
      </PolarFrame>
    </Suspense>
  );
  const partsOf = async (element) => {
    const { container } = await act(async () => render(element));
    return [...container.querySelectorAll("[data-part]")].map(markupOf);
  };
  const warn = vi.spyOn(console, "warn");
  const expected = await partsOf(chart(PolarAxis, Grid, AxisTitle));
  expect(JSON.stringify(expected)).toMatch(/teal.*Sales/);
  for (const AnyAxis of [PolarAxis, asLazy(PolarAxis)])
    expect(await partsOf(chart(AnyAxis, asLazy(Grid), asLazy(AxisTitle)))).toEqual(expected);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});
