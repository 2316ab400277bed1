import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleLog } from "d3-scale";
import csv from "vega-datasets/data/disasters.csv?raw";

const rows = csvParse(csv, (row) =>
  row.Entity === "Earthquake" ? { year: +row.Year, deaths: +row.Deaths } : null,
);
const x = scaleLinear().domain([1895, 2020]);
const y = scaleLog().domain([1, 1_000_000]);

export default function MinorTicks() {
  return (
    <AxisFrame height={440} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" format="d" minorTicks />
      <Axis
        scale={y}
        orient="left"
        title="Deaths in the year (log scale)"
        grid
        minorTicks
        minorGrid
      />
      {({ scales: { x, y } }) =>
        rows.map(({ year, deaths }) => (
          <circle key={year} cx={x(year)} cy={y(deaths)} r={3.5} fill="#d9542b" />
        ))
      }
    </AxisFrame>
  );
}
