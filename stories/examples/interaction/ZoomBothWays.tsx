import { Axis, AxisFrame, AxisPointer, AxisZoom, PlotClip } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleLog } from "d3-scale";
import { useState } from "react";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const countries = csvParse(csv, (row) => ({
  name: row.country,
  income: +row.income,
  health: +row.health,
}));
const INCOMES = [400, 200_000];
const AGES = [45, 90];

export default function ZoomBothWays() {
  const [incomes, setIncomes] = useState(INCOMES);
  const [ages, setAges] = useState(AGES);
  const x = scaleLog().domain(incomes);
  const y = scaleLinear().domain(ages);
  return (
    <AxisFrame height={400} scales={{ x, y }} aria-label="Health and wealth of countries">
      <Axis scale={x} orient="bottom" title="Income per person" format="$," grid />
      <Axis scale={y} orient="left" title="Life expectancy" grid />
      {({ scales: { x, y } }) => (
        <PlotClip fill="#3b82d6" fillOpacity={0.6}>
          {countries.map(({ name, income, health }) => (
            <circle key={name} cx={x(income)} cy={y(health)} r={4}>
              <title>{name}</title>
            </circle>
          ))}
        </PlotClip>
      )}
      <AxisPointer scale={x} dash={[3, 3]} />
      <AxisPointer scale={y} dash={[3, 3]} />
      <AxisZoom scale={x} limits={INCOMES} onDomainChange={setIncomes} />
      <AxisZoom scale={y} limits={AGES} onDomainChange={setAges} />
    </AxisFrame>
  );
}
