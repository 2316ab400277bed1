// Compiled, never run: each line holds if it type-checks.
import { bin } from "d3-array";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { dark } from "vega-themes";
import { expectTypeOf } from "vitest";
import { Axis, AxisFrame, Grid, layoutAxis, scaleBroken } from "axiskit";

const [time, linear, band] = [scaleUtc(), scaleLinear(), scaleBand<"a" | "b">()];

const broken = scaleBroken(time, []);

export const valuesFollowTheScale = [
  <Axis
    scale={time}
    orient="top"
    values={["2020-01-01", 0, new Date()]}
    format={(value) => (expectTypeOf(value).toEqualTypeOf<Date>(), "")}
  />,
  <Axis
    scale={linear}
    orient="top"
    theme={dark}
    format={(value) => (expectTypeOf(value).toEqualTypeOf<number>(), "")}
  />,
  <Axis
    scale={band}
    orient="top"
    onItemClick={({ value }) => expectTypeOf(value).toEqualTypeOf<"a" | "b">()}
  />,
  <Axis
    scale={broken}
    orient="top"
    labelColor={({ value }) => (expectTypeOf(value).toEqualTypeOf<Date>(), "red")}
  />,
  <Grid
    scale={linear}
    encode={{
      grid: {
        update: { stroke: ({ value }) => (expectTypeOf(value).toEqualTypeOf<number>(), "red") },
      },
    }}
  />,
  <AxisFrame
    scales={{ time, linear }}
    axes={[
      {
        scale: "time",
        orient: "top",
        format: (value) => (expectTypeOf(value).toEqualTypeOf<Date>(), ""),
      },
    ]}
  >
    {({ scales }) => (expectTypeOf(scales.linear).toEqualTypeOf(linear), null)}
  </AxisFrame>,
  <AxisFrame
    scales={{ x: { type: "category" }, y: { type: "linear" }, when: { type: "time" } }}
    axes={[
      { scale: "y", orient: "left", format: (value) => value.toFixed() },
      { scale: "when", orient: "top", format: (date) => date.getFullYear() },
      false,
    ]}
  >
    {({ scales }) => (
      expectTypeOf(scales.x.step()).toEqualTypeOf<number>(),
      expectTypeOf(scales.y.invert(0)).toEqualTypeOf<number>(),
      null
    )}
  </AxisFrame>,
];

expectTypeOf(
  layoutAxis({ scale: time, orient: "top" }).labels[0].datum.value,
).toEqualTypeOf<Date>();

export const edgesOfBins = (
  <Axis scale={linear} orient="top" values={[null, ...bin()([1, 2]).map(({ x0 }) => x0)]} />
);

export const mistakes = [
  // @ts-expect-error A time scale's values are not numbers.
  <Axis scale={time} orient="top" format={(value: number) => value.toFixed()} />,
  // @ts-expect-error Not a category of this scale.
  <Axis scale={band} orient="top" values={["c"]} />,
  // @ts-expect-error Not a side.
  <Axis scale={linear} orient="up" />,
  // @ts-expect-error Not a scale of this frame.
  <AxisFrame scales={{ linear }} axes={[{ scale: "time", orient: "top" }]} />,
];
