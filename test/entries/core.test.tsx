import { render } from "@testing-library/react";
import { scaleBand, scaleLinear } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import * as full from "axiskit";
import * as core from "axiskit/core";

const { createAxes, createFrame } = core;
const x = scaleLinear([0, 2870], [0, 300]);
const axis = { scale: x, orient: "bottom", height: 100 } as const;
const markup = (Component, props) => renderToStaticMarkup(<Component {...props} />);

test("with no feature it is Vega's axis, with its description", () => {
  const props = { ...axis, grid: true, minorTicks: true, title: "Size" };
  expect(markup(createAxes({}).Axis, props)).toBe(markup(full.Axis, props));
  expect(markup(createAxes({}).Axis, props)).toContain("from 0 to 2,870");
});

test.each([
  ["fit", { fit: true }],
  ["markers", { markers: [{ value: 1234, label: "Goal", badge: true }] }],
  ["groups", { scale: scaleBand(["a1", "a2", "b1"], [0, 300]), groups: [(name) => name[0]] }],
  ["interaction", { onItemClick: () => {} }],
  ["interaction", { encode: { labels: { hover: { fill: { value: "red" } } } } }],
  ["interaction", { encode: { axis: { hover: { opacity: { value: 0.5 } } } } }],
  ["locales", { locale: "de-DE" }],
  ["transitions", { transition: 300 }],
  ["expressions", { labelColor: { signal: "'r' + 'ed'" } }],
])(
  "`%s` alone draws %j as the preset does, and without it the error names the import",
  (name, given) => {
    const props = { ...axis, ...given };
    expect(markup(createAxes({ [name]: core[name] }).Axis, props)).toBe(markup(full.Axis, props));
    expect(() => markup(createAxes({}).Axis, props)).toThrow(core.AxisError);
    expect(() => markup(createAxes({}).Axis, props)).toThrow(
      `import { ${name} } from "axiskit/core"`,
    );
  },
);

describe("a frame", () => {
  const frame = (props) => ({
    width: 400,
    scales: { x },
    axes: [{ scale: "x", orient: "bottom", ...props }],
  });

  test("with `fit` and `nice` draws as the preset does", () => {
    const Frame = createFrame({ fit: core.fit, nice: core.nice });
    expect(markup(Frame, frame({ nice: true }))).toBe(
      markup(full.AxisFrame, frame({ nice: true })),
    );
  });

  test("without `fit` has Vega's labels, and can still widen", () => {
    expect(markup(createFrame({}), frame({}))).toBe(markup(full.AxisFrame, frame({ fit: false })));
    expect(markup(createFrame({ nice: core.nice }), frame({ nice: true }))).toContain(">3,000<");
  });

  test.each([{ nice: true }, { alignTo: "x" }])("without `nice` refuses %j", (props) => {
    expect(() => markup(createFrame({ fit: core.fit }), frame(props))).toThrow("import { nice }");
  });

  test("and its children have each other's features, wrapped or not", () => {
    const Frame = createFrame({ fit: core.fit, interaction: core.interaction });
    const { Axis } = createAxes({ markers: core.markers });
    const Own = (props) => <Axis {...props} />;
    for (const Root of [Axis, Own]) {
      const { container } = render(
        <Frame scales={{ x }}>
          <Root scale={x} orient="bottom" markers={[{ value: 5 }]} onItemClick={() => {}} />
        </Frame>,
      );
      expect(container.querySelectorAll("[data-part=markers], [role=toolbar]")).toHaveLength(2);
    }
  });

  test("with no feature takes a pointer and a zoom", () => {
    const Frame = createFrame({});
    const gestures = (
      <Frame scales={{ x }}>
        <core.AxisPointer scale="x" />
        <core.AxisZoom scale="x" onDomainChange={() => {}} />
      </Frame>
    );
    expect(render(gestures).container.querySelector("[role=slider]")).not.toBeNull();
  });
});

test("a feature in the wrong slot is refused", () => {
  expect(() => createAxes({ fit: core.markers })).toThrow(/`fit`.*export of this name/);
});
