// Examples of the manual, bundled with the packed library and used in a browser.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { readPixels } from "../cross-browser/pixels.js";
import { serve } from "../cross-browser/servers.js";
import { checkAxesShow, visit } from "./browser.js";
import { codeWith, firstExample } from "./manual.js";

const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main></main><script type="module" src="/page.js"></script>';

const MAIN = `
  import { createRoot } from "react-dom/client";
  import * as example from "./example.tsx";
  const [Example] = Object.values(example);
  createRoot(document.querySelector("main")).render(<Example />);`;

/** Draws the component that `code` exports, in a development build, and hands the page to `task`. */
async function visitExample(app, code, task) {
  writeFileSync(join(app, "example.tsx"), code);
  const { outputFiles } = await build({
    stdin: { contents: MAIN, loader: "tsx", resolveDir: app },
    bundle: true,
    jsx: "automatic",
    write: false,
  });
  const { url, stop } = await serve({ "/": PAGE, "/page.js": outputFiles[0].text });
  return visit(url, task).finally(stop);
}

export const checkFirstExample = (app) => visitExample(app, firstExample(), checkAxesShow);

export async function checkTallPng(app) {
  const recipe = codeWith("toDataURL").replace(/height=\{\d+\}/, "width={200} height={40000}");
  const { width, height } = await visitExample(app, recipe, async (page) => {
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: /PNG/ }).click();
    return readPixels(readFileSync(await (await download).path()));
  });
  assert.ok(height > 10_000 && Math.abs(height / width - 200) < 5, `It is ${width} by ${height}.`);
}

const MISSPELT = `
  import { Axis } from "axiskit";
  import { scaleLinear } from "d3-scale";
  console.warn = (message) => (document.title = message);
  export const Chart = () => <svg><Axis scale={scaleLinear([0, 300])} orient="top" numTicks={3} /></svg>;`;

/** A bundler replaces `process.env.NODE_ENV`, and gives the page no `process`. */
export const checkWarnings = (app) =>
  visitExample(app, MISSPELT, (page) =>
    page.waitForFunction(() => /numTicks/.test(document.title)),
  );
