import assert from "node:assert/strict";
import { call } from "../site.js";

async function assertFits(page, when) {
  const { texts, overlapping, clipped, reach } = await call(page, "inspect");
  assert.deepEqual({ when, overlapping, clipped }, { when, overlapping: [], clipped: [] });
  assert.ok(
    reach > 0.85 && reach <= 1,
    `${when}, the axis reaches ${reach.toFixed(2)} of the way across its container.`,
  );
  assert.ok(texts.includes("Day") && texts.includes("Amount"), `${when}, a title is missing.`);
  return texts;
}

export async function containerResize(page) {
  await call(page, "show", "fluid", "width:900px");
  const wide = await assertFits(page, "At first");
  for (const width of [500, 333.3, 220]) {
    await call(page, "styleHost", `width:${width}px`);
    assert.notDeepEqual(await assertFits(page, `At ${width} px`), wide);
  }
  await call(page, "styleHost", "display:none");
  await call(page, "styleHost", "width:900px");
  assert.deepEqual(await assertFits(page, "Shown again"), wide);
}

/** A browser's zoom of 200% is twice the pixel ratio in half the CSS pixels. */
export async function browserZoom(page) {
  assert.equal(await page.evaluate(() => devicePixelRatio), 2);
  await call(page, "show", "fluid");
  await assertFits(page, "Zoomed");
}

/** Under CSS zoom, browsers misreport where text is. A chart that is laid out as without zoom is as legible. */
export async function cssZoom(page) {
  const markup = () => page.evaluate(() => document.querySelector("svg").outerHTML);
  await call(page, "show", "fluid", "width:320px");
  await assertFits(page, "Without zoom");
  const plain = await markup();
  await call(page, "show", "fluid", "width:320px;zoom:2");
  assert.ok((await markup()) === plain, "The zoom changed the layout.");
}
