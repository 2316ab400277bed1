import { render } from "@testing-library/react";
import { scaleLinear, scaleLog, scalePow, scaleQuantize, scaleTime, scaleUtc } from "d3-scale";
import * as React from "react";
import { Axis, AxisFrame, AxisFrameGroup, usePlot } from "axiskit";

const texts = ({ container }) => [...container.querySelectorAll("text")].map((t) => t.textContent);
const DAYS = [new Date(2024, 0, 1), new Date(2024, 0, 9)];

describe("a scale that is built in each render", () => {
  function countLayouts(first, second = first) {
    const format = vi.fn(String);
    const chart = (x) => (
      <AxisFrame width={400} scales={{ x }} axes={[{ scale: "x", orient: "bottom", format }]} />
    );
    const { rerender } = render(chart(first()));
    format.mockClear();
    rerender(chart(second()));
    return format.mock.calls.length;
  }

  test.each([
    ["linear", () => scaleLinear([0, 9], [0, 1])],
    ["log", () => scaleLog([1, 900], [0, 1])],
    ["power", () => scalePow([0, 9], [0, 1]).exponent(2)],
    ["quantize", () => scaleQuantize([0, 9], [0, 1, 2])],
    ["local time", () => scaleTime(DAYS, [0, 1])],
    ["UTC", () => scaleUtc(DAYS, [0, 1])],
  ])("is no change if it is d3's %s scale", (_, make) => {
    expect(countLayouts(make)).toBe(0);
  });

  test("is no change if it has the very same function of the user's", () => {
    const ticks = () => [0, 0.5];
    expect(countLayouts(() => Object.assign(scaleLinear(), { ticks }))).toBe(0);
  });

  // These give the same ticks when asked for no count, and have the same source text.
  const withTicks = (scale, values) =>
    Object.assign(scale, { ticks: (count) => (count === undefined ? [0, 10] : values) });
  const ownKind = (values) => {
    const scale = withTicks(scaleLinear([0, 10], [0, 300]), values);
    scale.copy = function () {
      return ownKind(values).range(scale.range());
    };
    return scale;
  };

  test.each([
    ["put on a d3 scale", (values) => withTicks(scaleLinear([0, 10], [0, 300]), values)],
    ["of a scale that copies itself", ownKind],
  ])("shows the new ticks of a function %s", (_, make) => {
    const chart = (values) => (
      <svg>
        <Axis scale={make(values)} orient="bottom" />
      </svg>
    );
    const view = render(chart([0, 3, 10]));
    view.rerender(chart([0, 7, 10]));
    expect(texts(view)).toEqual(["0", "7", "10"]);
  });
});

describe("nice steady keeps its domain", () => {
  const Top = () => <desc>{usePlot().scales.y.domain()[1]}</desc>;
  const steadyAxis = <Axis scale="y" orient="left" nice steady />;
  const Wrapped = () => steadyAxis;
  const Panel = ({ top, axis = steadyAxis }) => (
    <AxisFrame width={400} height={200} scales={{ y: scaleLinear().domain([0, top]) }}>
      {axis}
      <Top />
    </AxisFrame>
  );
  const topOf = ({ container }) => container.querySelector("desc").textContent;

  test("in a group, when a neighbour's labels grow wider and narrower", () => {
    const chart = (own, other) => (
      <AxisFrameGroup>
        <Panel top={own} />
        <Panel top={other} />
      </AxisFrameGroup>
    );
    const view = render(chart(100, 5));
    for (const other of [5, 5000, 90000, 5]) {
      view.rerender(chart(60, other));
      expect(topOf(view)).toBe("100");
    }
  });

  const { Activity } = React;
  test.skipIf(!Activity).each([
    ["alone", React.Fragment, steadyAxis],
    ["with a wrapped axis", React.Fragment, <Wrapped />],
    ["in a group", AxisFrameGroup, steadyAxis],
    ["in a group, with a wrapped axis", AxisFrameGroup, <Wrapped />],
  ])("in an Activity that is hidden and shown, %s", (_, Around, axis) => {
    const chart = (top, mode) => (
      <Around>
        <Activity mode={mode}>
          <Panel top={top} axis={axis} />
        </Activity>
        <Panel top={90000} />
      </Around>
    );
    const view = render(chart(100, "visible"));
    for (const mode of ["visible", "hidden", "visible"]) view.rerender(chart(60, mode));
    expect(topOf(view)).toBe("100");
  });
});
