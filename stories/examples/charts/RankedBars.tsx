import { Axis, AxisFrame, minimalTheme } from "axiskit";
import { max } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import { useState } from "react";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const REGIONS = {
  south_asia: "South Asia",
  middle_east_north_africa: "Middle East and North Africa",
  east_asia_pacific: "East Asia and the Pacific",
  america: "The Americas",
  sub_saharan_africa: "Sub-Saharan Africa",
  europe_central_asia: "Europe and Central Asia",
};

const countries = csvParse(csv, (row) => ({
  name: row.country,
  region: row.region,
  income: +row.income,
})).sort((a, b) => b.income - a.income);

export default function RankedBars() {
  const [region, setRegion] = useState("middle_east_north_africa");
  const shown = countries.filter((country) => country.region === region);
  const x = scaleLinear().domain([0, max(shown, ({ income }) => income) ?? 0]);
  const y = scaleBand()
    .domain(shown.map(({ name }) => name))
    .padding(0.25);
  return (
    <>
      <label style={{ display: "block", marginBottom: 12 }}>
        Region{" "}
        <select value={region} onChange={(event) => setRegion(event.target.value)}>
          {Object.entries(REGIONS).map(([key, name]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {/* The frame has no height: each country takes a row. */}
      <AxisFrame
        rowHeight={22}
        scales={{ x, y }}
        theme={minimalTheme}
        aria-label="Countries ranked by income per person"
      >
        <Axis scale={x} orient="top" format="$~s" nice grid domain={false} ticks={false} />
        {({ scales: { x, y } }) =>
          shown.map(({ name, income }) => (
            <rect key={name} y={y(name)} height={y.bandwidth()} width={x(income)} fill="#3b82d6" />
          ))
        }
        <Axis scale={y} orient="left" grid={false} />
      </AxisFrame>
    </>
  );
}
