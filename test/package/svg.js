// The SVG file that a Node script writes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readPixels } from "../cross-browser/pixels.js";
import { visit } from "./browser.js";
import { run, runSilently } from "./commands.js";

/** Two renderers shape and smooth glyphs differently, so ink may lie this many pixels from its counterpart. */
const TOLERANCE = 2;
const MOST_STRAY_INK = 0.005;
const LEAST_INK = 2000;

const openSvg = (app, use) => visit(pathToFileURL(join(app, "chart.svg")).href, use);

export async function checkStandaloneSvg(app) {
  await runSilently(app, process.execPath, ["write-svg.js"]);
  assert.doesNotMatch(readFileSync(join(app, "chart.svg"), "utf8"), /NaN|undefined| style=/);
  // A browser parses a file as XML, which forgives neither bad escapes nor a missing namespace.
  const painted = await openSvg(app, (page) =>
    page.evaluate(() =>
      [...document.querySelectorAll("text")]
        .filter((text) => text.getBBox().width)
        .map((text) => text.textContent),
    ),
  );
  for (const text of ["Sales & returns", "<Other>", "1,000"])
    assert.ok(painted.includes(text), `${text} is not among ${painted}.`);
}

/** The share of the ink in `image` that has none near it in `other`. */
function strayInk(image, other) {
  const offsets = Array.from({ length: 2 * TOLERANCE + 1 }, (_, i) => i - TOLERANCE);
  const ink = image.points.filter(([x, y]) => image.darkness(x, y) > 0.12);
  assert.ok(ink.length > LEAST_INK, "The picture is nearly blank.");
  return (
    ink.filter(
      ([x, y]) =>
        !offsets.some((dx) => offsets.some((dy) => other.darkness(x + dx, y + dy) > 0.05)),
    ).length / ink.length
  );
}

export async function checkRsvgDrawing(app) {
  await run(app, "rsvg-convert", [
    "--background-color",
    "white",
    "--output",
    "rsvg.png",
    "chart.svg",
  ]);
  const rsvg = readPixels(readFileSync(join(app, "rsvg.png")));
  const clip = { x: 0, y: 0, width: rsvg.width, height: rsvg.height };
  const browser = readPixels(
    await openSvg(app, (page) => page.screenshot({ clip, path: join(app, "browser.png") })),
  );
  const stray = Math.max(strayInk(rsvg, browser), strayInk(browser, rsvg));
  assert.ok(
    stray <= MOST_STRAY_INK,
    `${(100 * stray).toFixed(1)}% of the ink differs. Use --keep to see rsvg.png and browser.png.`,
  );
}
