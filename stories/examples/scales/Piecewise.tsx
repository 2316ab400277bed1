import { Axis, AxisFrame } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear().domain([0, 10, 100]);

export default function Piecewise() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis
        scale={x}
        orient="bottom"
        title="Minutes: the first 10 take half the length"
        values={[0, 2, 4, 6, 8, 10, 25, 50, 75, 100]}
      />
    </AxisFrame>
  );
}
