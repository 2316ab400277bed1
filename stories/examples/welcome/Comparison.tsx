import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear, type ScaleBand, type ScaleLinear } from "d3-scale";
import csv from "vega-datasets/data/population_engineers_hurricanes.csv?raw";

const rows = csvParse(csv, (row) => ({ state: row.state, population: +row.population }))
  .sort((a, b) => b.population - a.population)
  .slice(0, 10);

const x = scaleBand()
  .domain(rows.map((row) => row.state))
  .padding(0.2);
const y = scaleLinear().domain([0, rows[0].population]).nice();

function Bars({ x, y }: { x: ScaleBand<string>; y: ScaleLinear<number, number> }) {
  return rows.map(({ state, population }) => (
    <rect
      key={state}
      x={x(state)}
      width={x.bandwidth()}
      y={y(population)}
      height={y(0) - y(population)}
      fill="#3b82d6"
    />
  ));
}

export function Before({ width }: { width: number }) {
  const plot = { width: width - 50, height: 220 };
  const scales = { x: x.copy().range([0, plot.width]), y: y.copy().range([plot.height, 0]) };
  return (
    <svg width={width} height={260}>
      <g transform="translate(40, 10)">
        <Axis {...plot} scale={scales.x} orient="bottom" />
        <Axis {...plot} scale={scales.y} orient="left" title="Population" grid gridColor="#8884" />
        <Bars {...scales} />
      </g>
    </svg>
  );
}

export function After({ width }: { width: number }) {
  return (
    <AxisFrame width={width} height={260} scales={{ x, y }}>
      <Axis scale={x} orient="bottom" />
      <Axis scale={y} orient="left" title="Population" grid />
      {({ scales }) => <Bars {...scales} />}
    </AxisFrame>
  );
}
