// Whether an app's bundle holds the code that it imports, and no other.
// Code is also looked for where it must be, because what has moved would otherwise pass unseen.
import { readdirSync } from "node:fs";
import { printTable } from "./figures.js";
import { ENTRIES, weigh, weighCore, weighImports } from "./weigh.js";

/** Each part of src/addons, a folder or a file, and the exports that bring it into a bundle. */
const ADDONS = Object.entries({
  chartjs: [
    "Scale",
    "CategoryScale",
    "LinearScale",
    "LogarithmicScale",
    "TimeScale",
    "TimeSeriesScale",
    "createScale",
    "register",
    "registry",
    "scaleService",
  ],
  breaks: ["scaleBroken"],
  ramp: ["scaleRamp"],
  "units/scaleBytes": ["scaleBytes"],
  "units/scaleDuration": ["scaleDuration"],
  "units/formatFactor": ["formatFactor"],
  "units/formatMoney": ["formatMoney"],
  "units/formatPi": ["formatPi"],
  "units/formatPower": ["formatPower"],
  "gestures/pointer": ["AxisPointer"],
  "gestures/zoom": ["AxisZoom"],
  "gestures/brush": ["AxisBrush"],
  frameGroup: ["AxisFrameGroup"],
  export: ["exportSvg"],
  "themes/themes": ["minimalTheme", "scientificTheme"],
  "themes/editorialFunctions": ["editorialTheme"],
  endLabels: ["EndLabels"],
  timeTiers: ["TimeTiers"],
  tooltip: ["PlotTooltip"],
  withDefaults: ["withDefaults"],
  polar: ["PolarFrame", "PolarAxis"],
}).map(([path, names]) => ({ names, code: new RegExp(`^dist/addons/${path}\\b`) }));

// It is part of the frame, and optional all the same.
ADDONS.push({ names: ["PlotClip"], code: /\/PlotClip\.js$/ });

/** The files that one addon takes from another, as time tiers do to measure around cuts. */
const BORROWED = {
  TimeTiers: ["dist/addons/breaks/mapping.js"],
  formatFactor: ["dist/addons/units/formatPower.js"],
  PolarFrame: ["dist/addons/units/formatPi.js"],
  editorialTheme: ["dist/addons/themes/themes.js"],
};

/** Each folder of src/features is named for its export from `axiskit/core`. */
const FEATURES = readdirSync(new URL("../src/features", import.meta.url)).map((name) => ({
  name,
  code: new RegExp(`^dist/features/${name}/`),
}));

const ANY_ADDON = /^dist\/addons\//;
const PARSER = /^dist\/features\/expressions\/|\/vega-(expression|interpreter)\//;
const CHECKS = /^dist\/(axis|frame)\/checks\b/;
const FLOATING_UI = /\/@floating-ui\//;
const D3_DATES = /\/d3-time(-format)?\//;

const COMPONENTS = ["Axis", "Grid", "AxisTitle", "AxisFrame"];

function mustLack({ name, files }, code, allowed = []) {
  const found = files.filter((file) => code.test(file) && !allowed.includes(file));
  return found.length ? [`${name}: holds ${found.join(", ")}`] : [];
}

const mustHold = ({ name, files }, code) =>
  files.some((file) => code.test(file)) ? [] : [`${name}: no file matches ${code}`];

async function checkEntry(entry) {
  const components = await weighImports(COMPONENTS, entry);
  const everyExport = [...COMPONENTS, ...ADDONS.flatMap(({ names }) => names)];
  const whole = { ...(await weighImports(everyExport, entry)), name: `All of \`${entry}\`` };
  return [
    ...mustLack(components, ANY_ADDON),
    ...mustLack(components, FLOATING_UI),
    ...ADDONS.flatMap(({ code }) => mustHold(whole, code)),
    ...mustLack(whole, CHECKS),
    ...mustHold(await weighImports(COMPONENTS, entry, "development"), CHECKS),
    ...(entry === "axiskit" ? mustHold(components, PARSER) : mustLack(whole, PARSER)),
  ];
}

async function checkFeatures() {
  const plain = [await weighCore("createAxes", []), await weighCore("createFrame", [])];
  const optional = [/^dist\/features\//, ANY_ADDON, PARSER, CHECKS];
  const misses = plain.flatMap((app) => optional.flatMap((code) => mustLack(app, code)));
  for (const { name, code } of FEATURES)
    misses.push(...mustHold(await weighCore("createFrame", [name]), code));
  return misses;
}

const titleOf = ({ names }) =>
  names.includes("Scale") ? "The scale classes" : names.map((name) => `\`${name}\``).join(", ");

async function checkAddons() {
  const withFrame = (names) => weighImports(["AxisFrame", ...names], "axiskit/lite");
  const frame = await withFrame([]);
  const [rows, misses] = [[], []];
  for (const addon of ADDONS) {
    const app = await withFrame(addon.names);
    const others = ADDONS.filter((other) => other !== addon);
    rows.push([titleOf(addon), (app.kB - frame.kB).toFixed(1)]);
    misses.push(
      ...mustHold(app, addon.code),
      ...(addon.names.includes("PlotTooltip") ? mustHold : mustLack)(app, FLOATING_UI),
      ...others.flatMap(({ code }) => mustLack(app, code, BORROWED[addon.names[0]])),
    );
  }
  printTable(["Optional import", "Adds (kB)"], rows);
  return misses;
}

/** d3-time and d3-time-format come with a time scale, so an app has them only if it imports one. */
async function checkDates() {
  const appWith = async (scale, entry) => ({
    name: `\`${scale}\` and the components of \`${entry}\``,
    ...(await weigh(
      `export { ${scale} } from "d3-scale"; export { ${COMPONENTS} } from "${ENTRIES[entry]}";`,
    )),
  });
  const misses = mustHold(await appWith("scaleTime", "axiskit/lite"), D3_DATES);
  for (const entry of Object.keys(ENTRIES))
    misses.push(...mustLack(await appWith("scaleLinear", entry), D3_DATES));
  return misses;
}

/** Prints what each addon adds, and returns a line for each piece of code that is out of place. */
export async function checkShaking() {
  const misses = [...(await checkFeatures()), ...(await checkAddons()), ...(await checkDates())];
  for (const entry of Object.keys(ENTRIES)) misses.push(...(await checkEntry(entry)));
  return misses;
}
