import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Imports point one way, types included: a folder imports only from the rows below its own. */
const LAYERS = [
  ["entries"],
  ["gestures"],
  ["components"],
  ["hooks"],
  ["chartjs", "special", "polar"],
  ["frame"],
  ["layout"],
  ["marks", "checks"],
  ["options", "expression"],
  ["encode"],
  ["labels"],
  ["ticks"],
  ["scales"],
  ["text"],
  ["format"],
  ["time"],
  ["shared"],
];

/** The same within a folder. Its own files come first, and its subfolders below them. */
const SUBLAYERS = {
  layout: [["endLabels"], ["markers"], ["fit"], ["parts"]],
  chartjs: [
    ["standIns"],
    ["registry"],
    ["svg"],
    ["bridge"],
    ["older"],
    ["builtins"],
    ["base"],
    ["data"],
    ["chart"],
    ["canvas"],
  ],
};

/** Only these run React or touch the DOM. */
const PAINTERS = ["entries", "gestures", "components", "hooks", "chartjs/svg"];

const message = "Imports point one way: see docs/architecture.md.";
const notBelow = (rows, depth, own) =>
  rows
    .slice(0, depth + 1)
    .flat()
    .filter((folder) => folder !== own);
const refusing = (folders) =>
  folders.map((folder) => ({ regex: `^(\\.\\./)+${folder}/`, message }));

function layerRule(files, folder, patterns) {
  const isPure = !PAINTERS.includes(folder);
  const react = { regex: "^react", message: "Layout runs no React.", allowTypeImports: true };
  const rules = {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      { patterns: isPure ? [...patterns, react] : patterns },
    ],
    ...(isPure && { "no-restricted-globals": ["error", "window", "document"] }),
  };
  return { files: [files], rules };
}

const layerRules = LAYERS.flatMap((row, depth) =>
  row.flatMap((folder) => {
    const outer = refusing(notBelow(LAYERS, depth, folder));
    const ownFiles = { regex: "^\\.\\./\\w+\\.js$", message };
    const inner = (SUBLAYERS[folder] ?? []).flatMap(([subfolder], i, rows) =>
      layerRule(`src/${folder}/${subfolder}/**`, `${folder}/${subfolder}`, [
        ...outer,
        ownFiles,
        ...refusing(notBelow(rows, i, subfolder)),
      ]),
    );
    return [layerRule(`src/${folder}/**`, folder, outer), ...inner];
  }),
);

export default defineConfig(
  globalIgnores(["dist", "storybook-static", "**/node_modules"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    files: ["**/*.{js,mjs,jsx}"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-nested-ternary": "error",
      complexity: ["error", 15],
    },
  },
  layerRules,
);
