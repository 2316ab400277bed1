import { Axis, AxisFrame } from "axiskit";
import { scaleSqrt } from "d3-scale";

const x = scaleSqrt().domain([0, 1000]);

export default function Sqrt() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Area (km²)" />
    </AxisFrame>
  );
}
