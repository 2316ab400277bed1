import { writeFileSync } from "node:fs";
import { AxisFrame } from "axiskit";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

// Renderers disagree on which font is "sans-serif".
const FONT = "DejaVu Sans, Arial, sans-serif";
const regions = [
  "North America",
  "Latin America and the Caribbean",
  "Europe",
  "Middle East and North Africa",
  "South Asia",
  "<Other>",
];

const chart = createElement(AxisFrame, {
  width: 560,
  height: 340,
  theme: { axis: { labelFont: FONT, titleFont: FONT } },
  scales: {
    x: scaleBand().domain(regions),
    y: scaleLinear().domain([0, 1000]),
    time: scaleUtc().domain([0, Date.UTC(1971, 5)]),
  },
  axes: [
    { scale: "x", orient: "bottom", title: "Region" },
    { scale: "y", orient: "left", title: "Sales & returns", grid: true },
    { scale: "time", orient: "top", labelAngle: -45 },
  ],
});

writeFileSync("chart.svg", renderToStaticMarkup(chart));
