import { PolarAxis, PolarFrame } from "axiskit";
import { rollups } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import { arc } from "d3-shape";
import csv from "vega-datasets/data/birdstrikes.csv?raw";

const strikes = rollups(
  csvParse(csv),
  (some) => some.length,
  (row) => row["Origin State"],
).sort((a, b) => b[1] - a[1]);

const a = scaleBand()
  .domain(strikes.map(([state]) => state))
  .padding(0.15);
const r = scaleLinear().domain([0, strikes[0][1]]);

export default function RadialLabels() {
  return (
    <PolarFrame height={420} endAngle={330} innerRadius={0.3} scales={{ a, r }}>
      <PolarAxis scale={a} orient="angle" labelAngle="radial" domain={false} ticks={false} />
      <PolarAxis scale={r} orient="radius" nice grid domain={false} ticks={false} />
      {({ scales: { a, r }, innerRadius }) =>
        strikes.map(([state, count]) => (
          <path
            key={state}
            d={arc()({
              startAngle: a(state)!,
              endAngle: a(state)! + a.bandwidth(),
              innerRadius,
              outerRadius: r(count),
            })!}
            fill="#3b82d6"
          />
        ))
      }
    </PolarFrame>
  );
}
