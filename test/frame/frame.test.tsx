import { render } from "@testing-library/react";
import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleOrdinal, scaleUtc } from "d3-scale";
import { act } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { Axis, AxisFrame, useAxisFrame } from "axiskit";
import { drawFrame, plain, shownTexts, utc } from "../support/axes.js";

const linear = (...domain: number[]) => scaleLinear().domain(domain);
const axes = [
  { scale: "x", orient: "bottom", title: "X" },
  { scale: "y", orient: "left", title: "Y" },
] as const;
const size = { width: 500, height: 300 };

test("the marks get copies of the scales with their ranges set", () => {
  const scales = {
    x: linear(0, 1),
    y: linear(0, 1),
    rows: scaleBand(["a"], [0, 1]),
    colour: scaleOrdinal(["red"]),
  };
  const plot = drawFrame({
    ...size,
    scales,
    axes: [...axes, { scale: "rows", orient: "right" }],
  }).plot();
  expect(Object.values(plot.scales).map((scale) => scale.range())).toEqual([
    [0, plot.width],
    [plot.height, 0],
    [0, plot.height],
    ["red"],
  ]);
  expect([plot.margin.left + plot.width + plot.margin.right, scales.x.range()]).toEqual([
    500,
    [0, 1],
  ]);
});

test("axes on one side stack outward, and zindex puts one above the marks", () => {
  const { container } = render(
    <AxisFrame
      {...size}
      scales={{ a: linear(0, 1e4), b: linear(0, 1) }}
      axes={[
        { scale: "a", orient: "left", zindex: 1 },
        { scale: "b", orient: "left" },
      ]}
    >
      <rect />
    </AxisFrame>,
  );
  const [behind, mark, above] = container.querySelector("svg > g")!.children;
  expect([mark.tagName, above.getAttribute("transform")]).toEqual(["rect", "translate(0.5,0.5)"]);
  expect(Number(/-[\d.]+/.exec(behind.getAttribute("transform")!))).toBeLessThan(-40);
});

test("an axis's theme merges over the frame's, and a themed offset keeps the stack", () => {
  const theme = { axis: { offset: 20, tickColor: "red" } };
  const own = { axis: { labelColor: "blue" } };
  const { container } = drawFrame({
    ...size,
    theme,
    scales: { x: linear(0, 1) },
    axes: [axes[0], { ...axes[0], theme: own }],
  });
  const [inner, outer] = container.querySelectorAll("[data-axis]");
  expect(outer.querySelectorAll("[stroke=red], [fill=blue]")).toHaveLength(2);
  expect(outer.getAttribute("transform")).not.toBe(inner.getAttribute("transform"));
});

test("the axes of a compiled Vega-Lite spec work as they are", () => {
  const shared = {
    scale: "y",
    orient: "left",
    tickCount: { signal: "ceil(height / 40)" },
    zindex: 0,
  };
  const compiled = [
    {
      ...shared,
      gridScale: "x",
      grid: true,
      domain: false,
      labels: false,
      ticks: false,
      aria: false,
      maxExtent: 0,
    },
    { ...shared, labelOverlap: true },
  ];
  const { container } = drawFrame({
    ...size,
    scales: { x: linear(0, 1), y: linear(0, 70) },
    axes: JSON.parse(JSON.stringify(compiled)),
  });
  const rows = (part: string) =>
    container.querySelector(`[data-part=${part}] path`)?.getAttribute("d")?.match(/,\d+/g);
  expect(rows("grid")).toEqual(rows("ticks"));
  expect(
    new Set(
      [...container.querySelectorAll("[data-axis]")].map((axis) => axis.getAttribute("transform")),
    ).size,
  ).toBe(1);
});

describe("margins", () => {
  const frameOf = (y: number[], props = {}) =>
    drawFrame({ ...size, scales: { x: linear(0, 1), y: linear(...y) }, axes, ...props });

  test("grow when data arrive, and shrink when far too wide", () => {
    const frame = frameOf([]);
    const leftFor = (...y: number[]) => (
      frame.update({ scales: { x: linear(0, 1), y: linear(...y) } }),
      frame.plot().margin.left
    );
    const [empty, filled, long, short] = [
      leftFor(),
      leftFor(0, 5000),
      leftFor(-5e6, 0),
      leftFor(0, 9),
    ];
    expect([filled > empty, long > filled, short < filled]).toEqual([true, true, true]);
  });

  test("do not flicker in a zoom, nor move in a pan", () => {
    const frame = frameOf([0, 10], {
      scales: { x: utc("2024-01-01", "2024-08-01"), y: linear(0, 10) },
    });
    const margins = range(60).map((i) => {
      const x = utc("2024", "2025").domain([
        Date.UTC(2024, 0, 1 + 3 * i),
        Date.UTC(2024, 7, 1 + 3 * i),
      ]);
      frame.update({ scales: { x, y: linear(i * 0.013, 10 - i * 0.017) } });
      return frame.plot().margin;
    });
    expect(new Set(margins.map((margin) => JSON.stringify(margin))).size).toBe(1);
  });

  test("can be fixed, to line charts up", () => {
    expect(
      [
        [0, 1],
        [0, 1e6],
      ].map((y) => frameOf(y, { margin: { left: 90 } }).plot().margin.left),
    ).toEqual([90, 90]);
  });

  test("take from the plot's 45% only what cannot shrink", () => {
    const { margin, height } = drawFrame({
      width: 500,
      height: 70,
      scales: { x: utc("2024-01-01", "2024-01-02") },
      axes: [axes[0]],
    }).plot();
    // One line of labels and the title.
    expect([margin.bottom, height >= 0.4 * 70]).toEqual([35, true]);
  });
});

test("useAxisFrame gives the same axes for an svg of your own", () => {
  const props = {
    ...size,
    scales: {
      x: scaleBand(
        range(30).map((i) => `Category ${i}`),
        [0, 1],
      ),
      y: linear(0, 9),
    },
    axes,
  };
  function Own() {
    const { ref, axes: all } = useAxisFrame(props);
    return (
      <svg ref={ref}>
        {all.map((axis, i) => (
          <Axis key={i} {...axis} />
        ))}
      </svg>
    );
  }
  expect(render(<Own />).container.querySelector("svg")?.innerHTML).toBe(
    render(<AxisFrame {...props} />).container.querySelector("svg > g")?.innerHTML,
  );
});

test("a server renders whole frames, and they hydrate in silence", async () => {
  const page = [640, undefined].map((width, i) => (
    <AxisFrame
      key={i}
      width={width}
      height={200}
      scales={{ x: utc("2024", "2025"), y: linear(0, 5000) }}
      axes={axes}
    />
  ));
  const container = Object.assign(document.createElement("div"), {
    innerHTML: renderToString(page),
  });
  expect(shownTexts(container).filter((text) => text === "5,000")).toHaveLength(2);
  const [error, onRecoverableError] = [vi.spyOn(console, "error").mockClear(), vi.fn()];
  await act(async () => hydrateRoot(container, page, { onRecoverableError }));
  expect([...error.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
});

test("an end label that grows in a pan moves inward, and the margins stay", () => {
  const days = (hours: number) => ({
    x: scaleUtc().domain([0, 72].map((span) => Date.UTC(2024, 11, 28, hours + span))),
  });
  const frame = drawFrame({ ...size, scales: days(0), axes: [axes[0]] });
  const { margin } = frame.plot();
  for (const hours of range(1, 130)) {
    frame.update({ scales: days(hours) });
    expect(frame.plot().margin).toEqual(margin);
  }
});

test("a level title on a vertical axis wraps, and clears the labels", () => {
  const props = {
    orient: "left",
    title: "Revenue for each year, in dollars",
    titleAngle: 0,
    fit: { maxThickness: 180 },
  } as const;
  const { title, labels } = plain(scaleLinear([0, 1e5], [200, 0]), props);
  expect(title[0].lines.length).toBeGreaterThan(1);
  expect(title[0].bounds.x2).toBeCloseTo(labels.at(-1)!.bounds.x1 - 4);
});

test("a scale that an axis crosses gets a range without an axis of its own", () => {
  const scales = { x: linear(0, 1), change: linear(-5, 5) };
  const plot = drawFrame({
    ...size,
    scales,
    axes: [{ ...axes[0], crossAt: { scale: "change" } }],
  }).plot();
  expect(plot.scales.change.range()).toEqual([plot.height, 0]);
});

test("an axis may be left out by a condition", () => {
  const { container, update } = drawFrame({
    ...size,
    scales: { x: linear(0, 1), y: linear(0, 1) },
    axes,
  });
  const left = container.querySelector("[data-axis=left]");
  update({ axes: [false, axes[1], null] });
  expect(container.querySelectorAll("[data-axis]")).toHaveLength(1);
  expect(container.querySelector("[data-axis]")).toBe(left);
});

test("a CSS length is not a size", () => {
  expect(() => renderToString(<AxisFrame width={"50%" as never} scales={{}} />)).toThrow(
    /`width` is "50%".*"100%"/,
  );
});

test.each([90, -45, -30])("a title at %i degrees clears the labels", (titleAngle) => {
  const { title, labels } = plain(scaleLinear([0, 1e5], [200, 0]), {
    orient: "left",
    title: "Revenue",
    titleAngle,
    fit: true,
  });
  expect(title[0].bounds.x2).toBeCloseTo(labels.at(-1)!.bounds.x1 - 4);
});

test("an axis that crosses the plot is painted over the other axis's grid", () => {
  const { container } = drawFrame({
    ...size,
    scales: { x: linear(0, 1), y: linear(-5, 5) },
    axes: [
      { ...axes[0], grid: true, crossAt: { scale: "y" } },
      { ...axes[1], grid: true },
    ],
  });
  expect(
    [...container.querySelectorAll("[data-axis]")].map((axis) => axis.getAttribute("data-axis")),
  ).toEqual(["left", "bottom"]);
});
