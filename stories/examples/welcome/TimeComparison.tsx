import { Axis, AxisFrame } from "axiskit";
import { scaleUtc } from "d3-scale";

const x = scaleUtc().domain([new Date("2019-09-01"), new Date("2020-04-01")]);

export const Before = ({ width }: { width: number }) => (
  <svg width={width} height={56}>
    <Axis scale={x.copy().range([0, width - 20])} orient="bottom" transform="translate(10, 22)" />
  </svg>
);

export const After = ({ width }: { width: number }) => (
  <AxisFrame width={width} height={56} scales={{ x }}>
    <Axis scale={x} orient="bottom" />
  </AxisFrame>
);
