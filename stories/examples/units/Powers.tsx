import { AxisFrame, formatPower } from "axiskit";
import { extent } from "d3-array";
import { scaleLog, scaleUtc } from "d3-scale";
import json from "vega-datasets/data/earthquakes.json?raw";

const { features }: { features: { properties: { time: number; mag: number } }[] } =
  JSON.parse(json);
// Gutenberg and Richter's relation between magnitude and radiated energy.
const quakes = features.map(({ properties: { time, mag } }) => ({
  time,
  joules: 10 ** (1.5 * mag + 4.8),
}));

const scales = {
  x: scaleUtc().domain(extent(quakes, (quake) => quake.time) as number[]),
  y: scaleLog().domain(extent(quakes, (quake) => quake.joules) as number[]),
};

export default function Powers() {
  return (
    <AxisFrame
      height={340}
      scales={scales}
      axes={[
        { scale: "x", orient: "bottom" },
        {
          scale: "y",
          orient: "left",
          title: "Joules",
          format: formatPower(),
          nice: true,
          grid: true,
        },
      ]}
    >
      {({ scales: { x, y } }) => (
        <g fill="#2a6fb0" fillOpacity={0.5}>
          {quakes.map(({ time, joules }, i) => (
            <circle key={i} cx={x(time)} cy={y(joules)} r={2} />
          ))}
        </g>
      )}
    </AxisFrame>
  );
}
