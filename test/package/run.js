// Packs the library and uses it from real apps outside the checkout.
// Usage: node test/package/run.js [--all] [--only REGEX] [--keep] [--shots FOLDER]
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { check, summarize } from "../cross-browser/report.js";
import { root, run, runSilently, runTool } from "./commands.js";
import { buildDesignApp, guideChecks } from "./design.js";
import { checkFirstExample, checkTallPng, checkWarnings } from "./examples.js";
import { checkImportMap } from "./importMap.js";
import {
  installApp,
  installDesignApp,
  installFromGit,
  installJest,
  installNextApp,
  installPublished,
  installTimestack,
  REACT_VERSIONS,
} from "./install.js";
import { checkJest } from "./jest.js";
import { checkLiteBundle } from "./lite.js";
import { checkNextApp, startNextApp } from "./next.js";
import { checkPublished } from "./published.js";
import { recipeChecks } from "./recipes.js";
import { checkSourceMaps } from "./sourceMaps.js";
import { checkRsvgDrawing, checkStandaloneSvg } from "./svg.js";
import { checkTimestack } from "./timestack.js";
import { buildViteApp, checkDevServer, checkUnderCsp } from "./vite.js";

const { values: options } = parseArgs({
  options: {
    all: { type: "boolean" },
    only: { type: "string", default: "" },
    keep: { type: "boolean" },
    shots: { type: "string" },
  },
});
const work = mkdtempSync(join(tmpdir(), "axiskit-package-"));
const tarball = () =>
  join(
    work,
    readdirSync(work).find((name) => name.endsWith(".tgz")),
  );

async function checkTarball() {
  await check("publint finds nothing", () =>
    runTool(root, "publint", ["run", tarball(), "--strict"]),
  );
  await check("every entry has types, under every resolution", () =>
    runTool(root, "attw", [tarball(), "--ignore-rules", "cjs-resolves-to-esm"]),
  );
}

/** What does not depend on React's version. */
async function checkBundles(app) {
  await check("axiskit/lite bundles no parser, and neither entry a scale class or a check", () =>
    checkLiteBundle(app),
  );
  await check("a development bundle warns", () => checkWarnings(app));
  await check("a stack trace leads to the TypeScript source", () => checkSourceMaps(app));
  await check("the PNG recipe saves a frame 40,000 px high", () => checkTallPng(app));
}

async function checkApp(react) {
  const app = join(work, `react-${react}`);
  const checkHere = (name, body) => check(`React ${react}: ${name}`, body);
  if (!(await checkHere("the tarball installs", () => installApp(app, tarball(), react)))) return;

  const isNewest = react === REACT_VERSIONS.at(-1);
  const checkTypes = (module, resolution) =>
    checkHere(`strict TypeScript under ${resolution}`, () =>
      runTool(app, "tsc", ["--module", module, "--moduleResolution", resolution]),
    );
  // Each resolution is tried once: an app on the older React is the likelier to have the oldest.
  await checkTypes("esnext", isNewest ? "bundler" : "node10");
  if (isNewest) await checkTypes("nodenext", "nodenext");
  await checkHere("Vitest and jsdom find the axis, silently", () =>
    runTool(app, "vitest", ["run"]),
  );
  await checkHere("a Node script writes a standalone SVG", () => checkStandaloneSvg(app));
  await checkHere(
    "axiskit/lite draws beside the full entry, and shares its themes and registry",
    () => runSilently(app, process.execPath, ["lite.js"]),
  );
  await checkHere("the README's first example draws, silently", () => checkFirstExample(app));
  await checkHere("a page with an import map and no bundler draws", () => checkImportMap(app));
  if (isNewest) await checkBundles(app);
  if (options.all)
    await checkHere("rsvg-convert draws that SVG as the browser does", () => checkRsvgDrawing(app));
  await checkHere("Vite's dev server, with StrictMode and the React Compiler", () =>
    checkDevServer(app),
  );
  // Only a development build reports every hydration mismatch.
  for (const mode of ["development", "production"]) {
    if (!(await checkHere(`Vite makes a ${mode} build`, () => buildViteApp(app, mode)))) continue;
    await checkHere(`${mode} build under a strict CSP, rendered in the browser`, () =>
      checkUnderCsp(app, { hydrated: false }),
    );
    await checkHere(`${mode} build under a strict CSP, rendered on a server and hydrated`, () =>
      checkUnderCsp(app, { hydrated: true }),
    );
  }
}

const checkGitUrl = () =>
  check("the last commit installs from a git URL, and draws", async () => {
    const app = join(work, "git");
    await installFromGit(app);
    await runSilently(app, process.execPath, ["write-svg.js"]);
  });

async function checkDesignApp() {
  const app = join(work, "design");
  const checkHere = (name, body) => check(`design system: ${name}`, body);
  if (!(await checkHere("the tarball installs", () => installDesignApp(app, tarball())))) return;
  await checkHere("strict TypeScript writes its declarations", () => runTool(app, "tsc", []));
  await checkHere("the guide's test passes", () => runTool(app, "vitest", ["run"]));
  let site;
  if (!(await checkHere("Vite builds it", async () => (site = await buildDesignApp(app))))) return;
  for (const [name, body] of Object.entries({ ...guideChecks, ...recipeChecks }))
    await checkHere(name, () => body(site.url, options.shots));
  site.stop();
}

async function checkNext() {
  const app = join(work, "next");
  if (!(await check("Next.js: the tarball installs", () => installNextApp(app, tarball())))) return;
  let site;
  if (!(await check("Next.js: it builds", async () => (site = await startNextApp(app))))) return;
  await check("Next.js: the app and the README's example are served, and hydrate silently", () =>
    checkNextApp(site.url),
  );
  for (const [name, body] of Object.entries(guideChecks))
    await check(`Next.js: ${name}`, () => body(site.url));
  site.stop();
}

async function checkAlias() {
  const app = join(work, "timestack");
  if (await check("timestack: the tarball installs", () => installTimestack(app, tarball())))
    await check("timestack: under the alias, it picks the ticks that it picks in Chart.js", () =>
      checkTimestack(app),
    );
}

async function checkPackages() {
  const app = join(work, "published");
  if (await check("published: the tarball installs", () => installPublished(app, tarball())))
    await check("published: under the alias, they load, and legends look as in Chart.js", () =>
      checkPublished(app),
    );
}

async function checkJestApp() {
  const app = join(work, "jest");
  if (await check("Jest: the tarball installs", () => installJest(app, tarball())))
    await check("Jest: set up as the manual says, it finds the axis", () => checkJest(app));
}

const sections = {
  tarball: checkTarball,
  ...Object.fromEntries(REACT_VERSIONS.map((react) => [`react-${react}`, () => checkApp(react)])),
  design: checkDesignApp,
  jest: checkJestApp,
  timestack: checkAlias,
  published: checkPackages,
  git: checkGitUrl,
  ...(options.all && { next: checkNext }),
};

if (
  await check("the library builds and packs", () =>
    run(root, "npm", ["pack", "--pack-destination", work]),
  )
) {
  const chosen = Object.keys(sections).filter((name) => new RegExp(options.only).test(name));
  if (!chosen.length)
    throw new Error(`--only matches none of ${Object.keys(sections).join(", ")}.`);
  for (const name of chosen) await sections[name]();
}
if (options.keep) console.log(`The apps are in ${work}`);
else rmSync(work, { recursive: true });
summarize();
