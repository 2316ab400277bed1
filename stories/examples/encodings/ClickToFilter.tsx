import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLog, scalePoint } from "d3-scale";
import { useState } from "react";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const regions: Record<string, string> = {
  europe_central_asia: "Europe and Central Asia",
  middle_east_north_africa: "Middle East and North Africa",
  america: "The Americas",
  east_asia_pacific: "East Asia and Pacific",
  south_asia: "South Asia",
  sub_saharan_africa: "Sub-Saharan Africa",
};

const rows = csvParse(csv, (row) => ({
  country: row.country,
  income: +row.income,
  region: regions[row.region],
}));
const x = scaleLog().domain([500, 150_000]);
const y = scalePoint().domain(Object.values(regions)).padding(0.5);

export default function ClickToFilter() {
  const [chosen, setChosen] = useState<string>();
  const isShown = (region: string) => !chosen || region === chosen;
  return (
    <>
      <AxisFrame height={300} scales={{ x, y }} aria-label="Incomes of countries, by region">
        <Axis scale={x} orient="bottom" title="Income per person (log scale)" format="$," />
        <Axis
          scale={y}
          orient="left"
          grid
          domain={false}
          ticks={false}
          labelFontSize={12}
          labelPadding={8}
          labelColor={({ value }) => (isShown(value) ? "currentColor" : "#6f7787")}
          encode={{ labels: { hover: { fill: "#3b82d6" } } }}
          isItemPressed={({ value }) => value === chosen}
          onItemClick={({ value }) => setChosen(value === chosen ? undefined : value)}
        />
        {({ scales: { x, y } }) =>
          rows.map(({ country, income, region }) => (
            <circle
              key={country}
              cx={x(income)}
              cy={y(region)}
              r={6}
              fill="#3b82d6"
              opacity={isShown(region) ? 0.5 : 0.05}
            />
          ))
        }
      </AxisFrame>
      <p role="status">
        {chosen ?? "All regions"}: {rows.filter((row) => isShown(row.region)).length} countries
      </p>
    </>
  );
}
