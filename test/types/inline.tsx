// Compiled, never run: each line holds if it type-checks.
import { scaleBand, scaleLinear, scaleUtc, scalePoint, scaleLog } from "d3-scale";
import { bin } from "d3-array";
import { createElement, useCallback, useMemo, type ComponentProps } from "react";
import { expectTypeOf } from "vitest";
import { Axis, AxisFrame, Grid, layoutAxis } from "axiskit";

declare const dates: Date[];

export const scalesBuiltInPlace = [
  <Axis scale={scaleLinear([0, 1], [0, 400])} orient="top" format={(value) => value.toFixed()} />,
  <Axis
    scale={scaleUtc(dates, [0, 400])}
    orient="top"
    format={(value) => value.getUTCFullYear()}
  />,
  <Axis
    scale={scaleBand(["a", "b"], [0, 400])}
    orient="top"
    format={(value) => value.toUpperCase()}
  />,
  <Axis
    scale={scalePoint(dates, [0, 400])}
    orient="top"
    labelColor={({ value }) => value.toISOString()}
  />,
  <Axis
    scale={scaleLog().domain([1, 10]).range([0, 400])}
    orient="top"
    format={(value) => value.toFixed()}
  />,
  <Axis
    scale={scaleLinear()}
    orient="top"
    onItemClick={({ value }) => expectTypeOf(value).toEqualTypeOf<number>()}
  />,
  <Grid scale={scaleLinear([0, 1], [0, 400])} gridWidth={({ value }) => value} />,
  <AxisFrame
    scales={{ x: scaleUtc(dates, [0, 1]), y: scaleLinear() }}
    axes={[{ scale: "x", orient: "top", format: (value) => value.getUTCFullYear() }]}
  >
    {({ scales }) => <circle cx={scales.x(dates[0])} cy={scales.y(1)} />}
  </AxisFrame>,
];

layoutAxis({
  scale: scaleLinear([0, 1], [0, 400]),
  orient: "top",
  format: (value) => value.toFixed(),
});

const [x, y] = [scaleUtc(), scaleLinear()];
declare const names: ("x" | "y")[];

export function CallsKeepTheirContext() {
  return [
    <Axis
      scale={y}
      orient="top"
      theme={useMemo(() => ({ axis: { labelAlign: "left" } }), [])}
      encode={useMemo(() => ({ labels: { update: { align: "left" } } }), [])}
    />,
    <Axis
      scale={useMemo(() => scaleLinear(), [])}
      orient={useMemo(() => "top", [])}
      format={useCallback((value: number) => value.toFixed(), [])}
    />,
    <AxisFrame scales={{ x, y }} axes={names.map((scale) => ({ scale, orient: "left" }))} />,
    <AxisFrame scales={useMemo(() => ({ y: { type: "linear" } }), [])}>
      {({ scales }) => scales.y.invert(0).toFixed()}
    </AxisFrame>,
    <AxisFrame
      scales={{ x, y }}
      axes={[
        {
          scale: "y",
          orient: "left",
          encode: { labels: { update: { text: ({ value }) => value.toFixed() } } },
        },
      ]}
    />,
    <Axis scale={y} orient="top" values={bin()([1, 2]).map(({ x0 }) => x0)} />,
    <AxisFrame scales={JSON.parse("{}")}>{({ scales }) => <g>{Object.keys(scales)}</g>}</AxisFrame>,
    <Grid gridColor={({ index }) => (index ? "red" : "blue")} />,
    createElement(Axis, { scale: y, orient: "top" }),
  ];
}

expectTypeOf<ComponentProps<typeof Axis>["orient"]>().not.toBeNever();

export const mistakesAreReportedWhereTheyAre = [
  <Axis
    scale={scaleLinear()}
    orient="top"
    // @ts-expect-error Not a prop.
    tickcount={3}
  />,
  <Axis
    scale={y}
    orient="top"
    // @ts-expect-error A linear scale's values are not dates.
    format={(value: Date) => value.getDay()}
  />,
  <AxisFrame
    scales={{ x, y }}
    // @ts-expect-error Not a scale of this frame.
    axes={[{ scale: "z", orient: "top" }]}
  />,
  <AxisFrame
    scales={{ x }}
    height={80}
    // @ts-expect-error Not a scale of this frame.
    axes={[{ scale: "z", orient: "top" }]}
  />,
];
