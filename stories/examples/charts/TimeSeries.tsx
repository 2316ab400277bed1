import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import csv from "vega-datasets/data/co2-concentration.csv?raw";

const rows = csvParse(csv, (row) => ({
  date: new Date(row.Date),
  monthly: +row.CO2,
  adjusted: +row["adjusted CO2"],
}));
const x = scaleUtc().domain([rows[0].date, rows[rows.length - 1].date]);
const y = scaleLinear().domain([300, 420]);

export default function TimeSeries() {
  return (
    <AxisFrame height={380} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" />
      <Axis
        scale={y}
        orient="left"
        title="CO₂ (parts per million)"
        grid
        domain={false}
        ticks={false}
        labelPadding={6}
      />
      {({ scales: { x, y } }) => (
        <g fill="none" strokeLinejoin="round">
          <path
            d={line()(rows.map((row) => [x(row.date), y(row.monthly)]))!}
            stroke="#3b82d6"
            strokeOpacity={0.5}
          />
          <path
            d={line()(rows.map((row) => [x(row.date), y(row.adjusted)]))!}
            stroke="currentColor"
            strokeWidth={1.5}
          />
        </g>
      )}
    </AxisFrame>
  );
}
