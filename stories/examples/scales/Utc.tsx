import { Axis, AxisFrame } from "axiskit";
import { scaleUtc } from "d3-scale";

const x = scaleUtc().domain([new Date("2023-07-01"), new Date("2025-01-01")]);

export default function Utc() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Date (UTC)" />
    </AxisFrame>
  );
}
