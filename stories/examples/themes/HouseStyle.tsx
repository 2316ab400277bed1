import { Axis, AxisFrame, AxisThemeProvider, type AxisTheme } from "axiskit";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear } from "d3-scale";
import type { CSSProperties } from "react";
import csv from "vega-datasets/data/iowa-electricity.csv?raw";

const theme: AxisTheme = {
  axis: {
    labelFontSize: 12,
    labelPadding: 8,
    ticks: false,
    titleFontWeight: "normal",
    titleFontSize: 12,
    titlePadding: 8,
  },
  axisY: { domain: false, grid: true, gridColor: "var(--grid)" },
};

const pages = {
  light: { background: "#f7f4ee", color: "#33302b", "--grid": "#ddd6c8" },
  dark: { background: "#171c26", color: "#e4e8f0", "--grid": "#333c4d" },
};

const rows = csvParse(csv, (row) =>
  row.source === "Renewables" ? { year: row.year.slice(0, 4), output: +row.net_generation } : null,
);
const x = scaleBand()
  .domain(rows.map((row) => row.year))
  .padding(0.3);
const y = scaleLinear().domain([0, 25_000]);

export default function HouseStyle() {
  return (
    <AxisThemeProvider theme={theme}>
      {Object.entries(pages).map(([name, style]) => (
        <div key={name} style={style as CSSProperties}>
          <AxisFrame height={240} padding={16} scales={{ x, y }}>
            <Axis scale={x} orient="bottom" />
            <Axis scale={y} orient="left" title="Iowa’s renewables (GWh)" />
            {({ scales: { x, y } }) =>
              rows.map(({ year, output }) => (
                <rect
                  key={year}
                  x={x(year)}
                  width={x.bandwidth()}
                  y={y(output)}
                  height={y(0) - y(output)}
                  fill="#3f9c7a"
                />
              ))
            }
          </AxisFrame>
        </div>
      ))}
    </AxisThemeProvider>
  );
}
