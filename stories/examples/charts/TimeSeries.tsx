import { AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import csv from "vega-datasets/data/co2-concentration.csv?raw";

const rows = csvParse(csv, (row) => ({
  date: new Date(row.Date),
  monthly: +row.CO2,
  adjusted: +row["adjusted CO2"],
}));
const scales = {
  x: scaleUtc().domain([rows[0].date, rows[rows.length - 1].date]),
  y: scaleLinear().domain([300, 420]),
};

export default function TimeSeries() {
  return (
    <AxisFrame
      height={380}
      scales={scales}
      axes={[
        { scale: "x", orient: "bottom" },
        {
          scale: "y",
          orient: "left",
          title: "CO₂ (parts per million)",
          grid: true,
          domain: false,
          ticks: false,
          labelPadding: 6,
        },
      ]}
    >
      {({ scales: { x, y } }) => (
        <g fill="none" strokeLinejoin="round">
          <path d={line()(rows.map((row) => [x(row.date), y(row.monthly)]))!} stroke="#7fb0dc" />
          <path
            d={line()(rows.map((row) => [x(row.date), y(row.adjusted)]))!}
            stroke="#1d4f80"
            strokeWidth={1.5}
          />
        </g>
      )}
    </AxisFrame>
  );
}
