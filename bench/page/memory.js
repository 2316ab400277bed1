// Long uses of a chart, with domains that never repeat.
import { newHost, painted, render } from "../../test/cross-browser/page/host.js";
import { chartList, svgCharts } from "./timed/svgCharts.jsx";
import { chartAt } from "./timed/workloads.js";

const draw = (host, library, t) => render(host, chartList(svgCharts[library], [chartAt(t)]));

/** The chart stays mounted, so that what it holds on to is counted. */
export function zoom(library, frames) {
  const host = newHost();
  for (let frame = 0; frame < frames; frame++) draw(host, library, frame);
  return painted();
}

export function remount(library, mounts) {
  for (let mount = 0; mount < mounts; mount++) draw(newHost(), library, 7 * mount);
  newHost();
  return painted();
}
