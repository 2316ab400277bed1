import { Axis, AxisFrame } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear().domain([-500, 1500]);

export default function Hover() {
  return (
    <AxisFrame height={90} scales={{ x }}>
      <Axis
        scale={x}
        orient="bottom"
        title="Height above the sea"
        encode={{
          ticks: { update: { stroke: { value: "#2a9d8f" }, strokeWidth: { value: 2 } } },
          labels: {
            update: {
              text: { signal: "format(datum.value, ',') + ' m'" },
              fill: [{ test: "datum.value < 0", value: "#3b82d6" }, { value: "#2a9d8f" }],
              fontSize: { value: 13 },
            },
            hover: { fill: { value: "#d9542b" }, fontWeight: { value: "bold" } },
          },
        }}
      />
    </AxisFrame>
  );
}
