import { render } from "@testing-library/react";
import * as d3Array from "d3-array";
import { scaleBand, scaleLinear, scaleOrdinal, scalePoint } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { Axis, AxisError, AxisFrame, minimalTheme, useAxisFrame } from "axiskit";
import recipes from "../../docs/recipes.md?raw";
import { layoutFrame, partTexts, shownTexts } from "../support/axes.js";
import { exportsOf } from "../support/run.js";
import { warningsDuring } from "../support/warnings.js";

const names = (length) => Array.from({ length }, (_, i) => `Town ${i}`);
const bands = (count) => scaleBand().domain(names(count)).padding(0.2);
const x = scaleLinear().domain([0, 50]);

const Bars = ({ y, axis = {}, ...props }) => (
  <AxisFrame width={480} scales={{ x, y }} {...props}>
    <Axis scale={x} orient="top" title="Days" />
    <Axis scale={y} orient="left" {...axis} />
    {({ height, margin }) => <desc>{margin.top + height + margin.bottom}</desc>}
  </AxisFrame>
);

const rowsOf = (y, axis = {}, options = {}) =>
  layoutFrame({
    rowHeight: 20,
    scales: { y },
    axes: [{ scale: "y", orient: "left", ...axis }],
    ...options,
  });

test.each([
  ["bands", bands(30)],
  ["rounded bands", bands(30).round(true)],
  ["points", scalePoint().domain(names(30))],
  ["padded points", scalePoint().domain(names(30)).padding(0.5)],
  ["years", scaleBand().domain(names(30).map((_, i) => 1990 + i))],
  ["one band", bands(1)],
  ["10,000 bands", bands(10_000)],
])("%s each get their row and their label", (_, y) => {
  for (const rowHeight of [14, 20]) {
    const { scales, layouts } = rowsOf(y, {}, { rowHeight });
    expect(scales.y.step()).toBeGreaterThanOrEqual(rowHeight - 1e-9);
    expect(scales.y.step()).toBeLessThan(rowHeight + 1);
    expect(layouts[0].labels.length).toBe(y.domain().length);
  }
});

test("dates, of which the first has its year on a second line, all have labels", () => {
  const days = scaleBand().domain(names(30).map((_, i) => new Date(Date.UTC(2025, 0, 1 + i))));
  expect(rowsOf(days).layouts[0].labels).toHaveLength(30);
});

test("an ordinal scale, long names, groups and a theme keep every label", () => {
  expect(rowsOf(scaleOrdinal().domain(names(30))).layouts[0].labels).toHaveLength(30);
  const long = scaleBand().domain(
    names(30).map((name) => `${name} on the far side of the long river`),
  );
  const axis = { title: "Town", groups: [(name) => name.slice(0, 6)] };
  expect(rowsOf(long, axis, { width: 320, theme: minimalTheme }).layouts[0].labels).toHaveLength(
    30,
  );
});

test("an inset adds to the rows", () => {
  const { height, scales } = rowsOf(scaleBand().domain(names(2)), { inset: [10, 30] });
  expect([height, scales.y.step()]).toEqual([80, 20]);
});

test("the frame's height follows its rows, as in a fresh mount", () => {
  const chart = (count) => <Bars y={bands(count)} rowHeight={24} />;
  const { container, rerender } = render(chart(0));
  for (const count of [0, 1, 40, 3, 0]) {
    rerender(chart(count));
    const height = container.querySelector("svg").getAttribute("height");
    expect(height).toBe(container.querySelector("desc").textContent);
    expect(renderToStaticMarkup(chart(count))).toContain(`height="${height}"`);
    expect(shownTexts(container.querySelector("[data-axis=left]"))).toEqual(names(count));
    expect(container.innerHTML).not.toMatch(/NaN|rowHeight/i);
  }
});

test("a server's viewBox holds all the rows", () => {
  const markup = renderToStaticMarkup(
    <Bars y={scaleBand().domain(names(50))} width="100%" rowHeight={20} margin={50} />,
  );
  expect(markup).toContain('height="1100"');
  expect(markup).toContain('viewBox="0 0 640 1100"');
});

test.each([0, -5, "tall", Infinity])("a rowHeight of %s is refused", (rowHeight) => {
  expect(() => rowsOf(bands(3), {}, { rowHeight })).toThrow(AxisError);
});

test("the manual's long list has its grid and its bars under the ticks of its header", () => {
  const code = recipes.split(/```(?:tsx)?/).find((block) => block.includes("function LongList"));
  const { LongList } = exportsOf(code, { "d3-array": d3Array });
  const { container, rerender } = render(<LongList rows={[]} />);
  const rows = names(200).map((name, i) => ({ name, value: i ? 873 - i : 400 }));
  rerender(<LongList rows={rows} />);

  const [header, list] = container.querySelectorAll("svg");
  const leftOf = (svg) =>
    svg
      .querySelector("g")
      .getAttribute("transform")
      .match(/[\d.]+/)[0];
  const pixelsOf = (svg, part) =>
    svg
      .querySelector(`[data-part=${part}] path`)
      .getAttribute("d")
      .match(/M[\d.]+/g);
  expect(header.style.position).toBe("sticky");
  expect(leftOf(header)).toBe(leftOf(list));
  expect(pixelsOf(header, "ticks")).toEqual(pixelsOf(list, "grid"));
  const label = partTexts(header).find(({ textContent }) => textContent === "400");
  expect(+list.querySelector("rect").getAttribute("width")).toBeCloseTo(
    +label.getAttribute("x"),
    0,
  );
  expect(shownTexts(list)).toEqual(names(200));
});

describe("warnings", () => {
  const warningsOf = (element) => warningsDuring(() => render(element, { reactStrictMode: true }));

  test("beside `height`, which stays", async () => {
    expect(await warningsOf(<Bars y={bands(3)} rowHeight={20} height={200} />)).toEqual([
      expect.stringContaining("beside `height`"),
    ]);
    expect(document.querySelector("svg").getAttribute("height")).toBe("200");
  });

  test("with no vertical categories", async () => {
    expect(await warningsOf(<Bars y={scaleLinear()} rowHeight={20} />)).toEqual([
      expect.stringContaining("no vertical categories"),
    ]);
    expect(document.querySelector("svg").getAttribute("height")).toBe("300");
  });

  test.each([{ height: 300 }, { rowHeight: 6 }])(
    "of 30 names that lose labels at %j",
    async (size) => {
      expect(await warningsOf(<Bars y={bands(30)} {...size} />)).toEqual([
        expect.stringMatching(/`rowHeight=\{\d+\}`/),
      ]);
    },
  );

  test.each([
    ["rows that fit", <Bars y={bands(30)} rowHeight={16} />],
    ["no rows", <Bars y={bands(0)} rowHeight={16} />],
    ["years", <Bars y={scaleBand().domain(names(90).map((_, i) => `${1900 + i}`))} />],
    [
      "days as text",
      <Bars
        y={scaleBand().domain(names(28).map((_, i) => `2025-02-${`${i + 1}`.padStart(2, "0")}`))}
        height={200}
      />,
    ],
    ["a tickCount", <Bars y={bands(30)} axis={{ tickCount: 5 }} />],
    ["thinning that is asked for", <Bars y={bands(30)} axis={{ fit: { thin: true } }} />],
    ["no labels", <Bars y={bands(30)} axis={{ labels: false }} />],
  ])("none for %s", async (_, element) => {
    expect(await warningsOf(element)).toEqual([]);
  });

  test("none for a layout that is never shown", async () => {
    const towns = bands(30);
    const Towns = () => <Axis scale={towns} orient="left" />;
    expect(
      await warningsOf(
        <AxisFrame rowHeight={20} scales={{ towns }}>
          <Towns />
        </AxisFrame>,
      ),
    ).toEqual([]);
  });

  test("once from a hook whose props are new in each render", async () => {
    function Own() {
      useAxisFrame({
        scales: { y: bands(60) },
        axes: [{ scale: "y", orient: "left", format: (name) => name }],
      });
      return null;
    }
    expect(await warningsOf(<Own />)).toHaveLength(1);
  });
});
