import { Axis, AxisFrame } from "axiskit";
import { scalePow } from "d3-scale";

const x = scalePow().exponent(2).domain([0, 120]);

export default function Pow() {
  return (
    <AxisFrame height={80} scales={{ x }}>
      <Axis scale={x} orient="bottom" title="Speed (km/h), spaced by kinetic energy" />
    </AxisFrame>
  );
}
