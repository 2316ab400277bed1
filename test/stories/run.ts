import * as axiskit from "axiskit";
import * as d3Scale from "d3-scale";
import type { ComponentType } from "react";
import * as jsxRuntime from "react/jsx-runtime";
import ts from "typescript";
import * as vegaThemes from "vega-themes";

const packages: Record<string, unknown> = {
  axiskit,
  "d3-scale": d3Scale,
  "react/jsx-runtime": jsxRuntime,
  "vega-themes": vegaThemes,
};

/** The component that some printed code exports. */
export function run(code: string): ComponentType {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.ReactJSX },
  });
  const exports = {} as { default: ComponentType };
  new Function("require", "exports", outputText)((name: string) => packages[name], exports);
  return exports.default;
}
