import * as axiskit from "axiskit";
import * as d3Scale from "d3-scale";
import type { ComponentType } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as jsxRuntime from "react/jsx-runtime";
import ts from "typescript";
import * as vegaThemes from "vega-themes";
import { describe, expect, test } from "vitest";
import { readProps } from "../../.storybook/playgroundProps.js";
import { describeChart, presetsFor } from "../../stories/playground/chart.js";
import { printChart } from "../../stories/playground/code.js";
import { createControls } from "../../stories/playground/controls.js";
import { datasets } from "../../stories/playground/datasets.js";
import { markerSamples } from "../../stories/playground/markers.js";
import { Preview } from "../../stories/playground/Preview.js";
import { scaleTypes } from "../../stories/playground/scales.js";
import type { Args } from "../../stories/playground/types.js";

const packages: Record<string, unknown> = {
  axiskit,
  "d3-scale": d3Scale,
  "react/jsx-runtime": jsxRuntime,
  "vega-themes": vegaThemes,
};

function run(code: string): ComponentType {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.ReactJSX },
  });
  const exports = {} as { default: ComponentType };
  new Function("require", "exports", outputText)((name: string) => packages[name], exports);
  return exports.default;
}

describe("the copied code draws what the playground shows", () => {
  const cases: Args[] = [
    ...Object.keys(datasets).flatMap((data) =>
      Object.keys(scaleTypes).map((scale) => ({ data, scale })),
    ),
    ...Object.entries(presetsFor).flatMap(([prop, names]) =>
      names.map((name) => ({ scale: "band", [prop]: name })),
    ),
    ...Object.keys(markerSamples).flatMap((markers) =>
      ["linear", "utc", "band"].map((scale) => ({ scale, markers })),
    ),
    { theme: "minimalTheme", scale: "utc", nice: true, pointer: true, "fit centerPeriods": true },
    { theme: "dark", orient: "right", title: 'A "quoted" {title}', gridDash: [6, 3], grid: true },
    {
      page: "dark",
      scale: "utc",
      locale: "de-DE",
      timeZone: "Asia/Tokyo",
      padding: 20,
      signals: { "a name": 1 },
    },
    {
      orient: "left",
      alignTo: "reference",
      gridScale: "measure",
      crossAt: { scale: "measure", value: 5 },
    },
  ];
  test.each(cases)("with %j", (args) => {
    const chart = describeChart({ orient: "bottom", width: 600, height: 300, ...args });
    const Pasted = run(printChart(chart));
    expect(renderToStaticMarkup(<Pasted />)).toBe(renderToStaticMarkup(<Preview chart={chart} />));
  });
});

test("the options of fit become its object, unless it is off", () => {
  const axisWith = (fit: boolean) => describeChart({ fit, "fit centerPeriods": true }).axes[0];
  expect(axisWith(true).fit).toEqual({ centerPeriods: true });
  expect(axisWith(false).fit).toBe(false);
  expect(axisWith(true)).not.toHaveProperty("fit centerPeriods");
});

test("every prop has a described control, grouped by part", async () => {
  const props = await readProps();
  const controls = createControls(props);
  expect(props.length).toBeGreaterThan(100);
  expect(
    props.filter(({ name }) => !controls[name]?.control || !controls[name].description),
  ).toEqual([]);
  expect(controls).toMatchObject({
    alignTo: { control: "select" },
    nice: { control: "boolean", table: { category: "Chart" } },
    width: { control: "number" },
    markers: { control: "select" },
    "fit centerPeriods": { control: "boolean", table: { category: "Fitting" } },
    domainColor: { control: "color", table: { category: "Domain line" } },
    labelAlign: {
      options: expect.arrayContaining(["left", "center", "right"]),
      table: { category: "Labels" },
    },
    minorTickSize: { control: "number", table: { category: "Minor ticks and grid" } },
  });
  expect(controls).not.toHaveProperty("onClick");
});
