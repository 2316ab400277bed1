// What an app pays for this library, with three d3 scales. Needs none of the peers.
// Usage: node bench/size.js, which exits with 1 above a ceiling.
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildLibrary } from "../test/cross-browser/bundle.js";
import { atMost, printTable, reportMisses } from "./figures.js";
import { SCALES, weigh } from "./weigh.js";

/** The benchmark judges by the `target`, which is not met: see docs/performance.md. CI holds the `ceiling`, so that the gap cannot grow. */
const LIMITS_KB = {
  "Axis, Grid, AxisTitle": { target: 45, ceiling: 59 },
  AxisFrame: { target: 48, ceiling: 62 },
};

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
    if (!within(folder, await weighExports(importedBy)).length)
      misses.push(`${folder} no longer holds ${feature}`);
    for (const bundle of bundles)
      misses.push(
        ...within(folder, bundle).map((file) => `${bundle.names}: holds ${feature} (${file})`),
      );
  }
  return misses;
}

/** Prints the sizes, and returns a line for each miss. `limit` is "target" or "ceiling". */
export async function librarySize(limit) {
  const bundles = [];
  for (const [names, limits] of Object.entries(LIMITS_KB))
    bundles.push({ names, ...limits, ...(await weighExports(names)) });
  printTable(
    ["Imports", "Gzipped kB", "Target", "Ceiling"],
    bundles.map(({ names, kB, target, ceiling }) => [names, kB.toFixed(1), target, ceiling]),
  );
  const oversized = bundles.flatMap((bundle) =>
    atMost(`${bundle.names} in kB`, bundle.kB, bundle[limit], limit),
  );
  return [...oversized, ...(await findOptionalCode(bundles))];
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  buildLibrary();
  reportMisses(await librarySize("ceiling"), "ceiling");
}
