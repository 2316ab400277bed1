// Copies a fixture to a folder of its own and installs its dependencies there, as a user would.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, run } from "./commands.js";
import { codeWith, filesOf, firstExample } from "./manual.js";

export const REACT_VERSIONS = ["18.3", "19"];

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The versions that the library is developed with, which are known to run on the oldest Node that it supports. */
const asInRoot = (...names) =>
  Object.fromEntries(
    names.map((name) => [name, manifest.devDependencies[name] ?? manifest.dependencies[name]]),
  );

const runtime = (axiskit, react = REACT_VERSIONS.at(-1)) => ({
  axiskit,
  react,
  "react-dom": react,
  ...asInRoot("d3-scale"),
});

function install(fixture, folder, dependencies, flags = []) {
  cpSync(new URL(fixture, import.meta.url), folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name: "app", private: true, type: "module", dependencies }, null, 2),
  );
  return run(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...flags]);
}

export async function installApp(folder, tarball, react) {
  await install("app", folder, {
    ...runtime(`file:${tarball}`, react),
    ...asInRoot("vite", "@vitejs/plugin-react", "typescript", "@types/d3-scale"),
    ...asInRoot("vitest", "jsdom", "@testing-library/react", "@testing-library/dom"),
    "@types/react": react,
    "@types/react-dom": react,
    "@babel/core": "7",
    "babel-plugin-react-compiler": "1.0.0",
    "react-compiler-runtime": "1.0.0",
  });
  writeFileSync(join(folder, "src/readme.tsx"), firstExample());
}

function writeFiles(folder, files) {
  for (const { title, code } of files) writeFileSync(join(folder, title), code);
}

const guide = () => filesOf("docs/design-system.md");

/** The app of the guide to design systems, with the recipes that go with it. */
export async function installDesignApp(folder, tarball) {
  await install("design", folder, {
    ...runtime(`file:${tarball}`),
    ...asInRoot("vite", "typescript", "@types/d3-scale", "@types/react", "@types/react-dom"),
    ...asInRoot("vitest", "jsdom", "@testing-library/react", "@testing-library/dom"),
    tailwindcss: "4",
    "@tailwindcss/vite": "4",
    recharts: "3",
    "d3-selection": "3",
    "d3-zoom": "3",
    "@types/d3-selection": "3",
    "@types/d3-zoom": "3",
  });
  writeFiles(join(folder, "src"), [
    ...guide(),
    ...filesOf("docs/recipes.md"),
    // A slow transition can be caught halfway on any machine.
    { title: "MovingBars.tsx", code: codeWith("MovingBars").replace("MS = 400", "MS = 8000") },
    { title: "Teams.tsx", code: codeWith("function Teams") },
  ]);
}

export async function installNextApp(folder, tarball) {
  await install("next", folder, {
    ...runtime(`file:${tarball}`),
    ...asInRoot("typescript", "@types/d3-scale", "@types/node", "@types/react"),
    next: "16.5",
    tailwindcss: "4",
    "@tailwindcss/postcss": "4",
  });
  const design = join(folder, "app/design");
  writeFiles(
    design,
    guide().filter(({ title }) => !title.includes(".test.")),
  );
  cpSync(new URL("design/src/Dashboard.tsx", import.meta.url), join(design, "Dashboard.tsx"));
  cpSync(new URL("app/src/App.tsx", import.meta.url), join(folder, "app/App.tsx"));
  writeFileSync(join(folder, "app/readme/Chart.tsx"), `"use client";\n${firstExample()}`);
}

/** An app that builds on Chart.js or under the alias. Some of its packages ask for an older Chart.js. */
async function installAliased(fixture, folder, tarball, packages) {
  const dependencies = {
    ...runtime(`file:${tarball}`),
    ...asInRoot("vite", "chart.js"),
    ...packages,
  };
  await install(fixture, folder, dependencies, ["--legacy-peer-deps"]);
  cpSync(new URL("alias.config.js", import.meta.url), join(folder, "vite.config.js"));
}

export const installTimestack = (folder, tarball) =>
  installAliased("timestack", folder, tarball, { "chartjs-scale-timestack": "1.0.1", luxon: "3" });

export const installPublished = (folder, tarball) =>
  installAliased("published", folder, tarball, {
    "chartjs-chart-box-and-violin-plot": "2.4.0",
    "chartjs-chart-geo": "4.3.6",
    "chartjs-chart-pcp": "4.3.5",
    "chartjs-plugin-hierarchical": "4.4.5",
    "chartjs-plugin-streaming": "2.0.0",
  });

export function installJest(folder, tarball) {
  const asInManual = [...codeWith("jest-environment-jsdom").matchAll(/(\S+)@(\d+)/g)];
  return install("jest", folder, {
    ...runtime(`file:${tarball}`),
    ...asInRoot("@testing-library/react", "@testing-library/dom"),
    ...Object.fromEntries(asInManual.map(([, name, version]) => [name, version])),
  });
}

export async function installFromGit(folder) {
  const { stdout: commit } = await run(root, "git", ["rev-parse", "HEAD"]);
  await install("app", folder, runtime(`git+${pathToFileURL(root.slice(0, -1))}#${commit.trim()}`));
}
