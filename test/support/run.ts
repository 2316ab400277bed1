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

/** What a module of TSX exports. `replaced` gives it other packages under the usual names. */
export function exportsOf(code: string, replaced = {}) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.ReactJSX },
  });
  const exports = {};
  const require = (name: string) => replaced[name] ?? packages[name];
  new Function("require", "exports", outputText)(require, exports);
  return exports;
}

/** The component that some printed code exports. */
export const run = (code: string): ComponentType => exportsOf(code).default;
