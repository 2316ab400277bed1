import { themes, type Chart } from "./chart";
import marksSource from "./Marks.tsx?raw";
import * as presets from "./presets";
import presetsSource from "./presets.tsx?raw";
import type { ScaleRecipe } from "./scales";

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

const printScale = ({ factory, calls }: ScaleRecipe) =>
  `${factory}()${calls.map(([method, ...parameters]) => `.${method}(${parameters.map(print).join(", ")})`).join("")}`;

const printAttribute = ([name, value]: [string, unknown]) =>
  typeof value === "string" ? `${name}="${value}"` : `${name}={${print(value)}}`;

const lines = (indent: number, items: string[], end = "") =>
  items.map((item) => " ".repeat(indent) + item + end).join("\n");

function printImport(names: string[], from: string, keyword = "import"): string[] {
  return names.length
    ? [`${keyword} { ${[...new Set(names)].sort().join(", ")} } from "${from}";`]
    : [];
}

/** A module that draws the chart, data included, so that it runs wherever it is pasted. */
export function printChart({ rows, horizontal, scales, axes, frame, page }: Chart): string {
  const used = [frame, ...axes].flatMap(Object.values).flatMap((value) => nameOf(value) ?? []);
  const definitions = presetsSource
    .trim()
    .split("\n\n")
    .filter((paragraph) => used.some((name) => paragraph.startsWith(`export const ${name}`)));
  const typesIn = (pattern: RegExp) => definitions.join().match(pattern) ?? [];
  const imports = [
    ...printImport(
      ["AxisFrame", ...typesIn(/\bAxis[A-Z]\w+/g).map((type) => `type ${type}`)],
      "axiskit",
    ),
    ...printImport(
      Object.values(scales).map(({ factory }) => factory),
      "d3-scale",
    ),
    ...printImport(typesIn(/\bReactElement\b/g), "react", "import type"),
    ...printImport(
      used.filter((name) => name in themes),
      "vega-themes",
    ),
  ];
  const component = `export default function Chart() {
  return (
    <AxisFrame
${lines(6, Object.entries({ ...frame, style: page }).map(printAttribute))}
      scales={scales}
      axes={[
${lines(8, axes.map(print), ",")}
      ]}
    >
      {(plot) => <Marks scales={plot.scales} rows={rows} horizontal={${horizontal}} />}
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
