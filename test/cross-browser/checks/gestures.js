import assert from "node:assert/strict";
import { call } from "../site.js";
import { badge, shown, swipe } from "./operate.js";

/** Heights on the page: of a mark, of the bare plot, of the axis and of the overview. */
const [MARK, PLOT, AXIS, OVERVIEW] = [30, 150, 222, 285];
/** The page's pixel at a percentage of the plot's width. */
const at = (percent) => 50 + 4 * percent;

async function drag(page, y, from, to) {
  await page.mouse.move(at(from), y);
  await page.mouse.down();
  for (const percent of [(from + to) / 2, to]) await page.mouse.move(at(percent), y);
  await page.mouse.up();
}

/** Puppeteer and Playwright spell a turn of the wheel differently. */
const turnWheel = (page, deltaY) =>
  page.mouse.wheel.length > 1 ? page.mouse.wheel(0, deltaY) : page.mouse.wheel({ deltaY });

async function start(page, scene = "linked") {
  await page.mouse.move(700, 20);
  await call(page, "show", scene);
}

export async function pointerByMouse(page) {
  await start(page);
  await page.mouse.move(at(40), PLOT);
  assert.equal(await badge(page), "40.0");
  const visibilities = await call(page, "stylesOf", '[data-part="labels"] text', "visibility");
  assert.deepEqual(
    visibilities.flatMap((value, i) => (value === "hidden" ? i : [])),
    [4],
  );
  await page.mouse.click(at(25), MARK);
  assert.deepEqual(await call(page, "takeEvents"), ["click mark"]);
  await page.mouse.move(700, 20);
  assert.equal(await badge(page), "");
}

export async function zoomByMouse(page) {
  await start(page);
  await drag(page, AXIS, 40, 80);
  assert.deepEqual(await shown(page), [0, 50], "A drag on the axis did not stretch it.");
  await drag(page, MARK, 60, 20);
  assert.deepEqual(await call(page, "takeEvents"), [], "A drag clicked the mark.");
  assert.deepEqual(await shown(page), [20, 70], "A drag did not pan.");
  await drag(page, PLOT, 10, 140);
  assert.deepEqual(await shown(page), [0, 50], "A pan did not stop at the limit.");
  assert.equal(await page.evaluate(() => `${getSelection()}`), "");
  await page.mouse.click(at(50), PLOT, { count: 2, clickCount: 2 });
  assert.deepEqual(await shown(page), [0, 100], "A double click did not reset.");
}

export async function plainWheel(page) {
  await start(page, "wheelAlways");
  await page.mouse.move(at(25), PLOT);
  await turnWheel(page, -120);
  assert.deepEqual(await shown(page), [6, 83]);

  await start(page);
  await drag(page, OVERVIEW, 20, 40);
  await page.mouse.move(at(25), PLOT);
  await turnWheel(page, 120);
  // Scrolling is smooth, and starts when the browser likes.
  for (let i = 0; i < 40 && !(await page.evaluate(() => scrollY)); i++) await shown(page);
  assert.ok(await page.evaluate(() => scrollY), "A plain wheel did not scroll the page.");
  assert.deepEqual(await shown(page), [20, 40]);
}

export async function ctrlWheel(page) {
  await start(page);
  await page.mouse.move(at(25), PLOT);
  await page.keyboard.down("Control");
  await turnWheel(page, -120).finally(() => page.keyboard.up("Control"));
  assert.deepEqual(await shown(page), [6, 83]);
}

/** A finger that goes from one percentage of the plot's width to another. */
const finger = (from, to) => [at(from), PLOT, at(to), PLOT];

export async function zoomByTouch(page) {
  await start(page);
  await swipe(page, [finger(30, 20), finger(50, 60)]);
  assert.deepEqual(await shown(page), [20, 70], "Two fingers did not zoom.");
  await swipe(page, [finger(60, 20)]);
  assert.deepEqual(await shown(page), [40, 90], "A finger did not pan.");
  assert.equal(await badge(page), "50.0");
}

export async function brushByMouse(page) {
  await start(page);
  for (const [from, to, expected] of [
    [20, 40, [20, 40]],
    [30, 60, [50, 70]],
    [70, 90, [50, 90]],
  ]) {
    await drag(page, OVERVIEW, from, to);
    assert.deepEqual(await shown(page), expected);
  }
  await page.mouse.click(at(10), OVERVIEW);
  assert.equal(await shown(page), null);
}

export async function gesturesByKeyboard(page) {
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  await start(page);
  await call(page, "focus", '[data-part="pointer"]');
  await press("End", "ArrowLeft");
  assert.equal(await badge(page), "90.0");
  await press("Escape");
  assert.equal(await badge(page), "");
  await press("Tab", "+", "ArrowRight");
  assert.equal(await call(page, "focusedName"), "zoom");
  assert.deepEqual(await shown(page), [18, 98]);
  await press("0");
  assert.deepEqual(await shown(page), [0, 100]);
  await press("Tab", "ArrowRight", "Tab", "ArrowLeft", "ArrowLeft");
  assert.equal(await call(page, "focusedName"), "To");
  assert.deepEqual(await shown(page), [1, 98]);
}
