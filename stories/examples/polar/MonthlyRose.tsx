import { PolarAxis, PolarFrame } from "axiskit";
import { max, rollups, sum } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleRadial } from "d3-scale";
import { arc } from "d3-shape";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const YEARS = 4;

const rainfall = rollups(
  csvParse(csv),
  (days) => sum(days, (day) => +day.precipitation) / YEARS,
  ({ date }) => new Date(date).toLocaleString("en", { month: "long", timeZone: "UTC" }),
);

const a = scaleBand().domain(rainfall.map(([month]) => month));
// A petal's area is then in proportion to its rain.
const r = scaleRadial().domain([0, max(rainfall, ([, millimetres]) => millimetres)!]);

export default function MonthlyRose() {
  return (
    <PolarFrame height={320} scales={{ a, r }}>
      <PolarAxis
        scale={a}
        orient="angle"
        grid
        tickBand="extent"
        ticks={false}
        labelPadding={6}
        labelFontSize={11}
      />
      <PolarAxis
        scale={r}
        orient="radius"
        angle={180}
        nice
        grid
        domain={false}
        ticks={false}
        format={(millimetres) => `${millimetres} mm`}
      />
      {({ scales: { a, r } }) =>
        rainfall.map(([month, millimetres]) => (
          <path
            key={month}
            d={arc()({
              startAngle: a(month)!,
              endAngle: a(month)! + a.bandwidth(),
              padAngle: 0.015,
              innerRadius: 0,
              outerRadius: r(millimetres),
            })!}
            fill="#3b82d6"
            fillOpacity={0.7}
          />
        ))
      }
    </PolarFrame>
  );
}
