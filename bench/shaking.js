// Whether an app's bundle holds the code that it imports, and no other.
// Code is also looked for where it must be, because what has moved would otherwise pass unseen.
import { printTable } from "./figures.js";
import { ENTRIES, weighCore, weighImports } from "./weigh.js";

const SCALE_CLASSES = [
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
];

const optional = (name, code) => ({ title: `\`${name}\``, names: [name], code });

/** The exports that only those who import them may pay for, and the files that are theirs alone. */
const OPTIONAL = [
  { title: "The scale classes", names: SCALE_CLASSES, code: /^dist\/chartjs\// },
  // `TimeTiers` measures its cells with `cuts.js`.
  optional("scaleBroken", /^dist\/special\/breaks\/(?!cuts)/),
  optional("scaleBytes", /\/scaleBytes\.js$/),
  optional("scaleDuration", /\/(scaleDuration|durationFormat)\.js$/),
  optional("scaleRamp", /^dist\/(special|components)\/ramp\//),
  optional("formatFactor", /\/(formatFactor|factor|placeFactor)\.js$/),
  optional("formatPi", /\/formatPi\.js$/),
  optional("formatPower", /\/formatPower\.js$/),
  optional("AxisPointer", /^dist\/gestures\/pointer\//),
  optional("AxisZoom", /^dist\/gestures\/zoom\//),
  optional("AxisBrush", /^dist\/gestures\/brush\//),
  optional("AxisFrameGroup", /\/(AxisFrameGroup|frameSharing)\.js$/),
  optional("PlotClip", /\/PlotClip\.js$/),
  optional("exportSvg", /^dist\/components\/export\//),
  optional("minimalTheme", /\/minimalTheme\.js$/),
  optional("editorialTheme", /\/editorialTheme\.js$/),
  optional("scientificTheme", /\/scientificTheme\.js$/),
  optional("EndLabels", /\/EndLabels\.js$|\/endLabels\//),
  optional("TimeTiers", /\/TimeTiers\.js$|\/timeTiers\//),
  optional("PolarFrame", /^dist\/polar\/|\/(use)?PolarFrame\.js$/),
  optional("PolarAxis", /\/PolarAxis\.js$/),
];

/** The features of `axiskit/core`, and the files that are theirs. */
const FEATURES = Object.entries({
  fit: /^dist\/layout\/fit\//,
  nice: /^dist\/frame\/nice|\/enclosures\.js$/,
  markers: /\/[mM]arker/,
  groups: /^dist\/(layout\/groups|labels\/runs)/,
  interaction: /^dist\/components\/interaction\/|\/use(Hover\w*|RovingFocus)\.js$/,
  locales: /^dist\/format\/(phrases|tagDates|tagNumbers|week)\.js$/,
  transitions: /\/(transition|transitionsFeature|useAnimatedLayout)\.js$/,
  convert: /\/convertFeature\.js$/,
  richText: /\/(richTextFeature|markup)\.js$/,
  expressions: /^dist\/expression\//,
}).map(([name, code]) => optional(name, code));

const SHARED_BY_OPTIONAL = { title: "optional code", code: /^dist\/(gestures|special)\// };
const PARSER = {
  title: "the expression parser",
  code: /^dist\/expression\/|\/vega-(expression|interpreter)\//,
};
const CHECKS = { title: "the checks for development", code: /^dist\/checks\// };

const CORE = ["Axis", "Grid", "AxisTitle", "AxisFrame"];
const namesOf = (features) => features.flatMap(({ names }) => names);

function mustLack(bundle, { title, code }, name = bundle.name) {
  const found = bundle.files.filter((file) => code.test(file));
  return found.length ? [`${name}: holds ${title} (${found.join(", ")})`] : [];
}

const mustHold = ({ name, files }, { title, code }) =>
  files.some((file) => code.test(file)) ? [] : [`${name}: no file of ${title} matches ${code}`];

async function checkEntry(entry) {
  const core = await weighImports(CORE, entry);
  const whole = await weighImports([...CORE, ...namesOf(OPTIONAL)], entry);
  const misses = [
    ...[...OPTIONAL, SHARED_BY_OPTIONAL].flatMap((feature) => mustLack(core, feature)),
    ...OPTIONAL.flatMap((feature) => mustHold(whole, feature)),
    ...mustLack(whole, CHECKS, `${entry} in production`),
    ...mustHold(await weighImports(CORE, entry, "development"), CHECKS),
  ];
  const parser = entry === "axiskit" ? mustHold(core, PARSER) : mustLack(whole, PARSER, entry);
  return [...misses, ...parser];
}

async function checkCore() {
  const plain = await weighCore("createAxes", []);
  const whole = await weighCore("createFrame", namesOf(FEATURES));
  const others = [...FEATURES, ...OPTIONAL, SHARED_BY_OPTIONAL, PARSER, CHECKS];
  return [
    ...others.flatMap((feature) => mustLack(plain, feature)),
    ...FEATURES.flatMap((feature) => mustHold(whole, feature)),
  ];
}

/** Prints what each optional export adds, and returns a line for each piece of code that is out of place. */
export async function checkShaking() {
  const [rows, misses] = [[], await checkCore()];
  for (const entry of Object.keys(ENTRIES)) misses.push(...(await checkEntry(entry)));

  const withFrame = (names) => weighImports(["AxisFrame", ...names], "axiskit/lite");
  const frame = await withFrame([]);
  for (const feature of OPTIONAL) {
    const bundle = await withFrame(feature.names);
    rows.push([feature.title, (bundle.kB - frame.kB).toFixed(1)]);
    const others = OPTIONAL.filter((other) => other !== feature);
    misses.push(
      ...mustHold(bundle, feature),
      ...others.flatMap((other) => mustLack(bundle, other)),
    );
  }
  printTable(["Optional import", "Adds (kB)"], rows);
  return misses;
}
