import { themes, type Chart } from "./chart";
import marksSource from "./Marks.tsx?raw";
import * as presets from "./presets";
import presetsSource from "./presets.tsx?raw";
import { ownFactories, type ScaleRecipe } from "./scales";
import type { Args } from "./types";

const LONGEST_AXIS = 70;

const named: Record<string, unknown> = { ...presets, ...themes };
const nameOf = (value: unknown) => Object.keys(named).find((name) => named[name] === value);

function print(value: unknown): string {
  const name = nameOf(value);
  if (name) return name;
  if (value instanceof Date) return `new Date("${value.toISOString()}")`;
  if (Array.isArray(value)) return `[${value.map(print).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const printKey = (key: string) => (/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key));
  return `{ ${Object.entries(value)
    .map(([key, entry]) => `${printKey(key)}: ${print(entry)}`)
    .join(", ")} }`;
}

const printCall = ([method, ...parameters]: ScaleRecipe["calls"][number]) =>
  `.${method}(${parameters.map(print).join(", ")})`;

function printScale({ factory, wraps, calls }: ScaleRecipe): string {
  const parameters = wraps ? [printScale(wraps[0]), ...wraps.slice(1).map(print)] : [];
  return `${factory}(${parameters.join(", ")})${calls.map(printCall).join("")}`;
}

const factoriesOf = ({ factory, wraps }: ScaleRecipe): string[] =>
  wraps ? [factory, ...factoriesOf(wraps[0])] : [factory];

const isOwn = (name: string) => name in ownFactories || name === "minimalTheme";

const printAttribute = ([name, value]: [string, unknown]) =>
  typeof value === "string" ? `${name}="${value}"` : `${name}={${print(value)}}`;

const lines = (indent: number, items: string[], end = "") =>
  items.map((item) => " ".repeat(indent) + item + end).join("\n");

/** An axis goes on one line if that is short, and else has a line for each prop. */
function printAxis(axis: Args): string[] {
  const whole = print(axis);
  if (whole.length <= LONGEST_AXIS) return [`${whole},`];
  return ["{", ...Object.entries(axis).map(([name, value]) => `  ${name}: ${print(value)},`), "},"];
}

function printImport(names: string[], from: string, keyword = "import"): string[] {
  return names.length
    ? [`${keyword} { ${[...new Set(names)].sort().join(", ")} } from "${from}";`]
    : [];
}

/** A module that draws the chart, data included, so that it runs wherever it is pasted. */
export function printChart({
  rows,
  horizontal,
  pointer,
  scales,
  axes,
  frame,
  page,
}: Chart): string {
  const used = [frame, ...axes].flatMap(Object.values).flatMap((value) => nameOf(value) ?? []);
  const definitions = presetsSource
    .trim()
    .split("\n\n")
    .filter((paragraph) => used.some((name) => paragraph.startsWith(`export const ${name}`)));
  const typesIn = (pattern: RegExp) => definitions.join().match(pattern) ?? [];
  const factories = Object.values(scales).flatMap(factoriesOf);
  const types = typesIn(/\bAxis[A-Z]\w+/g).map((type) => `type ${type}`);
  const components = pointer ? ["AxisFrame", "AxisPointer"] : ["AxisFrame"];
  const imports = [
    ...printImport([...components, ...[...factories, ...used].filter(isOwn), ...types], "axiskit"),
    ...printImport(
      factories.filter((name) => !isOwn(name)),
      "d3-scale",
    ),
    ...printImport(typesIn(/\bReactElement\b/g), "react", "import type"),
    ...printImport(
      used.filter((name) => name in themes && !isOwn(name)),
      "vega-themes",
    ),
  ];
  const marks = `<Marks scales={plot.scales} rows={rows} horizontal={${horizontal}} />`;
  const withPointer = ["<>", `  ${marks}`, '  <AxisPointer scale="main" />', "</>"];
  const content = pointer ? `(\n${lines(8, withPointer)}\n      )` : marks;
  const component = `export default function Chart() {
  return (
    <AxisFrame
${lines(6, Object.entries({ ...frame, style: page }).map(printAttribute))}
      scales={scales}
      axes={[
${lines(8, axes.flatMap(printAxis))}
      ]}
    >
      {(plot) => ${content}}
    </AxisFrame>
  );
}`;
  const scaleEntries = Object.entries(scales).map(
    ([name, recipe]) => `${name}: ${printScale(recipe)}`,
  );
  const helpers = [
    ...definitions,
    `const scales = {\n${lines(2, scaleEntries, ",")}\n};`,
    `const rows = [\n${lines(2, rows.map(print), ",")}\n];`,
    marksSource,
  ];
  return [
    imports.join("\n"),
    component,
    ...helpers.map((helper) => helper.replace(/^export /m, "")),
  ].join("\n\n");
}
