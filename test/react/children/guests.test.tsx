import { render, screen } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { StrictMode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Axis, AxisFrame, Grid } from "axiskit";
import { warningsDuring } from "../../support/warnings.js";
import { markupOf } from "../markup.js";

const scales = { x: scaleLinear().domain([0, 100]), y: scaleLinear().domain([0, 1]) };
const theme = { axis: { labelColor: "teal" } };
const Frame = (props) => (
  <AxisFrame width={400} height={300} theme={theme} scales={scales} {...props} />
);
const drawn = (element) => markupOf(render(element).container);

/** The axes of a zoomed chart, on copies such as d3-zoom makes. */
const zoomed = (x, y, props?) => (
  <StrictMode>
    <Frame>
      {({ scales }) => (
        <>
          <Axis scale={scales.x.copy().domain(x)} orient="bottom" {...props} />
          <Axis scale={scales.y.copy().domain(y)} orient="left" grid {...props} />
        </>
      )}
    </Frame>
  </StrictMode>
);

const plain = (x, y) => (
  <Frame scales={{ x: scaleLinear().domain(x), y: scaleLinear().domain(y) }}>
    <Axis scale="x" orient="bottom" />
    <Axis scale="y" orient="left" grid />
  </Frame>
);

const [X, Y] = [
  [20, 45],
  [0.12341, 0.12349],
];

test("an axis on a copy of the plot's scale has its side, its theme and room for its own labels", () =>
  expect(drawn(zoomed(X, Y))).toEqual(drawn(plain(X, Y))));

test("it follows a zoom", () => {
  const { container, rerender } = render(zoomed([0, 100], [0, 1]));
  for (let step = 1; step < 12; step++) rerender(zoomed([step, 100], [0, 1]));
  rerender(zoomed(X, Y));
  const texts = (root) => [...root.querySelectorAll("text")].map((text) => text.textContent);
  expect(texts(container)).toEqual(texts(render(plain(X, Y)).container));
});

test("`nice` and `inset` do not take it away from the marks, and warn", async () => {
  const warnings = await warningsDuring(() =>
    expect(drawn(zoomed([21, 44], Y, { nice: true, inset: 9 }))).toEqual(
      drawn(zoomed([21, 44], Y)),
    ),
  );
  expect(warnings).toEqual([expect.stringContaining("have no effect")]);
});

test("a server draws it at its side, with the theme", () => {
  const markup = renderToStaticMarkup(zoomed(X, Y));
  expect(markup).toMatch(/data-axis="bottom"[^>]*translate\(0\.5,2\d\d\.5\)/);
  expect(markup).toContain("teal");
});

test("a grid on such a copy spans the plot, at the ticks of its axis", () => {
  const gridOf = (Part) =>
    render(
      <Frame margin={30}>
        {({ scales }) => <Part scale={scales.x.copy().domain(X)} orient="bottom" grid />}
      </Frame>,
    ).container.querySelector("[data-part=grid] path").outerHTML;
  expect(gridOf(Grid)).toBe(gridOf(Axis));
});

test("the marks are given no scale but the frame's", () => {
  render(
    <Frame>
      {({ scales }) => <Axis scale={scales.x.copy()} orient="bottom" />}
      {({ scales }) => <desc>{Object.keys(scales).join()}</desc>}
    </Frame>,
  );
  screen.getByText("x,y");
});

test.each([
  [
    "a group",
    ({ scale, height }) => (
      <g transform={`translate(0,${height})`}>
        <Axis scale={scale} orient="bottom" />
      </g>
    ),
  ],
  [
    "a transform",
    ({ scale, height }) => (
      <Axis scale={scale} orient="bottom" transform={`translate(0,${height})`} />
    ),
  ],
  ["a height", ({ scale, height }) => <Axis scale={scale} orient="bottom" height={height} />],
])("one that is put in place with %s is drawn as in any svg", (_, Placed) => {
  const inFrame = render(
    <Frame margin={30}>
      {({ scales, height }) => <Placed scale={scales.x.copy()} height={height} />}
    </Frame>,
  );
  const alone = render(
    <svg>
      <Placed scale={scales.x.copy().range([0, 340])} height={240} />
    </svg>,
  );
  const axisOf = ({ container }) => markupOf(container.querySelector("[data-axis]"));
  expect(axisOf(inFrame)).toEqual(axisOf(alone));
});

test("the error for a bare function, such as a scale of Recharts, leads to the recipe", () =>
  expect(() => renderToStaticMarkup(<Axis scale={(value) => value} orient="top" />)).toThrow(
    "docs/recipes.md#inside-recharts",
  ));
