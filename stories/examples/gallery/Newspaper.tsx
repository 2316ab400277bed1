import { Axis, AxisFrame, AxisTitle, editorialTheme, EndLabels } from "axiskit";
import { max } from "d3-array";
import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import json from "vega-datasets/data/gapminder.json?raw";

type Row = { year: number; country: string; pop: number };

const COLORS = { Pakistan: "#0f5499", Nigeria: "#0d7680", Japan: "#990f3d", Germany: "#66605c" };

const rows = (JSON.parse(json) as Row[]).filter(({ country }) => country in COLORS);
const series = Object.entries(COLORS).map(([text, color]) => {
  const points = rows.filter(({ country }) => country === text);
  return { text, color, points, value: points[points.length - 1].pop };
});

const x = scaleLinear().domain([1955, 2005]);
const y = scaleLinear().domain([0, max(rows, ({ pop }) => pop)!]);

export default function Newspaper() {
  return (
    <div style={{ maxWidth: 720, padding: 12, background: "#fff1e5", color: "#33302e" }}>
      <AxisFrame height={360} theme={editorialTheme} scales={{ x, y }}>
        <Axis scale={x} orient="bottom" />
        <Axis scale={y} orient="left" nice labelUnit=" people">
          <AxisTitle>Population</AxisTitle>
        </Axis>
        {({ scales: { x, y } }) => {
          const path = line<Row>(
            ({ year }) => x(year),
            ({ pop }) => y(pop),
          );
          return series.map(({ text, color, points }) => (
            <path key={text} d={path(points)!} fill="none" stroke={color} strokeWidth={2.5} />
          ));
        }}
        <EndLabels scale={y} items={series} labelFontWeight={600} />
      </AxisFrame>
    </div>
  );
}
