import { Axis, AxisFrame, Grid } from "axiskit";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import json from "vega-datasets/data/unemployment-across-industries.json?raw";

const industries: { series: string; year: number; month: number; rate: number }[] =
  JSON.parse(json);

const months = industries
  .filter(({ series }) => series === "Construction")
  .map(({ year, month, rate }) => ({ date: new Date(Date.UTC(year, month - 1)), rate }));
const last = months[months.length - 1];
const mean = months.reduce((sum, { rate }) => sum + rate, 0) / months.length;

const x = scaleUtc().domain([months[0].date, last.date]);
const y = scaleLinear().domain([0, last.rate]);

export default function Markers() {
  return (
    <AxisFrame
      height={300}
      aria-label="Unemployment in construction in the United States"
      scales={{ x, y }}
    >
      <Grid scale={y} />
      {({ scales }) => (
        <path
          d={line()(months.map(({ date, rate }) => [scales.x(date), scales.y(rate)])) ?? ""}
          fill="none"
          stroke="#2a9d8f"
          strokeWidth={1.5}
        />
      )}
      <Axis
        scale={x}
        orient="bottom"
        markers={[
          { value: "2001-03-01", to: "2001-11-01", label: "Recession" },
          { value: "2007-12-01", to: "2009-06-01", label: "Recession" },
        ]}
      />
      <Axis
        scale={y}
        orient="right"
        title="Unemployed, %"
        nice
        markers={[
          { value: +mean.toFixed(1), label: "Mean", badge: true, dash: [4, 3] },
          { value: last.rate, badge: true, color: "teal" },
        ]}
      />
    </AxisFrame>
  );
}
