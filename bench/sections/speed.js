// Timings in Chromium, each the median of several runs.
import { call } from "../../test/cross-browser/site.js";
import { withPage } from "../browser.js";
import { atMost, medians, printTable } from "../figures.js";

/** The most time allowed, as a multiple of the floor's. */
const TARGETS = {
  dashboard: { axis: 1.5, frame: 2.5 },
  zoom: { axis: 1.4, frame: 2 },
  categories: { axis: 5, frame: 6 },
};
/** The most time allowed for ten times the categories. */
const MOST_GROWTH = 12;
/** A chart with fewer texts than this would be fast by drawing too little. */
const FEWEST_TEXTS = 12;

/** Away from UTC, where local time is the slower path. */
const withTimings = (use) => withPage("speed.js", "America/Los_Angeles", use);

const drewEnough = (name, { texts }) =>
  texts < FEWEST_TEXTS ? [`${name}: drew only ${texts} texts`] : [];

async function timeWorkload(page, workload, { runs, wantsLibrary }) {
  const names = (await call(page, "libraryNames")).filter(
    (name) => name === "floor" || wantsLibrary(name),
  );
  const median = await medians(names, runs, (name, run) => call(page, "time", name, workload, run));
  const ratio = (name) => median[name].ms / median.floor.ms;
  printTable(
    [workload, "ms", "× floor", "Nodes", "Texts"],
    Object.entries(median).map(([name, { ms, nodes, texts }]) => [
      name,
      ms.toFixed(1),
      ratio(name).toFixed(2),
      nodes.toFixed(),
      texts.toFixed(),
    ]),
  );
  return Object.entries(TARGETS[workload])
    .filter(([name]) => name in median)
    .flatMap(([name, most]) => [
      ...atMost(`${workload}, ${name} × floor`, ratio(name), most),
      ...drewEnough(`${workload}, ${name}`, median[name]),
    ]);
}

export const speed = (options) =>
  withTimings(async (page) => {
    const misses = [];
    for (const workload of Object.keys(TARGETS).filter(options.wantsCase))
      misses.push(...(await timeWorkload(page, workload, options)));
    return misses;
  });

export const scaling = ({ runs, wantsLibrary }) =>
  withTimings(async (page) => {
    const [rows, misses] = [[], []];
    for (const name of ["floor", ...["axis", "frame"].filter(wantsLibrary)]) {
      const time = (workload, run) => call(page, "time", name, workload, run);
      const { categories: few, moreCategories: many } = await medians(
        ["categories", "moreCategories"],
        runs,
        time,
      );
      const growth = many.ms / few.ms;
      rows.push([name, few.ms.toFixed(1), many.ms.toFixed(1), growth.toFixed(1)]);
      if (name !== "floor")
        misses.push(
          ...atMost(`scaling, ${name}`, growth, MOST_GROWTH),
          ...drewEnough(`scaling, ${name}`, many),
        );
    }
    printTable(["Categories", "10,000 (ms)", "100,000 (ms)", "Ratio"], rows);
    return misses;
  });
