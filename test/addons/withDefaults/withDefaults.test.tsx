import { render, screen } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { createRef } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import {
  Axis,
  AxisError,
  AxisFrame,
  AxisTitle,
  EndLabels,
  Grid,
  PolarAxis,
  PolarFrame,
  TimeTiers,
  withDefaults,
} from "axiskit";
import * as core from "axiskit/core";

const x = scaleUtc().domain([new Date("2024-01-01"), new Date("2024-12-01")]);
const y = scaleLinear().domain([0, 2870]);
const money = { orient: "left", format: "$,.0f", nice: true } as const;
const MoneyAxis = withDefaults(Axis, money);

const chart = (axis, Frame = AxisFrame) => (
  <Frame width={500} height={300} scales={{ x, y }}>
    {axis}
    {({ scales }) => <circle cy={scales.y(2000)} r={3} />}
  </Frame>
);
const served = (axis, Frame?) => renderToStaticMarkup(chart(axis, Frame));

describe("on a server, it draws what the component does with those props", () => {
  test.each([
    ["Axis", Axis, money, { scale: y }],
    ["EndLabels", EndLabels, { items: [{ text: "Revenue", value: 900 }] }, { scale: y }],
    ["TimeTiers", TimeTiers, { orient: "top", scale: x }, { grid: true }],
  ])("%s", (_, Part, defaults, props) => {
    const Own = withDefaults(Part, defaults);
    expect(served(<Own {...props} />)).toBe(served(<Part {...defaults} {...props} />));
  });

  test("with its margin and its nice domain", () => {
    expect(served(<MoneyAxis scale={y} />)).toContain(">$3,000<");
    expect(served(<MoneyAxis scale={y} />)).toMatch(/<g transform="translate\([3-9]\d,/);
  });

  test("PolarAxis", () => {
    const angle = scaleBand().domain(["North", "East", "South", "West"]);
    const Rim = withDefaults(PolarAxis, { orient: "angle", grid: true });
    const polar = (axis) =>
      renderToStaticMarkup(
        <PolarFrame width={300} scales={{ angle }}>
          {axis}
        </PolarFrame>,
      );
    expect(polar(<Rim scale={angle} />)).toBe(
      polar(<PolarAxis scale={angle} orient="angle" grid />),
    );
  });

  test("Grid and AxisTitle, as children or as a default", () => {
    const Dashes = withDefaults(Grid, { gridDash: [2, 2] });
    const Title = withDefaults(AxisTitle, { titleFontSize: 20 });
    const parts = [<Dashes key="grid" />, <Title key="title">Sales</Title>];
    const Whole = withDefaults(MoneyAxis, { children: parts });
    const expected = served(
      <Axis scale={y} {...money}>
        <Grid gridDash={[2, 2]} />
        <AxisTitle titleFontSize={20}>Sales</AxisTitle>
      </Axis>,
    );
    expect(served(<MoneyAxis scale={y}>{parts}</MoneyAxis>)).toBe(expected);
    expect(served(<Whole scale={y} />)).toBe(expected);
  });

  test("axiskit/core, whose frame takes the axis's features", () => {
    const Lean = core.createAxes({ markers: core.markers }).Axis;
    const Frame = core.createFrame({ fit: core.fit, nice: core.nice });
    const defaults = { ...money, markers: [{ value: 1000, label: "Goal" }] };
    const Own = core.withDefaults(Lean, defaults);
    expect(served(<Own scale={y} />, Frame)).toBe(served(<Lean scale={y} {...defaults} />, Frame));
  });
});

test("a prop beats the outer default, which beats the inner, and undefined beats none", () => {
  const Euros = withDefaults(MoneyAxis, { orient: "right", format: ",d", title: "Euros" });
  expect(served(<Euros scale={y} title="Cents" format={undefined} />)).toBe(
    served(<Axis scale={y} orient="right" format=",d" title="Cents" nice />),
  );
  expect(served(<Euros scale={y} title={null} nice={false} />)).not.toMatch(/Euros|3,000/);
});

test("a function is given the user's props and no others, and follows them", () => {
  const defaults = vi.fn(({ orient }) => ({ title: `On the ${orient}`, format: (v) => `${v} t` }));
  const Own = withDefaults(Axis, defaults);
  const { rerender } = render(chart(<Own scale={y} orient="left" ref={createRef()} />));
  for (const [props] of defaults.mock.calls)
    expect(props).toStrictEqual({ scale: y, orient: "left" });
  rerender(chart(<Own scale={y} orient="right" />));
  expect(screen.getByText("On the right").closest("[data-axis]").dataset.axis).toBe("right");
  screen.getByText("2000 t");
});

test("a ref passes through each layer, and the first render is the last", () => {
  const Own = withDefaults(MoneyAxis, { className: "money" });
  const [ref, draw] = [createRef<SVGGElement>(), vi.fn(() => null)];
  render(chart([<Own key="y" scale={y} ref={ref} />, draw]));
  expect(ref.current.matches("g.money[data-axis=left]")).toBe(true);
  expect(draw).toHaveBeenCalledOnce();
});

test("it takes its room from inside another component, and draws without a frame", () => {
  const Wrapped = () => <MoneyAxis scale={y} />;
  render(chart(<Wrapped />));
  screen.getByText("$3,000");
  const Lone = withDefaults(Axis, { orient: "top", format: ".0%" });
  expect(renderToStaticMarkup(<Lone scale={scaleLinear([0, 300])} />)).toContain(">100%<");
});

test("it refuses what is no component, and what are no defaults", () => {
  expect(() => withDefaults(undefined, {})).toThrow(AxisError);
  expect(() => withDefaults(Axis, undefined)).toThrow(/`defaults` is undefined/);
});
