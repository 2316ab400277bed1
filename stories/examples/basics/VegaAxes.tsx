import { AxisFrame } from "axiskit";
import { scaleLinear, scaleUtc } from "d3-scale";

const scales = {
  x: scaleUtc().domain([new Date("2014-01-01"), new Date("2015-01-01")]),
  y: scaleLinear().domain([0, 16]),
};

export default function VegaAxes() {
  return (
    <AxisFrame
      height={280}
      scales={scales}
      // The `axes` of a Vega spec go here as they are.
      axes={[
        { scale: "x", orient: "bottom", format: "%b", tickCount: "month" },
        {
          scale: "y",
          orient: "left",
          title: "Daily low",
          grid: true,
          tickCount: { signal: "ceil(height / 40)" },
        },
      ]}
    />
  );
}
