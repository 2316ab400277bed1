import { Axis, AxisFrame, EndLabels } from "axiskit";
import { scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import json from "vega-datasets/data/unemployment-across-industries.json?raw";

const rows: { series: string; year: number; month: number; rate: number }[] = JSON.parse(json);

const COLORS = {
  Manufacturing: "#3b82d6",
  "Leisure and hospitality": "#d9542b",
  "Business services": "#2a9d8f",
  Finance: "#a26cc9",
  Government: "#b08415",
};

const lines = Object.entries(COLORS).map(([text, color]) => {
  const months = rows
    .filter(({ series, year }) => series === text && year >= 2007)
    .map(({ year, month, rate }) => ({ date: new Date(Date.UTC(year, month - 1)), rate }));
  return { text, color, months, value: months[months.length - 1].rate };
});

const x = scaleUtc().domain([new Date("2007-01-01"), new Date("2010-02-01")]);
const y = scaleLinear().domain([0, 15]);

export default function NamedLines() {
  return (
    <AxisFrame height={300} aria-label="Unemployment in five industries" scales={{ x, y }}>
      <Axis scale={x} orient="bottom" />
      <Axis scale={y} orient="left" title="Unemployed, %" grid />
      {({ scales }) =>
        lines.map(({ text, color, months }) => (
          <path
            key={text}
            d={line()(months.map(({ date, rate }) => [scales.x(date), scales.y(rate)])) ?? ""}
            fill="none"
            stroke={color}
            strokeWidth={1.5}
          />
        ))
      }
      <EndLabels scale={y} orient="right" items={lines} labelFontWeight="bold" />
    </AxisFrame>
  );
}
