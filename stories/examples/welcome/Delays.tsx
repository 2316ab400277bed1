import { Axis, AxisFrame, formatPower, scaleDuration } from "axiskit";
import { rollups } from "d3-array";
import { scaleLog } from "d3-scale";
import json from "vega-datasets/data/flights-10k.json?raw";

const MINUTE = 60_000;
const BIN = 10 * MINUTE;
const LONGEST = 240 * MINUTE;

const flights: { delay: number }[] = JSON.parse(json);
const bins = rollups(
  flights,
  (some) => some.length,
  ({ delay }) => Math.floor((delay * MINUTE) / BIN) * BIN,
).filter(([start]) => start < LONGEST);

const x = scaleDuration().domain([-60 * MINUTE, LONGEST]);
const y = scaleLog().domain([1, flights.length]);
const powers = formatPower();

export default function Delays() {
  return (
    <AxisFrame height="100%" scales={{ x, y }}>
      <Axis scale={x} orient="bottom" minorTicks />
      <Axis scale={y} orient="left" format={powers} tickCount={4} />
      {({ scales: { x, y }, height }) =>
        bins.map(([start, count]) => (
          <g key={start} transform={`translate(${x(start + BIN / 2)})`}>
            <line y1={height} y2={y(count)} stroke="#8b6fd0" strokeOpacity={0.45} />
            <circle cy={y(count)} r={2.75} fill="#8b6fd0" />
          </g>
        ))
      }
    </AxisFrame>
  );
}
