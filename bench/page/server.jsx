// The page of charts that a server renders.
import { renderToString } from "react-dom/server";
import { chartList, svgCharts } from "./timed/svgCharts.jsx";
import { dashboardOf } from "./timed/workloads.js";

export function timeRendering(library, run) {
  const page = <main>{chartList(svgCharts[library], dashboardOf(200, run))}</main>;
  const start = performance.now();
  // Counting the bytes joins the string's pieces, as sending it would.
  const kB = Buffer.byteLength(renderToString(page)) / 1000;
  return { ms: performance.now() - start, kB };
}
