import { Axis, AxisFrame } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import csv from "vega-datasets/data/global-temp.csv?raw";
import {
  carbong90,
  dark,
  excel,
  fivethirtyeight,
  ggplot2,
  googlecharts,
  latimes,
  powerbi,
  quartz,
  urbaninstitute,
  vox,
  carbonwhite,
} from "vega-themes";

const themes = {
  excel,
  fivethirtyeight,
  ggplot2,
  googlecharts,
  latimes,
  powerbi,
  quartz,
  urbaninstitute,
  vox,
  carbonwhite,
  carbong90,
  dark,
};
const rows = csvParse(csv, (row) => ({ year: +row.year, anomaly: +row.temp }));
const x = scaleLinear().domain([1880, 2025]);
const y = scaleLinear().domain([-0.5, 1.5]);

function backgroundOf(theme: typeof dark) {
  if (theme === ggplot2) return "#e5e5e5";
  return theme.background && theme.background !== "transparent" ? `${theme.background}` : "#fff";
}

export default function VegaThemes() {
  return (
    <div
      style={{
        display: "grid",
        gridTemplateColumns: "repeat(auto-fill, minmax(min(250px, 100%), 1fr))",
        gap: 12,
      }}
    >
      {Object.entries(themes).map(([name, theme]) => (
        <AxisFrame
          key={name}
          theme={theme}
          height={180}
          padding={10}
          // A theme's background and mark colours are not the axes' to draw.
          style={{
            background: backgroundOf(theme),
            color: "black",
            outline: "1px solid #8884",
          }}
          scales={{ x, y }}
        >
          <Axis scale={x} orient="bottom" format="d" title={name} />
          <Axis scale={y} orient="left" title="°C" />
          {({ scales: { x, y } }) => (
            <path
              d={line()(rows.map((row) => [x(row.year), y(row.anomaly)]))!}
              fill="none"
              stroke="#4c8fd0"
              strokeWidth={1.5}
            />
          )}
        </AxisFrame>
      ))}
    </div>
  );
}
