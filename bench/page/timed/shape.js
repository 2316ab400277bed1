// What the timed chart is in every library: a bottom axis, a left axis with a grid, and two titles.
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";

export const OUTER = { width: 780, height: 380 };
export const [WIDTH, HEIGHT] = [700, 320];
export const TO_PLOT = "translate(60,10)";

/** Made afresh for each render, as an inline array is. */
export const frameAxes = (nice) => [
  { scale: "x", orient: "bottom", title: "X" },
  { scale: "y", orient: "left", title: "Y", grid: true, nice },
];

export const xScale = ({ x, categories }) =>
  categories ? scaleBand(categories, [0, WIDTH]) : scaleUtc(x, [0, WIDTH]);
export const yScale = ({ y }) => scaleLinear(y, [HEIGHT, 0]);

/** Eight of the categories, for those who cannot choose by measuring. */
export const someCategories = ({ categories }) =>
  categories?.filter((_, i) => i % Math.ceil(categories.length / 8) === 0);
