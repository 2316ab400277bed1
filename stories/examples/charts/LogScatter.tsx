import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleLog, scaleSqrt } from "d3-scale";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

// The largest are drawn first, so that they hide none of the smaller.
const rows = csvParse(csv, (row) => ({
  country: row.country,
  income: +row.income,
  health: +row.health,
  population: +row.population,
})).sort((a, b) => b.population - a.population);

const x = scaleLog().domain([500, 150_000]);
const y = scaleLinear().domain([45, 90]);
const radius = scaleSqrt([0, rows[0].population], [1.5, 28]);

export default function LogScatter() {
  return (
    <AxisFrame height={420} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" title="Income per person (log scale)" format="$," grid />
      <Axis scale={y} orient="left" title="Life expectancy (years)" grid />
      {({ scales: { x, y } }) => (
        <g fill="#3b82d6" fillOpacity={0.4} stroke="#3b82d6" strokeWidth={0.75}>
          {rows.map(({ country, income, health, population }) => (
            <circle key={country} cx={x(income)} cy={y(health)} r={radius(population)}>
              <title>{country}</title>
            </circle>
          ))}
        </g>
      )}
    </AxisFrame>
  );
}
