// @vitest-environment node
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import * as axiskit from "axiskit";

const read = (path: string) => readFileSync(path, "utf8");
const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Each tsx block of the docs, as a module that exists only in memory. */
const examples = new Map(
  PAGES.flatMap((page) =>
    [...read(page).matchAll(/```tsx\n(.*?)```/gs)].map(([, code], i) => [
      resolve(`${page}.${i + 1}.tsx`).replaceAll("\\", "/"),
      code,
    ]),
  ),
);

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ["node"],
  paths: { axiskit: [resolve("src/index.ts")] },
};
const host = ts.createCompilerHost(options);
const readFile = host.readFile;
host.readFile = (path) => examples.get(path) ?? readFile(path);
const program = ts.createProgram(
  [...examples.keys(), "test/types/usage.tsx", "test/types/subclasses.tsx"],
  options,
  host,
);
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(resolve("src/index.ts"))!)!,
);

const errorsIn = (paths: string[]) =>
  ts.formatDiagnostics(
    paths
      .map((path) => program.getSourceFile(path))
      .flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]),
    host,
  );

test("types follow the scale", () => expect(errorsIn(["test/types/usage.tsx"])).toBe(""));

test("subclasses and configs of scale classes type-check", () =>
  expect(errorsIn(["test/types/subclasses.tsx"])).toBe(""));

test("the code in the docs compiles", () => {
  expect(examples.size).toBeGreaterThan(10);
  expect(errorsIn([...examples.keys()])).toBe("");
});

test("the reference has every prop, with the description and the default from its type", () => {
  const reference = read("docs/props.md").replace(/ +/g, " ");
  const props = exported
    .filter(({ name }) => /^(AxisProps|AxisFrameProps|FitOptions)$/.test(name))
    .flatMap((symbol) =>
      checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)).getProperties(),
    )
    .filter(
      ({ declarations }) => !declarations?.[0].getSourceFile().fileName.includes("node_modules"),
    );
  const rows = props.map((prop) => {
    const [description, fallback] = [
      prop.getDocumentationComment(checker),
      prop.getJsDocTags().find(({ name }) => name === "default")?.text,
    ].map(ts.displayPartsToString);
    return `| \`${prop.name}\` | ${description} | ${fallback} |`;
  });
  expect(rows.length).toBeGreaterThan(120);
  expect(rows.filter((row) => !reference.includes(row))).toEqual([]);
});

test("the exports are these, and each is a promise to keep", () => {
  expect(Object.keys(axiskit).sort().join(" ")).toBe(
    "Axis AxisError AxisFrame AxisThemeProvider AxisTitle CategoryScale Grid LinearScale LogarithmicScale Scale TimeScale createScale layoutAxis register registry scaleBroken scaleService useAxisFrame useAxisLayout",
  );
  expect(
    exported
      .map(({ name }) => name)
      .filter((name) => !(name in axiskit))
      .sort()
      .join(" "),
  ).toBe(
    "AxisDatum AxisEncode AxisFrameOptions AxisFrameProps AxisItem AxisLayout AxisLayoutProps AxisLine AxisOptions AxisProps AxisScale AxisSummary AxisText AxisTheme AxisTitleProps BrokenScale ChartArea ClassScale FitOptions FrameAxis GridProps MeasureText Orient Plot ScaleConfig ScaleInit ScaleOptions ScaleTick",
  );
});
