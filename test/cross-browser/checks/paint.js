// Checks of the pixels on the screen.
import assert from "node:assert/strict";
import { readPixels } from "../pixels.js";
import { call } from "../site.js";

const LEAST_LINES = 5;
const range = (from, to) =>
  Array.from({ length: Math.ceil(to - from) }, (_, i) => Math.floor(from) + i);

async function capture(page) {
  const ratio = await page.evaluate(() => devicePixelRatio);
  const inPixels = (box) =>
    Object.fromEntries(Object.entries(box).map(([side, value]) => [side, value * ratio]));
  return {
    ...readPixels(await page.screenshot()),
    ratio,
    boxOf: async (...args) => inPixels(await call(page, "boxOf", ...args)),
  };
}

/** A cut across black lines on white must hold no grey, and each line must be one CSS pixel wide. */
function assertCrisp(cut, ratio, where) {
  const shades = cut
    .map((darkness) => (darkness < 0.02 ? " " : darkness > 0.98 ? "#" : "~"))
    .join("");
  const lines = shades.trim().split(/ +/);
  assert.ok(
    lines.length >= LEAST_LINES && lines.every((line) => line === "#".repeat(ratio)),
    `${where}: ${lines.join(" ")} (~ is grey)`,
  );
}

export const crispLines = (expectedRatio) => async (page) => {
  for (const scene of ["axisLines", "frameLines"]) {
    await call(page, "show", scene, "width:517.4px");
    const { darkness, ratio, boxOf } = await capture(page);
    assert.equal(ratio, expectedRatio);
    const { left, right, top, bottom } = await boxOf('[data-axis="left"] [data-part="grid"]');
    // One cut passes through the ticks, and one through the grid and the other axis's domain line.
    for (const [part, inset] of Object.entries({ ticks: -3 * ratio, grid: 7 * ratio })) {
      const row = range(left - ratio, right + 2 * ratio).map((x) =>
        darkness(x, Math.floor(bottom - inset)),
      );
      const column = range(top - ratio, bottom + 2 * ratio).map((y) =>
        darkness(Math.floor(left + inset), y),
      );
      assertCrisp(row, ratio, `${scene}, upright ${part}`);
      assertCrisp(column, ratio, `${scene}, level ${part}`);
    }
  }
};

export async function forcedColors(page) {
  assert.ok(
    await page.evaluate(() => matchMedia("(forced-colors: active)").matches),
    "Colours are not forced.",
  );
  await call(page, "show", "fluid", "width:600px");
  const { darkness, boxOf } = await capture(page);
  assert.ok(darkness(700, 10) > 0.9, "The page is not black.");
  for (const part of ["labels", "title", "ticks", "domain", "grid"]) {
    const { left, right, top, bottom } = await boxOf(`[data-axis="left"] [data-part="${part}"]`);
    const lightest = Math.min(
      ...range(top, bottom + 1).map((y) =>
        Math.min(...range(left - 1, right + 1).map((x) => darkness(x, y))),
      ),
    );
    // A grey of this darkness has a contrast of 3 to 1 with black.
    assert.ok(lightest < 0.64, `The ${part} cannot be seen on black.`);
  }
}
