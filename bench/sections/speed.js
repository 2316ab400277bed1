// Timings beside the peers, as multiples of visx's.
import { call } from "../../test/cross-browser/site.js";
import { atMost, printTable } from "../figures.js";
import { titleOf } from "../libraries.js";
import { drewEnough, timeLibraries, withTimings } from "../timings.js";

/** `targets` are the most time allowed, as a multiple of visx's. */
const WORKLOADS = {
  dashboard: { title: "Mount 60 charts", targets: { axis: 0.55, frame: 0.65, jsx: 0.65 } },
  zoom: { title: "Zoom, 120 frames", targets: { axis: 0.9, frame: 1.1, jsx: 1.1 } },
  live: { title: "Live data, 120 frames", targets: { axis: 0.85, frame: 1.1, jsx: 1.1 } },
  categories: { title: "10,000 categories", targets: { axis: 1.1, frame: 1.5, jsx: 1.6 } },
};

/** The floor is too brief to be a steady yardstick. */
const YARDSTICK = "visx";

const ratioOf = (median, library) => median[library].ms / median[YARDSTICK].ms;

function cellOf(median, library) {
  if (library === YARDSTICK) return `${median[library].ms.toFixed()} ms`;
  const ratio = ratioOf(median, library);
  return ratio.toFixed(ratio < 10 ? 2 : 0);
}

const missesOf = (workload, median) =>
  Object.entries(WORKLOADS[workload].targets)
    .filter(([library]) => library in median)
    .flatMap(([library, most]) => [
      ...atMost(`${workload}, ${library} × ${YARDSTICK}`, ratioOf(median, library), most),
      ...drewEnough(`${workload}, ${library}`, median[library]),
    ]);

export const speed = ({ runs, wantsCase, wantsLibrary }) =>
  withTimings(async (page) => {
    const libraries = (await call(page, "libraryNames")).filter(
      (library) => library === YARDSTICK || wantsLibrary(library),
    );
    const workloads = Object.keys(WORKLOADS).filter(wantsCase);
    const results = [];
    for (const workload of workloads)
      results.push(await timeLibraries(page, libraries, workload, runs));
    printTable(
      ["Library", ...workloads.map((workload) => WORKLOADS[workload].title)],
      libraries.map((library) => [
        titleOf(library),
        ...results.map((median) => cellOf(median, library)),
      ]),
    );
    return workloads.flatMap((workload, i) => missesOf(workload, results[i]));
  });
