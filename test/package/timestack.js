// A published scale class, unchanged, on Chart.js and under the alias.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../cross-browser/servers.js";
import { visit } from "./browser.js";
import { runTool } from "./commands.js";
import { cases } from "./timestack/cases.js";

const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main></main><script type="module" src="/page.js"></script>';

/** Builds the page on one library, and gives each case's ticks and the text that its axis shows. */
async function drawOn(app, library) {
  await runTool(app, "vite", ["build", "--mode", library]);
  const { url, stop } = await serve({
    "/": PAGE,
    "/page.js": readFileSync(join(app, library, "page.js"), "utf8"),
  });
  return visit(url, async (page) => {
    await page.waitForFunction((count) => globalThis.ticks?.length === count, cases.length);
    return page.evaluate(() => ({
      ticks: globalThis.ticks,
      shown: [...document.querySelectorAll('[data-part="labels"]')].map(
        (labels) => labels.textContent,
      ),
    }));
  }).finally(stop);
}

/** Two ticks at one value share a label, whose lines may be in another order. */
const lettersOf = (text) => [...text.replace(/\s/g, "")].sort().join("");

export async function checkTimestack(app) {
  const theirs = await drawOn(app, "chartjs");
  const ours = await drawOn(app, "axiskit");
  theirs.ticks.forEach((ticks, i) => {
    assert.ok(ticks.length > 0, `Chart.js has no ticks in case ${i}.`);
    assert.deepEqual(ours.ticks[i], ticks);
    const labels = ticks.flatMap(([, label]) => label).join("");
    assert.equal(
      lettersOf(ours.shown[i]),
      lettersOf(labels),
      `The axis shows ${ours.shown[i]} for ${labels}.`,
    );
  });
}
