// Draws the README's picture with the built package.
import { readFileSync, writeFileSync } from "node:fs";
import { AxisFrame } from "axiskit";
import { extent, max, rollups } from "d3-array";
import { csvParse } from "d3-dsv";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { line } from "d3-shape";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";

const table = (name) =>
  readFileSync(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url), "utf8");
const theme = {
  axis: {
    labelFont: "Arial, sans-serif",
    titleFont: "Arial, sans-serif",
    labelFontSize: 11,
    gridColor: "#e6e6e6",
  },
};
const frame = (x, scales, title, marks) => {
  const axes = [
    { scale: "x", orient: "bottom" },
    { scale: "y", orient: "left", title, grid: true },
  ];
  return h(AxisFrame, { x, width: 410, height: 220, padding: 10, theme, scales, axes }, marks);
};

const days = csvParse(table("seattle-weather.csv"), (row) => ({
  date: new Date(row.date),
  high: +row.temp_max,
})).slice(-480);
const weather = frame(
  0,
  { x: scaleUtc().domain(extent(days, (day) => day.date)), y: scaleLinear().domain([0, 40]) },
  "Daily high in Seattle, °C",
  ({ scales }) =>
    h("path", {
      d: line(
        (day) => scales.x(day.date),
        (day) => scales.y(day.high),
      ).digits(1)(days),
      fill: "none",
      stroke: "#d1603d",
    }),
);

const genres = rollups(
  JSON.parse(table("movies.json")),
  (films) => films.length,
  (film) => film["Major Genre"],
)
  .filter(([genre]) => genre)
  .sort((a, b) => b[1] - a[1]);
const counts = scaleLinear()
  .domain([0, max(genres, ([, count]) => count)])
  .nice();
const films = frame(
  410,
  {
    x: scaleBand()
      .domain(genres.map(([genre]) => genre))
      .padding(0.2),
    y: counts,
  },
  "Films",
  ({ scales, height }) =>
    genres.map(([genre, count]) =>
      h("rect", {
        key: genre,
        x: scales.x(genre),
        width: scales.x.bandwidth(),
        y: scales.y(count),
        height: height - scales.y(count),
        fill: "#3d7ab8",
      }),
    ),
);

const page = h(
  "svg",
  { xmlns: "http://www.w3.org/2000/svg", width: 820, height: 220, color: "#222" },
  h("rect", { width: 820, height: 220, rx: 6, fill: "white" }),
  weather,
  films,
);
writeFileSync(new URL("picture.svg", import.meta.url), renderToStaticMarkup(page));
