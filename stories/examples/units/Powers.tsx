import { Axis, AxisFrame, formatPower } from "axiskit";
import { max, min } from "d3-array";
import { scaleLog, scaleUtc } from "d3-scale";
import json from "vega-datasets/data/earthquakes.json?raw";

const { features }: { features: { properties: { time: number; mag: number } }[] } =
  JSON.parse(json);
// Gutenberg and Richter's relation between magnitude and radiated energy.
const quakes = features.map(({ properties: { time, mag } }) => ({
  time,
  joules: 10 ** (1.5 * mag + 4.8),
}));

const times = quakes.map((quake) => quake.time);
const energies = quakes.map((quake) => quake.joules);
const x = scaleUtc().domain([min(times)!, max(times)!]);
const y = scaleLog().domain([min(energies)!, max(energies)!]);

export default function Powers() {
  return (
    <AxisFrame height={340} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" />
      <Axis scale={y} orient="left" title="Joules" format={formatPower()} nice grid />
      {({ scales: { x, y } }) => (
        <g fill="#3b82d6" fillOpacity={0.5}>
          {quakes.map(({ time, joules }, i) => (
            <circle key={i} cx={x(time)} cy={y(joules)} r={2} />
          ))}
        </g>
      )}
    </AxisFrame>
  );
}
