// What an app pays for this library, with three d3 scales. Needs none of the peers.
// Usage: node bench/size.js, which exits with 1 above a ceiling, or if a bundle holds code that it should not.
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildLibrary } from "../test/cross-browser/bundle.js";
import { atMost, printTable, reportMisses } from "./figures.js";
import { checkShaking } from "./shaking.js";
import { weighImports } from "./weigh.js";

const AXIS = ["Axis", "Grid", "AxisTitle"];
const FRAME = ["AxisFrame"];

/** In kB. The benchmark judges by the `target`. CI holds the `ceiling`, so that a gap between the two cannot grow. */
const LIMITS = [
  { entry: "axiskit/lite", names: AXIS, target: 49, ceiling: 64 },
  { entry: "axiskit/lite", names: FRAME, target: 53, ceiling: 71 },
  { entry: "axiskit", names: AXIS, target: 61, ceiling: 78 },
  { entry: "axiskit", names: FRAME, target: 65, ceiling: 85 },
];

export const weighLibrary = () =>
  Promise.all(
    LIMITS.map(async (app) => ({ ...app, ...(await weighImports(app.names, app.entry)) })),
  );

/** A line for each app above its `limit`, which is "target" or "ceiling". */
export const oversized = (apps, limit) =>
  apps.flatMap((app) => atMost(`${app.name} in kB`, app.kB, app[limit], limit));

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  buildLibrary();
  const apps = await weighLibrary();
  printTable(
    ["Imports", "kB", "Target", "Ceiling"],
    apps.map(({ name, kB, target, ceiling }) => [name, kB.toFixed(2), target, ceiling]),
  );
  reportMisses([...oversized(apps, "ceiling"), ...(await checkShaking())], "ceiling");
}
