import { Axis } from "axiskit";
import { scaleIdentity } from "d3-scale";

const x = scaleIdentity([20, 280]);

export default function Identity() {
  return (
    <svg width={290} height={60}>
      <Axis
        scale={x}
        orient="bottom"
        height={12}
        title="Pixels from the left edge"
        tickCount={5}
        minorTicks
      />
    </svg>
  );
}
