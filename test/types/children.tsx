// Compiled, never run. Axes written as JSX get their types from their scales.
import { scaleBand, scaleLinear, scaleUtc, type ScaleLinear } from "d3-scale";
import type { ComponentProps } from "react";
import { expectTypeOf } from "vitest";
import {
  Axis,
  AxisFrame,
  AxisTitle,
  Grid,
  PolarAxis,
  PolarFrame,
  type AxisFrameProps,
  type AxisProps,
} from "axiskit";
import { createAxes, createFrame, fit, markers, nice } from "axiskit/core";

const x = scaleUtc();
const y = scaleLinear();
const names = scaleBand<"a" | "b">();

const MoneyAxis = (props: Omit<AxisProps<ScaleLinear<number, number>>, "orient">) => (
  <Axis orient="left" format="$,.0f" nice {...props} />
);

export const Mixed = () => (
  <AxisFrame height={240} scales={{ x, y, names }}>
    <Axis
      scale={x}
      orient="bottom"
      format={(date) => date.getUTCFullYear().toFixed()}
      markers={[{ value: new Date() }]}
    />
    <MoneyAxis scale={y} alignTo={y} format={(value) => value.toFixed(1)}>
      <Grid />
      <AxisTitle>Price</AxisTitle>
    </MoneyAxis>
    {({ scales, width }) => {
      expectTypeOf(scales.x).toEqualTypeOf(x);
      expectTypeOf(width).toBeNumber();
      return <Axis scale={scales.y} orient="right" values={[1]} format={(v) => v.toFixed()} />;
    }}
    {/* @ts-expect-error "c" is no category */}
    <Axis scale={names} orient="top" values={["c"]} />
    {/* @ts-expect-error a date is no value of a linear scale */}
    <Axis scale={y} orient="left" markers={[{ value: new Date() }]} />
    {/* @ts-expect-error only an axis widens its scale */}
    <Grid scale={y} nice />
  </AxisFrame>
);

export const BuiltInPlace = () => (
  <AxisFrame scales={{ y: scaleLinear().domain([0, 1]) }}>
    <Axis scale="y" orient="left" />
    {({ scales }) => <circle cy={scales.y(1)} />}
  </AxisFrame>
);

// What programs read stays as narrow as it was released.
expectTypeOf<ComponentProps<typeof AxisFrame>["children"]>().toEqualTypeOf<
  AxisFrameProps["children"]
>();

export const Polar = () => (
  <PolarFrame scales={{ names, y }}>
    <PolarAxis
      scale={names}
      orient="angle"
      labelAngle="radial"
      format={(name) => name.toUpperCase()}
    />
    <PolarAxis scale={y} orient="radius" angle={45} nice format={(value) => value.toFixed()} />
    {({ scales, point }) => <circle r={scales.y(1)} cx={point("a")[0]} />}
    {/* @ts-expect-error a polar axis has no side */}
    <PolarAxis scale={y} orient="left" />
  </PolarFrame>
);

const own = createAxes({ fit, markers });
const OwnFrame = createFrame({ fit, nice, markers });
export const Core = () => (
  <OwnFrame scales={{ x }}>
    <own.Axis scale={x} orient="bottom" format={(date) => date.toISOString()} />
    {({ scales }) => <circle cx={scales.x(0)} />}
  </OwnFrame>
);
// @ts-expect-error each slot takes its own feature
createAxes({ fit: markers });
// @ts-expect-error only a frame widens domains
createAxes({ nice });
