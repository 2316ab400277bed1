import { render } from "@testing-library/react";
import * as d3 from "d3-scale";
import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import {
  Axis,
  AxisBrush,
  AxisError,
  AxisFrame,
  AxisPointer,
  EndLabels,
  formatFactor,
  layoutAxis,
  minimalTheme,
  PlotClip,
  register,
  scaleBroken,
  TimeTiers,
} from "axiskit";
import { drawChart, drawZoom, near, SIDES } from "../addons/gestures/charts.js";
import { budget, orient } from "../support/arbitraries.js";
import { layoutFrame, values } from "../support/axes.js";
import { gapBetween, inPlotOf } from "../support/boxes.js";
import { warningsDuring } from "../support/warnings.js";

const isAcross = (side) => side === "top" || side === "bottom";
const linear = () => d3.scaleLinear().domain([0, 100]);
const day = (date) => new Date(Date.UTC(2025, 2, date));
const week = () => d3.scaleUtc().domain([day(3), day(9)]);

function frameOf(v, axis, options = {}) {
  const axes = [{ scale: "v", orient: "bottom", ...axis }];
  const frame = layoutFrame({ width: 500, height: 300, scales: { v }, axes, ...options });
  return { ...frame, range: frame.scales.v.range(), layout: frame.layouts[0] };
}

test.each(SIDES)("on the %s, [start, end] go with the ends of the domain", (side) => {
  const { range, width, height } = frameOf(linear(), { orient: side, inset: [10, 30] });
  expect(range).toEqual(isAcross(side) ? [10, width - 30] : [height - 10, 30]);
});

test("dots of radius 12 at the ends of both axes are whole, and clear of the labels", () => {
  const { scales, width, height, layouts } = layoutFrame({
    scales: { x: linear(), y: linear() },
    axes: [
      { scale: "x", orient: "bottom", inset: 12 },
      { scale: "y", orient: "left", inset: 12 },
    ],
  });
  expect(scales.x.range()).toEqual([12, width - 12]);
  expect(scales.y.range()).toEqual([height - 12, 12]);
  const dot = { x1: 0, x2: 24, y1: height - 24, y2: height };
  for (const layout of layouts)
    for (const { bounds } of layout.labels)
      expect(gapBetween(dot, inPlotOf(layout, bounds))).toBeGreaterThan(0);
});

test.each([1, 2, 7, 31])("%i bars, each centred on its day, fill the plot", (bars) => {
  const { scales, width, layout } = frameOf(d3.scaleUtc().domain([day(1), day(bars)]), {
    inset: { bars },
  });
  for (let i = 0; i < bars; i++)
    expect(scales.v(day(i + 1))).toBeCloseTo(((i + 0.5) * width) / bars);
  expect(layout.labels.length).toBeGreaterThan(0);
});

test.each([
  ["days", (i) => day(3 + i)],
  ["months", (i) => new Date(Date.UTC(2025, i))],
  ["years", (i) => new Date(Date.UTC(2020 + i, 0))],
])("on a wide axis, bars of %s have a tick each and none between them", (_, dateOf) => {
  for (const bars of [2, 3, 7]) {
    const dates = Array.from({ length: bars }, (_, i) => dateOf(i));
    const scale = d3.scaleUtc().domain([dates[0], dates.at(-1)]);
    const { layout } = frameOf(scale, { inset: { bars } }, { width: 1100 });
    expect(values(layout.ticks)).toEqual(dates);
    expect(values(layout.labels)).toEqual(dates);
  }
});

test("labels that reach into the inset take no margin", () => {
  const { margin } = frameOf(d3.scaleLinear().domain([1000, 9000]), { inset: 40 });
  expect([margin.left, margin.right]).toEqual([4, 4]);
});

test("a grid spans the plot, even if its gridScale has an inset", () => {
  const { layouts, height } = layoutFrame({
    scales: { x: linear(), y: linear() },
    axes: [
      { scale: "x", orient: "bottom", grid: true, gridScale: "y" },
      { scale: "y", orient: "left", inset: 20 },
    ],
  });
  for (const { y, y2 } of layouts[0].grid) expect(Math.abs(y2 - y)).toBe(height);
});

test("a band that passes an end of the domain runs on into the inset", () => {
  const markers = [
    { value: -Infinity, to: 10 },
    { value: 90, to: 101 },
  ];
  const { layout, scales } = frameOf(linear(), { inset: 20, markers });
  const edges = layout.markers.bands.flatMap(({ box }) => [box.x1, box.x2]);
  expect(edges).toEqual(near(0, scales.v(10), scales.v(90), scales.v(101)));
});

test("a level title and a factor stay above the plot, in the margin that they had", () => {
  const axis = { orient: "left", title: "Mass", format: formatFactor() };
  const [without, inset] = [0, 30].map((pixels) =>
    frameOf(
      d3.scaleLinear().domain([0, 9.5e6]),
      { ...axis, inset: pixels },
      { theme: minimalTheme },
    ),
  );
  expect(inset.margin.top).toBe(without.margin.top);
  expect(inset.layout.factor[0].bounds.y2).toBeLessThanOrEqual(0);
});

test("categories take an inset too, from the top down", () => {
  const { range, height } = frameOf(d3.scalePoint().domain([..."abc"]), {
    orient: "left",
    inset: [5, 15],
  });
  expect(range).toEqual([5, height - 15]);
});

test.each([
  { type: "linear", min: 0, max: 100 },
  { type: "linear", min: 0, max: 100, reverse: true },
  { type: "logarithmic", min: 1, max: 100 },
])("a scale class takes an inset: %j", (config) => {
  register();
  for (const side of SIDES) {
    const { scales, layout, width, height } = frameOf(config, { orient: side, inset: 20 });
    const without = frameOf(config, { orient: side }).scales.v;
    const [along, length] = isAcross(side) ? ["x", width] : ["y", height];
    const ends = [20, length - 20];
    if (without(config.min) > without(config.max)) ends.reverse();
    expect([scales.v(config.min), scales.v(config.max)]).toEqual(near(...ends));
    for (const tick of layout.ticks)
      expect(Math.abs(tick[along] - scales.v(tick.datum.value))).toBeLessThan(0.51);
    expect(Math.abs(layout.domain[0][`${along}2`] - layout.domain[0][along])).toBe(length);
  }
});

test("PlotClip, TimeTiers and EndLabels go by the plot and the inset scale", () => {
  const [x, y] = [week(), linear()];
  let plot;
  const { container } = render(
    <AxisFrame width={500} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" inset={30} labels={false} />
      <Axis scale={y} orient="left" inset={30} />
      <TimeTiers scale={x} orient="top" tiers={["day"]} />
      <EndLabels scale={y} items={[{ value: 100, text: "Top" }]} />
      <PlotClip />
      {(given) => void (plot = given)}
    </AxisFrame>,
  );
  expect(container.querySelector("clipPath rect").getAttribute("width")).toBe(`${plot.width}`);
  const textAt = (text, name) =>
    +[...container.querySelectorAll("text")]
      .find((node) => node.textContent.endsWith(text))
      .getAttribute(name);
  expect(textAt("4", "x")).toBeCloseTo(plot.scales.x(day(4)) + (plot.width - 60) / 12, 0);
  expect(Math.abs(textAt("Top", "y") - 30)).toBeLessThan(6);
});

test("an axis in a wrapper gets its inset, and gives it back", () => {
  const x = linear();
  const Wrapped = (props) => <Axis scale={x} orient="bottom" {...props} />;
  const chart = (inset) => (
    <AxisFrame width={500} margin={50} scales={{ x }}>
      <Wrapped inset={inset} />
      {({ scales }) => <desc>{`${scales.x.range()}`}</desc>}
    </AxisFrame>
  );
  const { container, rerender } = render(chart(25));
  expect(container.querySelector("desc").textContent).toBe("25,375");
  rerender(chart(undefined));
  expect(container.querySelector("desc").textContent).toBe("0,400");
});

describe.each(SIDES)("gestures on the %s", (side) => {
  const options = { orient: side, axis: { inset: [20, 40] }, frame: { margin: 80 } };

  test("the pointer reads the value under it, and the nearest end in an inset", () => {
    const onValueChange = vi.fn();
    const chart = drawChart(
      linear(),
      () => <AxisPointer scale="v" onValueChange={onValueChange} />,
      options,
    );
    chart.hover(chart.pixelOf(25));
    expect(onValueChange.mock.lastCall[0]).toBeCloseTo(25);
    chart.hover(3);
    expect(onValueChange.mock.lastCall[0]).toBeCloseTo(isAcross(side) ? 0 : 100);
  });

  test("a brush may start in an inset, and keeps to the domain", async () => {
    const onValueChange = vi.fn();
    const chart = drawChart(
      linear(),
      () => <AxisBrush scale="v" onValueChange={onValueChange} />,
      options,
    );
    await chart.drag(3, chart.pixelOf(50));
    expect(onValueChange.mock.lastCall[0]).toEqual(isAcross(side) ? near(0, 50) : near(50, 100));
  });

  test("a zoom keeps the inset, and the value under the cursor", async () => {
    const chart = drawZoom(linear(), {}, options);
    const [range, cursor] = [chart.drawn().range(), chart.pixelOf(30)];
    await chart.wheel(cursor, -100, 3);
    expect(chart.domain()[1] - chart.domain()[0]).toBeLessThan(90);
    expect(chart.drawn().range()).toEqual(range);
    expect(chart.pixelOf(30)).toBeCloseTo(cursor, 0);
  });
});

test.each([-1, "10%", true, [1], [1, 2, 3], [1, -2], { bars: -1 }, { bar: 7 }, { left: 4 }])(
  "an inset of %j is refused",
  (inset) => {
    expect(() => frameOf(linear(), { inset })).toThrow(AxisError);
    expect(() => frameOf(linear(), { inset })).toThrow("`inset`");
  },
);

test.each([NaN, -Infinity, { bars: 0 }, [NaN, 0]])("%j, as from no data, is no inset", (inset) => {
  const { range, width } = frameOf(linear(), { inset });
  expect(range).toEqual([0, width]);
});

test("a lone axis warns that it has no use for an inset, and one in a frame does not", async () => {
  const lone = await warningsDuring(() =>
    layoutAxis({ scale: linear().range([0, 99]), orient: "top", inset: 9 }),
  );
  expect(lone).toEqual([expect.stringContaining("`inset` has no effect on a lone axis")]);
  const x = linear();
  const framed = (
    <AxisFrame scales={{ x }}>
      <Axis scale={x} orient="top" inset={9} />
    </AxisFrame>
  );
  expect(await warningsDuring(() => renderToStaticMarkup(framed))).toEqual([]);
});

const SCALES = {
  linear: () => d3.scaleLinear().domain([3, 87]),
  reversed: () => d3.scaleLinear().domain([87, 3]),
  log: () => d3.scaleLog().domain([3, 8700]),
  sqrt: () => d3.scaleSqrt().domain([3, 87]),
  symlog: () => d3.scaleSymlog().domain([-30, 870]),
  piecewise: () => d3.scaleLinear([3, 20, 87], [0, 1, 2]),
  time: week,
  broken: () => scaleBroken(d3.scaleLinear().domain([3, 87]), [[30, 70]]),
};
const pixels = fc.oneof(fc.nat(40), fc.nat(2000));
const anyChart = fc.record({
  kind: fc.constantFrom(...Object.keys(SCALES)),
  side: orient,
  inset: fc.oneof(pixels, fc.tuple(pixels, pixels), fc.record({ bars: fc.nat(40) })),
  size: fc.integer({ min: 40, max: 700 }),
  nice: fc.boolean(),
  second: fc.constantFrom("twin", "aligned", "converted"),
  isOnSecond: fc.boolean(),
});
const OPPOSITE = { top: "bottom", right: "left", bottom: "top", left: "right" };

test("with any scale, side and feature, ticks follow the range and lines span the plot", () => {
  const check = ({ kind, side, inset, size, nice, second, isOnSecond }) => {
    const v = SCALES[kind]();
    const isStraight = kind === "linear" || kind === "reversed";
    const other = !isStraight
      ? { labels: false }
      : {
          twin: { labels: false },
          aligned: { scale: "w", alignTo: "v", alignZero: false },
          converted: { convert: { to: (c) => c * 1.8 + 32, from: (f) => (f - 32) / 1.8 } },
        }[second];
    const markers = [{ value: v.domain()[0] }];
    const { scales, layouts, width, height } = layoutFrame({
      width: size,
      height: size,
      scales: { v, w: d3.scaleLinear().domain([0, 1300]) },
      axes: [
        { scale: "v", orient: side, nice, markers, grid: true, ...(!isOnSecond && { inset }) },
        { scale: "v", orient: OPPOSITE[side], ...other, ...(isOnSecond && { inset }) },
      ],
    });
    const [along, across, length, breadth] = isAcross(side)
      ? ["x", "y", width, height]
      : ["y", "x", height, width];
    const range = scales.v.range();
    const [first, last] = [range[0], range.at(-1)];
    const kept = isAcross(side) ? [first, length - last] : [length - first, last];
    const asked = [inset.bars === undefined ? inset : inset.bars && length / inset.bars / 2].flat();
    const [start, end = start] = asked;

    if (start + end <= length / 2) expect(kept).toEqual(near(start, end));
    expect(Math.min(...kept)).toBeGreaterThanOrEqual(0);
    if (length) expect(kept[0] + kept[1]).toBeLessThan(length);
    if (other.alignTo) expect(scales.w.range()).toEqual(range);

    for (const { domain } of layouts) {
      const ends = domain.flatMap((line) => [line[along], line[`${along}2`]]);
      expect([Math.min(...ends), Math.max(...ends)]).toEqual(near(0, length));
    }
    for (const line of [...layouts[0].grid, ...layouts[0].markers.lines]) {
      expect(Math.abs(line[`${across}2`] - line[across])).toBeCloseTo(breadth);
      if (kind !== "broken")
        expect(Math.abs(line[along] - scales.v(line.datum.value))).toBeLessThan(0.51);
    }
    const back = other.convert?.from ?? ((value) => value);
    for (const tick of kind === "broken" ? [] : layouts[1].ticks)
      expect(
        Math.abs(tick[along] - scales[other.scale ?? "v"](back(tick.datum.value))),
      ).toBeLessThan(0.51);
  };
  fc.assert(fc.property(anyChart, check), budget(120));
});
