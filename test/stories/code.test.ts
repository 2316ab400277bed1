// @vitest-environment node
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { describeChart } from "../../stories/playground/chart.js";
import { printChart } from "../../stories/playground/code.js";
import { printPasted } from "../../stories/vega/code.js";
import { readSpec } from "../../stories/vega/readSpec.js";
import { pastes, playgroundCases } from "./cases.js";

vi.mock("virtual:playground-props", () => ({ default: [] }));

const files = import.meta.glob("../../stories/*.stories.tsx", { eager: true });

/** Each story's name, and the `source` that its Code tab is given. */
const stories = Object.values(files).flatMap(({ default: meta, ...exported }) =>
  Object.entries(exported).map(([name, story]) => ({
    name: `${meta.title} ${name}`,
    ...(story.parameters?.docs?.source ?? meta.parameters?.docs?.source),
  })),
);

test("every story has code of its own to show, and not what Storybook makes of its elements", () => {
  expect(stories.length).toBeGreaterThan(50);
  expect(stories.filter(({ code, type }) => !code && type !== "code")).toEqual([]);
});

/** The errors in some modules, each alone in a folder, as it would be once pasted. */
function errorsIn(modules: [name: string, code: string][]) {
  const pathOf = (name) =>
    resolve("test/stories", name.replace(/\W+/g, "-"), "pasted.tsx").replaceAll("\\", "/");
  const sources = new Map(modules.map(([name, code]) => [pathOf(name), code]));
  const { config } = ts.readConfigFile("stories/tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("stories"));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  const roots = [...sources.keys(), "node_modules/vite/client.d.ts"];
  const program = ts.createProgram(roots, { ...options, types: [] }, host);
  const errors = [...sources.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  return ts.formatDiagnostics(errors, host);
}

test("the code that is shown compiles by itself", () => {
  const shown = new Map(stories.filter(({ code }) => code).map(({ name, code }) => [code, name]));
  const printed = playgroundCases
    .filter(({ data }) => !data || data === "earthquakes")
    .map((args) => [JSON.stringify(args), printChart(describeChart({ orient: "top", ...args }))]);
  const pasted = pastes.map(([name, text]) => {
    const { frames, theme } = readSpec(text);
    return [name, printPasted(frames, theme)];
  });
  expect(errorsIn([...[...shown].map(([code, name]) => [name, code]), ...printed, ...pasted])).toBe(
    "",
  );
});
