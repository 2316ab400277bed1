import { Axis, AxisFrame } from "axiskit";
import { rollups, sum } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const days = csvParse(csv).filter((day) => day.date >= "2014");
const months = rollups(
  days,
  (month) => sum(month, (day) => +day.precipitation),
  (day) => day.date.slice(0, 7),
);
const x = scaleBand()
  .domain(months.map(([month]) => month))
  .padding(0.2);
const y = scaleLinear().domain([0, 300]);

const nameOf = (month: string) =>
  new Date(month).toLocaleString("en-US", { month: "short", timeZone: "UTC" });
const quarterOf = (month: string) => `Q${Math.ceil(+month.slice(5) / 3)}`;
const yearOf = (month: string) => month.slice(0, 4);

export default function Groups() {
  return (
    <AxisFrame height={360} scales={{ x, y }}>
      <Axis
        scale={x}
        orient="bottom"
        ticks={false}
        labelPadding={5}
        format={nameOf}
        groups={[quarterOf, yearOf]}
      />
      <Axis scale={y} orient="left" title="Precipitation (mm)" grid />
      {({ scales: { x, y } }) =>
        months.map(([month, total]) => (
          <rect
            key={month}
            x={x(month)}
            width={x.bandwidth()}
            y={y(total)}
            height={y(0) - y(total)}
            fill="#3b82d6"
          />
        ))
      }
    </AxisFrame>
  );
}
