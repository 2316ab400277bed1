// Published packages that hold more than scales, unchanged: on Chart.js and under the alias, in one page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { serve } from "../cross-browser/servers.js";
import { visit } from "./browser.js";
import { runTool } from "./commands.js";
import { legends } from "./published/cases.js";

const LIBRARIES = ["chartjs", "axiskit"];
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<style>canvas, svg { display: block }</style>
<div id="theirs"></div><div id="ours"></div><div id="others"></div>
${LIBRARIES.map((library) => `<script type="module" src="/${library}.js"></script>`).join("")}`;

/** Labels and lines are grey, and each library has its own. What a class itself paints is blue. */
const isBlue = ([red, , blue]) => blue - red > 40;
const TOLERANCE = 24;

/** How many pixels are blue in either picture, and how many of those differ. */
function compare(...pictures) {
  const [a, b] = pictures.map((picture) => PNG.sync.read(picture).data);
  const counts = { blue: 0, different: 0 };
  for (let at = 0; at < a.length; at += 4) {
    const [p, q] = [a, b].map((data) => data.subarray(at, at + 3));
    if (!isBlue(p) && !isBlue(q)) continue;
    counts.blue++;
    if (p.some((value, i) => Math.abs(value - q[i]) > TOLERANCE)) counts.different++;
  }
  return counts;
}

async function checkPage(page) {
  await page.locator("#others svg").nth(1).waitFor();
  for (const [i, legend] of legends.entries()) {
    const shoot = (selector) => page.locator(selector).nth(i).screenshot();
    const { blue, different } = compare(await shoot("#theirs canvas"), await shoot("#ours svg"));
    // The axis's line covers one row of a bar that is ten pixels thick.
    const isSame = blue > 500 && different < 0.15 * blue;
    assert.ok(isSame, `${different} of ${blue} pixels differ for ${JSON.stringify(legend)}.`);
  }
  assert.deepEqual(await page.locator('#others [data-part="labels"] text').allTextContents(), [
    "Power",
    "Weight",
    "Price",
    "0",
    "25",
    "50",
  ]);
}

export async function checkPublished(app) {
  const files = { "/": PAGE };
  for (const library of LIBRARIES) {
    await runTool(app, "vite", ["build", "--mode", library]);
    files[`/${library}.js`] = readFileSync(join(app, library, "page.js"), "utf8");
  }
  const { url, stop } = await serve(files);
  await visit(url, checkPage).finally(stop);
}
