import { readdirSync, readFileSync } from "node:fs";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** A folder imports only from those after it in this list, types included. */
const FOLDERS = ["entries", "addons", "features", "react", "frame", "axis", "base"];

/** These hold layout alone, so none of their files may run React or touch the DOM. */
const LAYOUT_FOLDERS = ["frame", "axis", "base"];

/** These hold both. A file is layout unless it ends in .tsx or begins with "use client". */
const MIXED_FOLDERS = ["addons", "features"];

const src = new URL("src/", import.meta.url);
const clientModules = readdirSync(src, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"))
  .filter((path) => readFileSync(new URL(path, src), "utf8").startsWith('"use client"'))
  .map((path) => `src/${path}`);

const importsPointDown = FOLDERS.slice(1).map((folder, i) => {
  const above = FOLDERS.slice(0, i + 1).join("|");
  // One "../" for each level, so that src/react/frame is not mistaken for src/frame.
  return [1, 2, 3, 4].map((depth) => ({
    files: [`src/${folder}/${"*/".repeat(depth - 1)}*.{ts,tsx}`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./){${depth}}(${above})/`,
              message: `Imports point down: ${FOLDERS.join(" > ")}.`,
            },
          ],
        },
      ],
    },
  }));
});

const message = 'Layout knows neither React nor the DOM. Use a .tsx file or a "use client" module.';
const layoutRules = {
  "@typescript-eslint/no-restricted-imports": [
    "error",
    // A prop may have the type ReactNode, which costs nothing at run time.
    { patterns: [{ regex: "^react", message, allowTypeImports: true }] },
  ],
  "no-restricted-globals": [
    "error",
    ...["window", "document", "navigator", "getComputedStyle"].map((name) => ({ name, message })),
  ],
};

const layoutIsPure = [
  { files: LAYOUT_FOLDERS.map((folder) => `src/${folder}/**`), rules: layoutRules },
  {
    files: MIXED_FOLDERS.map((folder) => `src/${folder}/**/*.ts`),
    // Export has no layout: all that it does is read a chart in the page.
    ignores: [...clientModules, "src/addons/export/**"],
    rules: layoutRules,
  },
];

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
      // A lower folder may declare an interface for a feature to fill in.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
      complexity: ["error", 15],
    },
  },
  {
    files: ["src/**"],
    // An interface that merges into `AxisOptions<Value>` must name `Value`, used or not, and so
    // must those that merge into `FrameOptions<Scales>` and `ScaleClasses<Config>`.
    rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^(Value|Scales|Config)$" }] },
  },
  importsPointDown,
  layoutIsPure,
);
