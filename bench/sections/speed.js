// Timings beside the peers, as multiples of the floor's.
import { call } from "../../test/cross-browser/site.js";
import { atMost, printTable } from "../figures.js";
import { titleOf } from "../libraries.js";
import { drewEnough, timeLibraries, withTimings } from "../timings.js";

/** `targets` are the most time allowed, as a multiple of the floor's. */
const WORKLOADS = {
  dashboard: { title: "Mount 60 charts", targets: { axis: 1.5, frame: 2, jsx: 2.2 } },
  zoom: { title: "Zoom, 120 frames", targets: { axis: 1.5, frame: 1.8, jsx: 1.9 } },
  live: { title: "Live data, 120 frames", targets: { frame: 1.7, jsx: 1.8 } },
  categories: { title: "10,000 categories", targets: { axis: 1.6, frame: 2.2, jsx: 2.4 } },
};

const ratioOf = (median, library) => median[library].ms / median.floor.ms;

function cellOf(median, library) {
  if (library === "floor") return `${median.floor.ms.toFixed()} ms`;
  const ratio = ratioOf(median, library);
  return ratio.toFixed(ratio < 10 ? 1 : 0);
}

const missesOf = (workload, median) =>
  Object.entries(WORKLOADS[workload].targets)
    .filter(([library]) => library in median)
    .flatMap(([library, most]) => [
      ...atMost(`${workload}, ${library} × floor`, ratioOf(median, library), most),
      ...drewEnough(`${workload}, ${library}`, median[library]),
    ]);

export const speed = ({ runs, wantsCase, wantsLibrary }) =>
  withTimings(async (page) => {
    const libraries = (await call(page, "libraryNames")).filter(
      (library) => library === "floor" || wantsLibrary(library),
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
