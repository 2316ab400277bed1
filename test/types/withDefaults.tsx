// Compiled, never run. A component with other defaults keeps the types of the one that it is made of.
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { createRef, type ComponentProps } from "react";
import { expectTypeOf } from "vitest";
import {
  Axis,
  AxisFrame,
  AxisTitle,
  EndLabels,
  Grid,
  PolarAxis,
  TimeTiers,
  withDefaults,
  type FrameProps,
  type FrameScales,
} from "axiskit";
import { createAxes } from "axiskit/core";

const x = scaleUtc();
const y = scaleLinear();
const names = scaleBand<"a" | "b">();

const MoneyAxis = withDefaults(Axis, { orient: "left", format: "$,.0f", nice: true });
const Titled = withDefaults(Axis, { title: "Sales", "data-testid": "sales" });
const OnY = withDefaults(MoneyAxis, { scale: y, format: (value) => value.toFixed(1) });
const Again = withDefaults(OnY, { grid: true });
const Annotated = withDefaults(Axis, { orient: "top", format: (value: number) => `${value}%` });
const Plain = withDefaults(Axis, { orient: "top", format: (value) => `${value}%` });
const Listed = withDefaults(Axis, { orient: "top", values: [1, 2], markers: [{ value: 0 }] });
const ByProps = withDefaults(Axis, ({ title }) => ({ orient: "left", grid: !title }));
const Both = withDefaults(Axis, ({ orient }) => ({
  grid: orient === "left",
  format: (value: number) => value.toFixed(),
}));
const Named = withDefaults(Axis, { scale: "y", orient: "left" });
const Lean = withDefaults(createAxes().Axis, { orient: "bottom" });
const Dashes = withDefaults(Grid, { gridDash: [2, 2] });
const Caption = withDefaults(AxisTitle, { titleFontSize: 14 });
const Ends = withDefaults(EndLabels, { labelPadding: 8 });
const NoEnds = withDefaults(EndLabels, { items: [] });
const Header = withDefaults(TimeTiers, { orient: "top", yearStart: 4 });
const Rim = withDefaults(PolarAxis, { orient: "angle", grid: true });

export const Right = () => (
  <>
    <MoneyAxis scale={y} format={(value) => value.toFixed()} ref={createRef<SVGGElement>()} />
    <MoneyAxis scale={x} orient="right" format={(date) => date.toISOString()} />
    <MoneyAxis scale={scaleLinear()} format={(value) => value.toFixed()} />
    <MoneyAxis scale="y" key="y" />
    <MoneyAxis
      scale={names}
      onItemClick={({ value }) => expectTypeOf(value).toExtend<"a" | "b" | undefined>()}
    >
      <Dashes />
      <Caption>Sales</Caption>
    </MoneyAxis>
    <Titled scale={y} orient="left" />
    <OnY format={(value) => value.toFixed()} />
    <Again />
    <Again scale={x} format={(date) => date.toISOString()} />
    <Annotated scale={y} />
    <Named />
    <Plain scale={y} />
    <Listed scale={y} />
    <ByProps scale={y} />
    <Both scale={y} orient="left" />
    <Lean scale={y} values={[1]} />
    <Dashes scale={y} values={[1]} />
    <Ends scale={y} items={[{ text: "A", value: 1 }]} />
    <NoEnds scale={y} />
    <Header scale={x} />
    <Rim scale={y} format={(value) => value.toFixed()} />
  </>
);

export const Wrapped = (props: ComponentProps<typeof MoneyAxis>) => <MoneyAxis {...props} />;

export const Wrong = () => (
  <>
    {/* @ts-expect-error `scale` has no default. */}
    <MoneyAxis />
    {/* @ts-expect-error Nor has `orient`. */}
    <Titled scale={y} />
    {/* @ts-expect-error Nor has `items`. */}
    <Ends scale={y} />
    {/* @ts-expect-error The values are dates. */}
    <MoneyAxis scale={x} format={(value: number) => value.toFixed()} />
    {/* @ts-expect-error There is no such prop. */}
    <MoneyAxis scale={y} numTicks={3} />
    {/* @ts-expect-error A polar axis has no left side. */}
    <Rim scale={y} orient="left" />
    {/* @ts-expect-error The ref is a group's. */}
    <MoneyAxis scale={y} ref={createRef<HTMLDivElement>()} />
  </>
);

// @ts-expect-error There is no such side.
withDefaults(Axis, { orient: "middle" });
// @ts-expect-error There is no such prop.
withDefaults(Axis, { orient: "left", numTicks: 3 });
// @ts-expect-error A function's defaults are checked too.
withDefaults(Axis, () => ({ tickSize: "long" }));
// @ts-expect-error The values are dates.
withDefaults(Axis, { scale: x, format: (value: number) => value.toFixed() });

function Chart<Scales extends FrameScales>({ children, ...props }: FrameProps<Scales>) {
  return (
    <AxisFrame height={240} {...props}>
      {children}
    </AxisFrame>
  );
}

function Card<Scales extends FrameScales>({
  title,
  children,
  ...props
}: FrameProps<Scales> & { title: string }) {
  return (
    <Chart aria-label={title} {...props}>
      <Grid scale="y" />
      {children}
    </Chart>
  );
}

export const InWrapper = () => (
  <Card
    title="Sales"
    scales={{ x, y }}
    ref={createRef<SVGSVGElement>()}
    axes={[{ scale: "x", orient: "top" }]}
  >
    <MoneyAxis scale={y} />
    {({ scales, estimated }) => {
      expectTypeOf(scales.x).toEqualTypeOf(x);
      expectTypeOf(estimated).toEqualTypeOf<boolean | undefined>();
      // @ts-expect-error There is no such scale.
      return scales.z;
    }}
  </Card>
);
