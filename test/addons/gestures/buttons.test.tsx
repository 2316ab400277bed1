import { fireEvent, render, screen } from "@testing-library/react";
import * as d3Scale from "d3-scale";
import { readFileSync } from "node:fs";
import * as react from "react";
import * as jsxRuntime from "react/jsx-runtime";
import ts from "typescript";
import { expect, test } from "vitest";
import * as axiskit from "axiskit";

const MODULES = { axiskit, react, "d3-scale": d3Scale, "react/jsx-runtime": jsxRuntime };

/** The component of the manual's recipe, as it is printed there. */
function loadRecipe() {
  const page = readFileSync("docs/interaction.md", "utf8");
  const code = page.split(/```(?:tsx)?/).find((block) => block.includes("function WithButtons"))!;
  const compilerOptions = { module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.ReactJSX };
  const { outputText } = ts.transpileModule(code, { compilerOptions, fileName: "recipe.tsx" });
  const exports = {} as { WithButtons: react.FC };
  new Function("require", "exports", outputText)(
    (name: keyof typeof MODULES) => MODULES[name],
    exports,
  );
  return exports.WithButtons;
}

test("the manual's buttons zoom and pan by clicks alone, within the limits", () => {
  const WithButtons = loadRecipe();
  render(<WithButtons />);
  const ranges = ["Left", "Zoom in", "Right", "Right", "Right", "Zoom out"].map((name) => {
    fireEvent.click(screen.getByRole("button", { name }));
    return screen.getByRole("slider").ariaValueText;
  });
  expect(ranges).toEqual([
    "0 to 100",
    "25 to 75",
    "37.5 to 87.5",
    "50 to 100",
    "50 to 100",
    "0 to 100",
  ]);
});
