import { Axis } from "axiskit";
import { scaleIdentity } from "d3-scale";

const x = scaleIdentity([20, 540]);

export default function Identity() {
  return (
    <svg width={560} height={60}>
      <Axis scale={x} orient="bottom" height={12} title="Pixels from the left edge" minorTicks />
    </svg>
  );
}
