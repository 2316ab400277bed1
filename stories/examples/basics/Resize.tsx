import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import type { KeyboardEvent } from "react";
import csv from "vega-datasets/data/gapminder-health-income.csv?raw";

const rows = csvParse(csv, (row) => ({ country: row.country, income: +row.income }))
  .sort((a, b) => b.income - a.income)
  .slice(0, 12);

const x = scaleBand()
  .domain(rows.map((row) => row.country))
  .padding(0.2);
const y = scaleLinear().domain([0, rows[0].income]).nice();

const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -20],
  ArrowDown: [0, 20],
};

/** The arrow keys do what a drag of the corner does. */
function resize(event: KeyboardEvent<HTMLElement>) {
  const [box, step] = [event.currentTarget, STEPS[event.key]];
  if (!step) return;
  event.preventDefault();
  box.style.width = `${box.offsetWidth + step[0]}px`;
  box.style.height = `${box.offsetHeight + step[1]}px`;
}

export default function Resize() {
  return (
    <div
      role="group"
      aria-label="A chart that the arrow keys resize"
      tabIndex={0}
      onKeyDown={resize}
      style={{
        resize: "both",
        overflow: "hidden",
        boxSizing: "border-box",
        height: 320,
        minWidth: 140,
        maxWidth: "100%",
        minHeight: 120,
        border: "1px dashed #9aa3b2",
      }}
    >
      <AxisFrame height="100%" scales={{ x, y }}>
        <Axis scale={x} orient="bottom" />
        <Axis scale={y} orient="left" title="Income per person ($)" grid />
        {({ scales: { x, y } }) =>
          rows.map(({ country, income }) => (
            <rect
              key={country}
              x={x(country)}
              width={x.bandwidth()}
              y={y(income)}
              height={y(0) - y(income)}
              fill="#3b82d6"
            />
          ))
        }
      </AxisFrame>
    </div>
  );
}
