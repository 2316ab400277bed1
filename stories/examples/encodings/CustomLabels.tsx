import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const rows = csvParse(csv, (row) => ({ country: row.country, population: +row.population }))
  .sort((a, b) => b.population - a.population)
  .slice(0, 8);

const x = scaleLinear().domain([0, rows[0].population]).nice();
const y = scaleBand()
  .domain(rows.map((row) => row.country))
  .padding(0.25);

export default function CustomLabels() {
  return (
    <AxisFrame height={300} scales={{ x, y }}>
      <Axis
        scale={x}
        orient="bottom"
        title="Population (millions)"
        format={(value) => (value / 1e6).toLocaleString("en-US")}
        grid
      />
      <Axis
        scale={y}
        orient="left"
        labelFontSize={12}
        labelColor="#3b82d6"
        renderLabel={({ value }, text) => (
          <a href={`https://en.wikipedia.org/wiki/${value}`} target="_blank" rel="noreferrer">
            <g textDecoration="underline">{text}</g>
          </a>
        )}
      />
      {({ scales: { x, y } }) =>
        rows.map(({ country, population }) => (
          <rect
            key={country}
            y={y(country)}
            height={y.bandwidth()}
            width={x(population)}
            fill="#3b82d6"
          />
        ))
      }
    </AxisFrame>
  );
}
