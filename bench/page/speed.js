// Times one workload in one library: script, style and layout, from the call to the laid-out DOM.
import { newHost, render } from "../../test/cross-browser/page/host.js";
import { imperativeCharts } from "./timed/imperativeCharts.js";
import { kitCharts } from "./timed/kitCharts.jsx";
import { chartList, svgCharts } from "./timed/svgCharts.jsx";
import { workloads } from "./timed/workloads.js";

const reactCharts = { ...svgCharts, ...kitCharts };
/** Time for the browser to finish with the last run's DOM. */
const REST_MS = 30;

/** Lets the updates that a library has put off run, without the delay of a timer. */
const nextTask = () =>
  new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });

/** A function that draws a list of charts in `host`, or updates those that are there. */
function drawerFor(library, host) {
  if (library in reactCharts) {
    render(host, null);
    return (charts) => render(host, chartList(reactCharts[library], charts));
  }
  const views = [];
  host.dispose = () => views.forEach((view) => view.dispose?.());
  return async (charts) => {
    for (const [i, chart] of charts.entries()) {
      views[i] ??= imperativeCharts[library](
        host.appendChild(document.createElement("div")),
        chart,
      );
      await views[i].update(chart);
    }
  };
}

export const libraryNames = () => Object.keys({ ...reactCharts, ...imperativeCharts });

export async function time(library, workload, run) {
  const host = newHost();
  const frames = workloads[workload](run);
  const draw = drawerFor(library, host);
  await new Promise((resolve) => setTimeout(resolve, REST_MS));
  const start = performance.now();
  for (const charts of frames) {
    await draw(charts);
    await nextTask();
    host.getBoundingClientRect();
  }
  const ms = performance.now() - start;
  const perChart = (selector) => host.querySelectorAll(selector).length / frames.at(-1).length;
  const sample = { ms, nodes: perChart("svg *"), texts: perChart("text") };
  // Cleared before it is painted, which would take time from the next run.
  newHost();
  return sample;
}
