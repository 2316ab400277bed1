import { ownThemes, themes, type Chart } from "./chart";
import marksSource from "./Marks.tsx?raw";
import * as presets from "./presets";
import presetsSource from "./presets.tsx?raw";
import { lines, print, printImport, printScale } from "./print";
import { ownFactories, type ScaleRecipe } from "./scales";
import type { Args } from "./types";

const LONGEST_TAG = 80;
/** The props that take one of the frame's scales. */
const SCALE_PROPS = ["scale", "alignTo", "gridScale"];

const named: Record<string, unknown> = { ...presets, ...themes };
const nameOf = (value: unknown) => Object.keys(named).find((name) => named[name] === value);

const factoriesOf = ({ factory, wraps }: ScaleRecipe): string[] =>
  wraps ? [factory, ...factoriesOf(wraps[0])] : [factory];

const isOwn = (name: string) => name in ownFactories || name in ownThemes;

function printProp([name, value]: [string, unknown]): string {
  if (value === true) return name;
  if (SCALE_PROPS.includes(name)) return `${name}={${value}}`;
  // A string in JSX has no escapes, and reads "&" as the start of an entity.
  if (typeof value === "string" && !/["&\n]/.test(value)) return `${name}="${value}"`;
  const code = print(value, nameOf);
  return `${name}={${name === "crossAt" ? code.replace(/scale: "(\w+)"/, "scale: $1") : code}}`;
}

/** A tag goes on one line if that is short, and else has a line for each prop. */
function printTag(name: string, props: string[], end: ">" | " />"): string[] {
  const whole = `<${name} ${props.join(" ")}${end}`;
  return whole.length <= LONGEST_TAG
    ? [whole]
    : [`<${name}`, ...props.map((prop) => `  ${prop}`), end.trim()];
}

function printFrame({ horizontal, pointer, scales, axes, frame }: Chart): string[] {
  const propsOf = (props: Args) => Object.entries(props).map(printProp);
  const scalesProp = `scales={{ ${Object.keys(scales).join(", ")} }}`;
  const children = [
    ...axes.flatMap((axis) => printTag("Axis", propsOf(axis), " />")),
    `{({ scales }) => <Marks {...scales} rows={rows} ${printProp(["horizontal", horizontal])} />}`,
    ...(pointer ? ["<AxisPointer scale={main} />"] : []),
  ];
  return [
    ...printTag("AxisFrame", [...propsOf(frame), scalesProp], ">"),
    ...children.map((line) => `  ${line}`),
    "</AxisFrame>",
  ];
}

/** A module that draws the chart, data included, so that it runs wherever it is pasted. */
export function printChart(chart: Chart): string {
  const { rows, pointer, scales, axes, frame } = chart;
  const used = [frame, ...axes].flatMap(Object.values).flatMap((value) => nameOf(value) ?? []);
  const definitions = presetsSource
    .trim()
    .split("\n\n")
    .filter((paragraph) => used.some((name) => paragraph.startsWith(`export const ${name}`)));
  const typesIn = (pattern: RegExp) => definitions.join().match(pattern) ?? [];
  const factories = Object.values(scales).flatMap(factoriesOf);
  const types = typesIn(/\bAxis[A-Z]\w+/g).map((type) => `type ${type}`);
  const components = ["Axis", "AxisFrame", ...(pointer ? ["AxisPointer"] : [])];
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
  const scaleLines = Object.entries(scales).map(
    ([name, recipe]) => `const ${name} = ${printScale(recipe)};`,
  );
  const rowLines = rows.map((row) => print(row));
  const helpers = [...definitions, `const rows = [\n${lines(2, rowLines, ",")}\n];`, marksSource];
  return [
    imports.join("\n"),
    scaleLines.join("\n"),
    `export default function Chart() {\n  return (\n${lines(4, printFrame(chart))}\n  );\n}`,
    ...helpers.map((helper) => helper.replace(/^export /m, "")),
  ].join("\n\n");
}
