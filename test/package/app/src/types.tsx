// Only compiled. The expected errors show that the types have not decayed to `any` on their way into the package.
import { Axis, AxisFrame, layoutAxis, type AxisLayout } from "axiskit";
import { scaleLinear, scaleUtc } from "d3-scale";
import { createRef } from "react";

const [time, amount] = [scaleUtc(), scaleLinear()];

export const layout: AxisLayout = layoutAxis({ scale: amount, orient: "left" });

export const accepted = [
  <Axis
    scale={time}
    orient="top"
    format={(date) => date.toISOString()}
    ref={createRef<SVGGElement>()}
  />,
  <Axis scale={amount} orient="left" onItemClick={({ value }) => value.toFixed()} />,
  <AxisFrame height={200} scales={{ time }} axes={[{ scale: "time", orient: "top" }]}>
    {({ scales }) => <circle cx={scales.time(new Date())} />}
  </AxisFrame>,
];

export const rejected = [
  // @ts-expect-error There is no such side.
  <Axis scale={amount} orient="middle" />,
  // @ts-expect-error A linear scale's values are numbers.
  <Axis scale={amount} orient="left" format={(value) => value.toISOString()} />,
  // @ts-expect-error The frame has no scale of that name.
  <AxisFrame height={200} scales={{ time }} axes={[{ scale: "amount", orient: "top" }]} />,
];
