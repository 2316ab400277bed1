import { Axis, AxisFrame } from "axiskit";
import { rollups, sum } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import csv from "vega-datasets/data/disasters.csv?raw";

const recent = csvParse(csv).filter(
  (row) => +row.Year >= 1990 && row.Entity !== "All natural disasters",
);
const totals = rollups(
  recent,
  (years) => sum(years, (year) => +year.Deaths),
  (row) => row.Entity,
).sort((a, b) => b[1] - a[1]);

const x = scaleLinear().domain([0, totals[0][1]]).nice();
const y = scaleBand()
  .domain(totals.map(([kind]) => kind))
  .padding(0.25);

export default function BarChart() {
  return (
    <AxisFrame height={360} scales={{ x, y }}>
      <Axis
        scale={x}
        orient="top"
        title="Deaths"
        titleAnchor="start"
        grid
        domain={false}
        ticks={false}
        labelPadding={6}
      />
      {({ scales: { x, y } }) =>
        totals.map(([kind, deaths]) => (
          <rect key={kind} y={y(kind)} height={y.bandwidth()} width={x(deaths)} fill="#3b82d6" />
        ))
      }
      <Axis scale={y} orient="left" ticks={false} labelPadding={6} labelFontSize={12} />
    </AxisFrame>
  );
}
