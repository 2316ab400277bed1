import { Axis, AxisFrame, AxisPointer, AxisTitle, Grid, minimalTheme, usePlot } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear, scaleUtc } from "d3-scale";
import csv from "vega-datasets/data/seattle-weather.csv?raw";

const days = csvParse(csv, (row) => ({
  date: new Date(row.date),
  low: +row.temp_min,
  high: +row.temp_max,
})).filter(({ date }) => date >= new Date("2014-09-01") && date < new Date("2015-09-01"));

const dates = days.map((day) => day.date);
const x = scaleUtc().domain([dates[0], dates[dates.length - 1]]);
const y = scaleLinear().domain([-5, 35]);
const frost = { value: 0, label: "Frost", dash: [4, 3] };
const color = scaleLinear([2, 13, 24], ["#3b82d6", "#b9a58c", "#e0552b"]).clamp(true);

/** A stroke for each day, from its low to its high. */
function Temperatures() {
  const { scales, width } = usePlot<{ x: typeof x; y: typeof y }>();
  return days.map(({ date, low, high }) => (
    <path
      key={+date}
      d={`M${scales.x(date)},${scales.y(low)}V${scales.y(high)}`}
      stroke={color((low + high) / 2)}
      strokeWidth={(1.2 * width) / days.length}
    />
  ));
}

export default function Weather() {
  return (
    <AxisFrame theme={minimalTheme} scales={{ x, y }} aria-label="Daily lows and highs">
      <Axis scale={x} orient="bottom" />
      <Axis scale={y} orient="left" markers={[frost]}>
        <Grid gridDash={[2, 2]} gridOpacity={0.25} />
        <AxisTitle>Seattle weather, °C</AxisTitle>
      </Axis>
      {/* The marks are your own SVG. */}
      <Temperatures />
      <AxisPointer scale={x} snap={dates} />
    </AxisFrame>
  );
}
