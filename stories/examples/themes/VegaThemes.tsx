import { AxisFrame } from "axiskit";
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
const scales = { x: scaleLinear().domain([1880, 2025]), y: scaleLinear().domain([-0.5, 1.5]) };

export default function VegaThemes() {
  return (
    <div
      style={{
        display: "grid",
        gridTemplateColumns: "repeat(auto-fill, minmax(250px, 1fr))",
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
            background: String(theme.background ?? (theme === ggplot2 ? "#e5e5e5" : "#fff")),
            outline: "1px solid #e3e6eb",
          }}
          scales={scales}
          axes={[
            { scale: "x", orient: "bottom", format: "d", title: name },
            { scale: "y", orient: "left", title: "°C" },
          ]}
        >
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
