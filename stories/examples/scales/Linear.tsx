import { Axis, AxisFrame } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear().domain([-20, 40]);

export default function Linear() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Temperature (°C)" />
    </AxisFrame>
  );
}
