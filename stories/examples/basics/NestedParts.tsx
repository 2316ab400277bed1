import { Axis, AxisTitle, Grid } from "axiskit";
import { scaleLinear } from "d3-scale";

const y = scaleLinear([0, 2500], [220, 0]);

export default function NestedParts() {
  return (
    <svg width={560} height={250}>
      <Axis
        scale={y}
        orient="left"
        width={480}
        tickCount={5}
        format="$,d"
        transform="translate(65, 15)"
      >
        <Grid gridDash={[4, 3]} />
        <AxisTitle titleAnchor="end" titleColor="#2a6fb0">
          Revenue
        </AxisTitle>
      </Axis>
    </svg>
  );
}
