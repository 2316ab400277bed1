import { Axis, AxisFrame, scaleDuration } from "axiskit";
import { rollups } from "d3-array";
import { scaleLinear } from "d3-scale";
import json from "vega-datasets/data/flights-2k.json?raw";

const BIN = 300;
const flights: { delay: number }[] = JSON.parse(json);
// The file has minutes.
const bins = rollups(
  flights,
  (group) => group.length,
  ({ delay }) => Math.floor((delay * 60) / BIN) * BIN,
);
const starts = bins.map(([start]) => start);

const x = scaleDuration({ unit: "second" }).domain([
  Math.min(...starts),
  Math.max(...starts) + BIN,
]);
const y = scaleLinear().domain([0, Math.max(...bins.map(([, count]) => count))]);

export default function Durations() {
  return (
    <AxisFrame scales={{ x, y }}>
      <Axis scale={x} orient="bottom" title="Delay" nice minorTicks />
      <Axis scale={y} orient="left" title="Flights" nice grid />
      {({ scales: { x, y } }) =>
        bins.map(([start, count]) => (
          <rect
            key={start}
            x={x(start)}
            y={y(count)}
            width={0.9 * (x(BIN) - x(0))}
            height={y(0) - y(count)}
            fill="#3b82d6"
          />
        ))
      }
    </AxisFrame>
  );
}
