// What an app pays for this library, with three d3 scales. Needs none of the peers.
// Usage: node bench/size.js, which exits with 1 above a ceiling, or if a bundle holds code that it should not.
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildLibrary } from "../test/cross-browser/bundle.js";
import { atMost, printTable, reportMisses } from "./figures.js";
import { checkShaking } from "./shaking.js";
import { weighCore, weighImports } from "./weigh.js";

const AXIS = ["Axis", "Grid", "AxisTitle"];
const FRAME = ["AxisFrame"];
const README_CHART = ["Axis", "AxisFrame", "AxisPointer", "minimalTheme"];

/**
 * In kB. Each is the measured size, rounded up to the next half, plus a half. They catch growth, and
 * are no targets.
 */
const CEILINGS = [
  [49.5, () => weighCore("createAxes", [])],
  [68.5, () => weighCore("createAxes", ["fit"])],
  [78.5, () => weighCore("createFrame", ["fit"])],
  [83.5, () => weighImports(AXIS, "axiskit/lite")],
  [96.5, () => weighImports(FRAME, "axiskit/lite")],
  [98, () => weighImports(AXIS, "axiskit")],
  [111, () => weighImports(FRAME, "axiskit")],
  [121, () => weighImports(README_CHART, "axiskit")],
];

export const weighLibrary = () =>
  Promise.all(CEILINGS.map(async ([ceiling, weighApp]) => ({ ceiling, ...(await weighApp()) })));

/** A line for each app above its ceiling. */
export const oversized = (apps) =>
  apps.flatMap(({ name, kB, ceiling }) => atMost(`${name} in kB`, kB, ceiling, "ceiling"));

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  buildLibrary();
  const apps = await weighLibrary();
  printTable(
    ["Imports", "kB", "Ceiling"],
    apps.map(({ name, kB, ceiling }) => [name, kB.toFixed(2), ceiling]),
  );
  reportMisses([...oversized(apps), ...(await checkShaking())], "ceiling");
}
