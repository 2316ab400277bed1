// Times one workload in one library: script, style and layout, from the call to the laid-out DOM.
import { newHost, render } from "../../test/cross-browser/page/host.js";
import { featurePages } from "./timed/featurePages.jsx";
import { imperativeCharts } from "./timed/imperativeCharts.js";
import { kitCharts } from "./timed/kitCharts.jsx";
import { nameCharts } from "./timed/nameCharts.jsx";
import { chartList, svgCharts } from "./timed/svgCharts.jsx";
import { setUps, workloads } from "./timed/workloads.js";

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

function pageOf(library, charts) {
  if (library in featurePages) return featurePages[library](charts);
  return chartList((charts[0].names ? nameCharts : reactCharts)[library], charts);
}

/** A function that draws a list of charts in `host`, or updates those that are there. */
function drawerFor(library, host) {
  if (!(library in imperativeCharts)) {
    render(host, null);
    return (charts) => render(host, pageOf(library, charts));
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

/** What shows that the work was done: the texts of a chart, and how many of its names were shortened. */
function countDrawn(host, charts) {
  const texts = [...host.querySelectorAll("text")];
  return {
    texts: texts.length / charts.length,
    names: charts[0].names?.length,
    shortened: texts.filter(({ textContent }) => textContent.includes("…")).length,
  };
}

export const libraryNames = () => Object.keys({ ...reactCharts, ...imperativeCharts });

export async function time(library, workload, run) {
  const host = newHost();
  const frames = workloads[workload](run);
  const draw = drawerFor(library, host);
  if (workload in setUps) await draw(setUps[workload](run));
  await new Promise((resolve) => setTimeout(resolve, REST_MS));
  const start = performance.now();
  for (const charts of frames) {
    await draw(charts);
    await nextTask();
    host.getBoundingClientRect();
  }
  const ms = performance.now() - start;
  const sample = { ms, frames: frames.length, ...countDrawn(host, frames.at(-1)) };
  // Cleared before it is painted, which would take time from the next run.
  newHost();
  return sample;
}
