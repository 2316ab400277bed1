import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Imports point one way: a folder may run code only from those after it. Types may come from anywhere. */
const LAYERS = [
  ["components"],
  ["hooks"],
  ["chartjs", "special"],
  ["frame"],
  ["layout"],
  ["marks", "checks"],
  ["options", "expression"],
  ["encode"],
  ["labels"],
  ["ticks"],
  ["scales"],
  ["text", "format"],
  ["time"],
  ["shared"],
];

const layerRules = LAYERS.map((folders, depth) => ({
  files: folders.map((folder) => `src/${folder}/**`),
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [
          ...LAYERS.slice(0, depth)
            .flat()
            .map((above) => ({
              regex: `^(\\.\\./)+${above}/`,
              message: "Imports point one way: see docs/architecture.md.",
              allowTypeImports: true,
            })),
          ...(depth > 1
            ? [
                {
                  regex: "^react",
                  message: "Only components and hooks run React.",
                  allowTypeImports: true,
                },
              ]
            : []),
        ],
      },
    ],
    ...(depth > 1 && { "no-restricted-globals": ["error", "window", "document"] }),
  },
}));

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
    },
  },
  layerRules,
);
