import { Axis, AxisTitle, Grid } from "axiskit";
import { scaleLinear } from "d3-scale";

const y = scaleLinear([0, 2500], [220, 0]);

export default function NestedParts() {
  return (
    <svg width={290} height={250}>
      <Axis
        scale={y}
        orient="left"
        width={220}
        tickCount={5}
        format="$,d"
        transform="translate(60, 15)"
      >
        <Grid gridColor="#8886" gridDash={[4, 3]} />
        <AxisTitle titleAnchor="end" titleColor="#3b82d6">
          Revenue
        </AxisTitle>
      </Axis>
    </svg>
  );
}
