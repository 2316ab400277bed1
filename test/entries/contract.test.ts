// @vitest-environment node
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import * as axiskit from "axiskit";
import * as chartjs from "axiskit/chartjs";
import * as core from "axiskit/core";
import { examplesOf, PAGES } from "../../docs/examples.js";

const read = (path: string) => readFileSync(path, "utf8");

/** Each tsx block of the docs, as a module that exists only in memory. */
const examples = new Map(
  PAGES.flatMap((page) =>
    examplesOf(page).map(({ code }, i) => [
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
  paths: {
    axiskit: [resolve("src/entries/full.ts")],
    "axiskit/core": [resolve("src/entries/core.ts")],
    "axiskit/lite": [resolve("src/entries/lite.ts")],
    "axiskit/chartjs": [resolve("src/entries/chartjs.ts")],
  },
};
const host = ts.createCompilerHost(options);
const readFile = host.readFile;
host.readFile = (path) => examples.get(path) ?? readFile(path);
const program = ts.createProgram(
  [
    ...examples.keys(),
    resolve("src/entries/lite.ts"),
    "test/types/usage.tsx",
    "test/types/subclasses.tsx",
  ],
  options,
  host,
);
const checker = program.getTypeChecker();
const exportsOf = (entry: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(resolve(entry))!)!);
const exported = exportsOf("src/entries/full.ts");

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

const isOurs = ({ declarations }: ts.Symbol) =>
  !declarations?.[0].getSourceFile().fileName.includes("node_modules");

/** The members of an exported type, without those that React passes on to an element. */
function membersOf(typeName: string) {
  const symbol = checker.getAliasedSymbol(exported.find(({ name }) => name === typeName)!);
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  return (type.isUnion() ? type.types : [type])
    .flatMap((variant) => variant.getProperties())
    .filter(isOurs);
}

const tagOf = (member: ts.Symbol, tag: string) =>
  member.getJsDocTags().find(({ name }) => name === tag);

/** A comment may wrap, and a row of a table may not. */
const onOneLine = (comment?: ts.SymbolDisplayPart[]) =>
  ts.displayPartsToString(comment).replace(/\s*\n\s*/g, " ");

/** The start of each prop's row in a table: its name, its description and its default. */
const rowsOf = (typeName: string) =>
  membersOf(typeName).map((prop) => {
    const description = onOneLine(prop.getDocumentationComment(checker));
    const fallback = onOneLine(tagOf(prop, "default")?.text);
    return `| \`${prop.name}\` | ${description} | ${fallback} |`;
  });

/** An axis of a frame narrows `scale` to a name, which the reference says in a sentence. */
const SCALE_BY_NAME = "| `scale` |  |  |";

const except = (rows: string[], others: string[]) => rows.filter((row) => !others.includes(row));

/** The part of the reference under a heading, with its subsections. */
const section = (heading: string) =>
  read("docs/props.md")
    .replace(/ +/g, " ")
    .split("\n## ")
    .find((text) => text.startsWith(`${heading}\n`)) ?? "";

const rowsUnder = (heading: string) => section(heading).match(/^\| `\w+` \|.*? \|.*? \|/gm) ?? [];

describe("the reference has each prop as its type describes it, and no other", () => {
  test.each<[heading: string, type: string, inherited?: string]>([
    ["`Axis`", "AxisProps"],
    ["`fit` as an object", "FitOptions"],
    ["A marker", "AxisMarker"],
    ["`EndLabels`", "EndLabelsProps", "AxisProps"],
    ["An item of `EndLabels`", "EndLabel"],
    ["`TimeTiers`", "TimeTiersProps", "AxisProps"],
    ["`AxisFrame`", "AxisFrameProps"],
    ["`AxisFrameGroup`", "AxisFrameGroupProps"],
    ["`AxisPointer`", "AxisPointerProps"],
    ["`AxisZoom`", "AxisZoomProps"],
    ["`AxisBrush`", "AxisBrushProps"],
    ["`PolarFrame`", "PolarFrameProps", "AxisFrameProps"],
    ["An axis of `PolarFrame`", "PolarFrameAxis", "AxisProps"],
    ["An axis of `AxisFrame`", "FrameAxis", "AxisProps"],
  ])("under %s", (heading, type, inherited) => {
    const rows = except(rowsOf(type), [SCALE_BY_NAME, ...(inherited ? rowsOf(inherited) : [])]);
    expect(rows).not.toEqual([]);
    expect(rowsUnder(heading).sort()).toEqual([...new Set(rows)].sort());
  });
});

test.each([
  ["The plot", "Plot"],
  ["The layout", "AxisLayout"],
])("the reference lists each field under %s", (heading, type) => {
  const fields = membersOf(type).filter((field) => !tagOf(field, "internal"));
  const listed = section(heading)
    .match(/^\|.*? \|/gm)!
    .join();
  expect(fields.map(({ name }) => name).filter((name) => !listed.includes(`\`${name}\``))).toEqual(
    [],
  );
});

test("the README leads to every page", () =>
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]));

test("every link in the docs leads to a file, and to a heading in it", () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`.*?`/gs, "")
        .matchAll(/\]\((?!https:)([^#)]*)#?(.*?)\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

describe("the exports are these, and each is a promise to keep", () => {
  const list = (names: string[]) => names.sort().join(" ");

  test("values", () =>
    expect(list(Object.keys(axiskit))).toBe(
      "Axis AxisBrush AxisError AxisFrame AxisFrameGroup AxisPointer AxisThemeProvider AxisTitle AxisZoom CategoryScale EndLabels Grid LinearScale LogarithmicScale PlotClip PlotTooltip PolarAxis PolarFrame Scale TimeScale TimeSeriesScale TimeTiers createScale editorialTheme englishWords exportSvg formatFactor formatMoney formatPi formatPower layoutAxis minimalTheme register registry scaleBroken scaleBytes scaleDuration scaleRamp scaleService scientificTheme useAxisFrame useAxisLayout usePlot valueAt withDefaults",
    ));

  test("types", () =>
    expect(list(exported.map(({ name }) => name).filter((name) => !(name in axiskit)))).toBe(
      "AxisBrushProps AxisDatum AxisEncode AxisFrameGroupProps AxisFrameOptions AxisFrameProps AxisItem AxisLayout AxisLayoutProps AxisLine AxisMarker AxisOptions AxisPointerProps AxisProps AxisScale AxisSummary AxisText AxisTheme AxisTitleProps AxisZoomProps BrokenScale ChartArea ClassScale EndLabel EndLabelsProps FitOptions FrameAxis FrameProps FrameScales GridProps MeasureText Orient Plot PolarAxisProps PolarFrameAxis PolarFrameProps PolarPlot RampScale ScaleConfig ScaleInit ScaleOptions ScaleTick TimeTiersProps UnitScale",
    ));

  test("axiskit/lite has the same", () =>
    expect(list(exportsOf("src/entries/lite.ts").map(({ name }) => name))).toBe(
      list(exported.map(({ name }) => name)),
    ));

  test("axiskit/core has the same but for what is made of features, and has those", () => {
    const only = (entry: object, other: object) =>
      list(except(Object.keys(entry), Object.keys(other)));
    expect(only(core, axiskit)).toBe(
      "convert createAxes createFrame expressions fit groups interaction locales markers nice richText transitions",
    );
    expect(only(axiskit, core)).toBe(
      "Axis AxisFrame AxisTitle Grid PolarAxis PolarFrame layoutAxis useAxisFrame useAxisLayout",
    );
  });

  test("axiskit/chartjs", () =>
    expect(list(Object.keys(chartjs))).toBe(
      list(
        `CategoryScale Chart LinearScale LinearScaleBase LogarithmicScale RadialLinearScale Scale Ticks TimeScale
        TimeSeriesScale canvasHelpers default defaults helpers registerables registry scaleService scales
        Animation Animations ArcElement BarController BarElement BasePlatform BasicPlatform BubbleController Colors
        DatasetController Decimation DomPlatform DoughnutController Element Filler Interaction Legend LineController
        LineElement PieController PointElement PolarAreaController RadarController ScatterController SubTitle Title
        Tooltip _adapters animator controllers elements layouts pluginService plugins`.split(/\s+/),
      ),
    ));
});
