// Compiled, never run: each line holds if it type-checks.
import { scaleBand, scaleLinear } from "d3-scale";
import type { Axis as VegaAxis, Config } from "vega";
import { Axis, AxisFrame, AxisTitle, Grid, layoutAxis } from "axiskit";

declare const axis: VegaAxis;
declare const config: Config;

const scales = { x: scaleBand(), y: scaleLinear() };

export const spread = [
  <Axis {...axis} scales={scales} theme={config} />,
  <Axis {...axis} scale={scales.y} />,
  <Grid {...axis} scales={scales} />,
  <AxisTitle {...axis} scales={scales} />,
  <AxisFrame scales={scales} axes={[{ ...axis, scale: "x" }]} />,
  <AxisFrame scales={scales} axes={[axis]} />,
];

layoutAxis({ ...axis, scales });
