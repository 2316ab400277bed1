import { Axis, AxisFrame } from "axiskit";
import { scaleBand } from "d3-scale";

const x = scaleBand().domain([
  "Mercury",
  "Venus",
  "Earth",
  "Mars",
  "Jupiter",
  "Saturn",
  "Uranus",
  "Neptune",
]);

export default function Band() {
  return (
    <AxisFrame height={120} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Planet" tickBand="extent" />
    </AxisFrame>
  );
}
