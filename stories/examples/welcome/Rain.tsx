import { PolarAxis, PolarFrame } from "axiskit";
import { max, rollups, sum } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleRadial } from "d3-scale";
import { arc } from "d3-shape";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const YEARS = 4;

const months = rollups(
  csvParse(csv),
  (days) => sum(days, (day) => +day.precipitation) / YEARS,
  ({ date }) => new Date(date).toLocaleString("en", { month: "short", timeZone: "UTC" }),
);

const a = scaleBand().domain(months.map(([month]) => month));
const r = scaleRadial().domain([0, max(months, ([, rain]) => rain)!]);

export default function Rain() {
  return (
    <PolarFrame height="100%" scales={{ a, r }}>
      <PolarAxis scale={a} orient="angle" tickBand="extent" grid domain={false} ticks={false} />
      <PolarAxis scale={r} orient="radius" angle={180} nice grid domain={false} ticks={false} />
      {({ scales: { a, r } }) =>
        months.map(([month, rain]) => {
          const [startAngle, endAngle] = [a(month)!, a(month)! + a.bandwidth()];
          const petal = arc()({
            startAngle,
            endAngle,
            padAngle: 0.02,
            innerRadius: 0,
            outerRadius: r(rain),
          });
          return <path key={month} d={petal!} fill="#2a9d8f" fillOpacity={0.8} />;
        })
      }
    </PolarFrame>
  );
}
