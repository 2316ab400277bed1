import { AxisFrame } from "axiskit";
import { scaleLinear } from "d3-scale";

const x = scaleLinear().domain([-5000, 5000]);

export default function Hover() {
  return (
    <AxisFrame
      height={120}

      scales={{ x }}
      axes={[
        {
          orient: "bottom",
          scale: "x",
          title: "X-Axis",
          encode: {
            ticks: { update: { stroke: { value: "steelblue" } } },
            labels: {
              interactive: true,
              update: {
                text: { signal: "format(datum.value, '+,')" },
                fill: { value: "steelblue" },
                angle: { value: 50 },
                fontSize: { value: 14 },
                align: { value: "left" },
                baseline: { value: "middle" },
                dx: { value: 3 },
              },
              hover: { fill: { value: "firebrick" } },
            },
            title: { update: { fontSize: { value: 16 } } },
            domain: { update: { stroke: { value: "#333" }, strokeWidth: { value: 1.5 } } },
          },
        },
      ]}
    />
  );
}
