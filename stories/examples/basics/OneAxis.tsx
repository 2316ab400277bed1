import { Axis } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear([0, 100], [0, 260]);

export default function OneAxis() {
  return (
    <svg width={290} height={50}>
      <Axis scale={x} orient="bottom" title="Distance (km)" transform="translate(12, 8)" />
    </svg>
  );
}
