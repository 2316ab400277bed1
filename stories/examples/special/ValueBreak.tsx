import { Axis, AxisFrame, scaleBroken } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const rows = csvParse(csv, (row) => ({ country: row.country, millions: +row.population / 1e6 }))
  .sort((a, b) => b.millions - a.millions)
  .slice(0, 10);

const [from, to] = [370, 1230];
const x = scaleBand()
  .domain(rows.map((row) => row.country))
  .padding(0.25);
const y = scaleBroken(scaleLinear().domain([0, 1400]), [[from, to]]);

export default function ValueBreak() {
  return (
    <AxisFrame height={380} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" />
      <Axis scale={y} orient="left" title="Population (millions)" grid />
      {({ scales: { x, y } }) =>
        rows.map(({ country, millions }) => {
          const piece = (low: number, high: number) => (
            <rect x={x(country)} width={x.bandwidth()} y={y(high)} height={y(low) - y(high)} />
          );
          // A bar that crosses the break is cut too, so that nobody reads its length as its value.
          return (
            <g key={country} fill="#3b82d6">
              {piece(0, Math.min(millions, from))}
              {millions > to && piece(to, millions)}
            </g>
          );
        })
      }
    </AxisFrame>
  );
}
