import { Axis, AxisFrame } from "axiskit";
import { scalePoint } from "d3-scale";

const x = scalePoint().domain([
  "Strongly disagree",
  "Disagree",
  "Neutral",
  "Agree",
  "Strongly agree",
]);

export default function Point() {
  return (
    <AxisFrame height={120} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Answer" />
    </AxisFrame>
  );
}
