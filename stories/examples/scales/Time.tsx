import { Axis, AxisFrame } from "axiskit";
import { scaleTime } from "d3-scale";

const x = scaleTime().domain([new Date(2024, 11, 31, 12), new Date(2025, 0, 1, 12)]);

export default function Time() {
  return (
    <AxisFrame height={120} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Local time" />
    </AxisFrame>
  );
}
