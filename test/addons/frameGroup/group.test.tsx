import { render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleLog, scaleUtc } from "d3-scale";
import { StrictMode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { AxisFrame, AxisFrameGroup, useAxisFrame } from "axiskit";
import { shownTexts } from "../../support/axes.js";

const Chart = ({ top = 5, x = scaleLinear(), xAxis = {}, yAxis = {}, ...props }) => (
  <AxisFrame
    width={500}
    height={200}
    scales={{ x, y: scaleLinear().domain([0, top]) }}
    axes={[
      { scale: "x", orient: "bottom", grid: true, ...xAxis },
      { scale: "y", orient: "left", ...yAxis },
    ]}
    {...props}
  >
    {({ margin, scales }) => (
      <desc>{JSON.stringify({ ...margin, domain: scales.x.domain() })}</desc>
    )}
  </AxisFrame>
);

const show = (element) => render(element, { wrapper: StrictMode });
const plotsIn = ({ container }) =>
  [...container.querySelectorAll("desc")].map(({ textContent }) => JSON.parse(textContent));
const alone = (element) => plotsIn(show(element))[0];
const [small, large] = [<Chart />, <Chart top={5e5} xAxis={{ title: "Share" }} />];

test.each([
  ["x", ["left", "right"]],
  ["y", ["top", "bottom"]],
  [undefined, ["left", "right", "top", "bottom"]],
])("align %s shares %s", (align, sides) => {
  const [first] = plotsIn(
    show(
      <AxisFrameGroup align={align}>
        {small}
        {large}
      </AxisFrameGroup>,
    ),
  );
  const [own, other] = [alone(small), alone(large)];
  const shared = sides.map((side) => [side, Math.max(own[side], other[side])]);
  expect(first).toEqual({ ...own, ...Object.fromEntries(shared) });
});

test("margins shrink when a frame changes", () => {
  const group = (top) => (
    <AxisFrameGroup>
      {small}
      <Chart top={top} />
    </AxisFrameGroup>
  );
  const view = show(group(5e8));
  view.rerender(group(5));
  expect(plotsIn(view)).toEqual([alone(small), alone(small)]);
});

test("a margin that the user fixes stays, and counts", () => {
  const lefts = (left) =>
    plotsIn(
      show(
        <AxisFrameGroup>
          <Chart margin={{ left }} />
          {large}
        </AxisFrameGroup>,
      ),
    ).map((plot) => plot.left);
  expect(lefts(25)).toEqual([25, alone(large).left]);
  expect(lefts(120)).toEqual([120, 120]);
});

test("a frame keeps the labels that it has alone", () => {
  const chart = <Chart top={1600} yAxis={{ title: "Price" }} />;
  const { container } = show(
    <AxisFrameGroup>
      {chart}
      <Chart yAxis={{ orient: "right" }} />
    </AxisFrameGroup>,
  );
  const labels = (root) => shownTexts(root.querySelector("[data-axis=left]"));
  expect(labels(container)).toEqual(labels(show(chart).container));
});

describe.each([
  ["linear", scaleLinear().domain([3, 87])],
  ["log", scaleLog().domain([3, 87_000])],
  ["time", scaleUtc().domain([new Date("2020-02-10"), new Date("2021-08-20")])],
  ["band", scaleBand().domain(Array.from({ length: 90 }, (_, i) => `Week ${i}`))],
])("on a %s scale", (_, x) => {
  test.each([false, true])(
    "an axis without labels takes the ticks of one with (nice: %s)",
    (nice) => {
      const view = show(
        <AxisFrameGroup align="x">
          <Chart x={x.copy()} xAxis={{ nice, labels: false }} />
          <Chart x={x.copy()} top={5e5} xAxis={{ nice, labelFontSize: 22 }} />
        </AxisFrameGroup>,
      );
      const [bare, labelled] = [...view.container.querySelectorAll("[data-part=grid] path")].map(
        (path) => path.getAttribute("d").match(/M[\d.]+/g),
      );
      expect(bare).toEqual(labelled);
      const [first, second] = plotsIn(view);
      expect(first.domain).toEqual(second.domain);
    },
  );
});

test("frames that rebuild their props on every render come to rest", () => {
  let renders = 0;
  function Own({ top, labels }) {
    renders++;
    const { margin } = useAxisFrame({
      scales: { x: scaleLinear(), y: scaleLinear().domain([0, top]) },
      axes: [
        { scale: "x", orient: "bottom", labels, nice: true },
        { scale: "y", orient: "left", format: (value) => `$${value}` },
      ],
    });
    return (
      <svg>
        <desc>{JSON.stringify(margin)}</desc>
      </svg>
    );
  }
  const [first, second] = plotsIn(
    render(
      <AxisFrameGroup>
        <Own top={5} labels={false} />
        <Own top={5e5} labels />
      </AxisFrameGroup>,
    ),
  );
  expect(first).toEqual(second);
  expect(renders).toBeLessThanOrEqual(8);
});

test("on a server, each frame has its own margins and the group has no element", () => {
  expect(
    renderToStaticMarkup(
      <AxisFrameGroup>
        {small}
        {large}
      </AxisFrameGroup>,
    ),
  ).toBe(
    renderToStaticMarkup(
      <>
        {small}
        {large}
      </>,
    ),
  );
});

test("an unknown direction is refused", () => {
  expect(() => renderToStaticMarkup(<AxisFrameGroup align="both" />)).toThrow(/`align`.*x, y/);
});
