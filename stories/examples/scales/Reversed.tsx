import { Axis, AxisFrame } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear().domain([12_000, 0]);

export default function Reversed() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Years before the present" />
    </AxisFrame>
  );
}
