// @vitest-environment node
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import * as axiskit from "axiskit";
import * as chartjs from "axiskit/chartjs";
import * as core from "axiskit/core";
import { examplesOf, PAGES } from "../../docs/examples.js";
import { OPTIONS, propsOf, typeNamed } from "../../docs/readTypes.js";
import { withTables } from "../../docs/reference.js";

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

const options = { ...OPTIONS, types: ["node"] };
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

const except = (names: string[], others: string[]) =>
  names.filter((name) => !others.includes(name));

describe("the reference", () => {
  const page = read("docs/props.md").replaceAll("\r\n", "\n");
  const missingFrom = (text: string, type: ts.Type) =>
    propsOf(program, type)
      .map(({ name }) => name)
      .filter((name) => !text.includes(`\`${name}\``));

  test("has the tables that the types give", () =>
    expect(page, "Run npm run docs:props").toBe(withTables(page, program)));

  test("names every component and each of its props", () => {
    const components = exported
      .filter(({ name }) => name in axiskit && /^[A-Z]/.test(name))
      .flatMap((symbol) =>
        checker
          .getTypeOfSymbol(symbol)
          .getCallSignatures()
          .map(({ parameters }) => [symbol.name, checker.getTypeOfSymbol(parameters[0])] as const),
      );
    expect(components.length).toBeGreaterThan(12);
    for (const [name, props] of components) {
      expect(page).toContain(`\`${name}\``);
      expect(missingFrom(page, props), name).toEqual([]);
    }
  });

  test.each([
    ["The plot", "Plot"],
    ["The layout", "AxisLayout"],
  ])("lists each field under %s", (heading, type) => {
    const section = page.split("\n## ").find((text) => text.startsWith(`${heading}\n`))!;
    const firstColumn = section.match(/^\|.*? \|/gm)!.join();
    expect(missingFrom(firstColumn, typeNamed(program, type))).toEqual([]);
  });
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
