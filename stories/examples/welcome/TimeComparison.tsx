import { Axis, AxisFrame } from "axiskit";
import { scaleUtc } from "d3-scale";

const x = scaleUtc().domain([new Date("2019-09-01"), new Date("2020-04-01")]);

export default function TimeComparison({ width = 400 }) {
  return (
    <>
      <svg width={width} height={56}>
        <Axis
          scale={x.copy().range([0, width - 20])}
          orient="bottom"
          transform="translate(10, 22)"
        />
      </svg>
      <AxisFrame
        width={width}
        height={56}
        scales={{ x }}
        axes={[{ scale: "x", orient: "bottom" }]}
      />
    </>
  );
}
