// What an app pays for this library, with three d3 scales. Needs none of the peers.
// Usage: node bench/size.js [--check], which exits with 1 above a budget.
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildLibrary } from "../test/browsers/bundle.js";
import { atMost, printTable, reportMisses } from "./figures.js";
import { SCALES, weigh } from "./weigh.js";

const BUDGETS_KB = { "Axis, Grid, AxisTitle": 56, AxisFrame: 58.5 };

/** Code that only those who import it may pay for, and a way to import it. */
const OPTIONAL = {
  "the Chart.js classes": { folder: "dist/chartjs/", importedBy: "Scale" },
  scaleBroken: { folder: "dist/broken/", importedBy: "scaleBroken" },
};

const weighExports = (names) => weigh(`${SCALES} export { ${names} } from "axiskit";`);
const within = (folder, { files }) => files.filter((file) => file.startsWith(folder));

async function findOptionalCode(bundles) {
  const misses = [];
  for (const [feature, { folder, importedBy }] of Object.entries(OPTIONAL)) {
    // Code that has moved would otherwise pass unseen.
    if (!within(folder, await weighExports(importedBy)).length) misses.push(`${folder} no longer holds ${feature}`);
    for (const bundle of bundles) misses.push(...within(folder, bundle).map((file) => `${bundle.names}: holds ${feature} (${file})`));
  }
  return misses;
}

/** Prints the sizes, and returns a line for each miss. */
export async function librarySize() {
  const bundles = [];
  for (const [names, budget] of Object.entries(BUDGETS_KB)) bundles.push({ names, budget, ...(await weighExports(names)) });
  printTable(
    ["Imports", "Gzipped kB", "Budget"],
    bundles.map(({ names, kB, budget }) => [names, kB.toFixed(1), budget]),
  );
  return [...bundles.flatMap(({ names, kB, budget }) => atMost(`${names} in kB`, kB, budget)), ...(await findOptionalCode(bundles))];
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  buildLibrary();
  const misses = await librarySize();
  if (process.argv.includes("--check")) reportMisses(misses);
}
