import { Axis, AxisFrame } from "axiskit";
import { scaleLog } from "d3-scale";

const x = scaleLog().domain([20, 20_000]);

export default function Log() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Frequency (Hz)" minorTicks />
    </AxisFrame>
  );
}
