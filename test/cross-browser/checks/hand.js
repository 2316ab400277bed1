// Gestures on charts as wide as a phone. Points are in the plot, which is 300 by 200 px for 0 to 100.
import assert from "node:assert/strict";
import { readPixels } from "../pixels.js";
import { call } from "../site.js";
import { badge, shown, swipe, textsOf } from "./operate.js";

const MARGIN = 30;
const ON_IFRAME = 330;
/** A curve may be smoothed this differently when it is painted again. */
const NOISE = 0.1;
const onPage = (point) => point.map((pixel) => pixel + MARGIN);

async function hold(page, from, to) {
  await page.mouse.move(...onPage(from));
  await page.mouse.down();
  await page.mouse.move(...onPage(to));
}

async function drag(page, from, to) {
  await hold(page, from, to);
  await page.mouse.up();
}

const slide = (page, from, to, rest) => swipe(page, [[...onPage(from), ...onPage(to)]], rest);

async function assertNoRing(page) {
  const look = () => call(page, "takeEvents").then(async () => readPixels(await page.screenshot()));
  const focused = await look();
  await page.evaluate(() => (window.focused = document.activeElement).blur());
  const blurred = await look();
  const differs = ([x, y]) => Math.abs(focused.darkness(x, y) - blurred.darkness(x, y)) > NOISE;
  assert.ok(!focused.points.some(differs), "A press drew a focus ring.");
  // What a press has focused loses its tabindex with the focus, so both are given back.
  await page.evaluate(() => {
    window.focused.setAttribute("tabindex", "-1");
    window.focused.focus();
  });
}

export async function narrowBrush(page) {
  await call(page, "show", "narrowBrush");
  await drag(page, [61, 100], [151, 100]);
  assert.deepEqual(await shown(page), [50, 51], "It did not move from inside.");
  await drag(page, [157, 100], [217, 100]);
  assert.deepEqual(await shown(page), [50, 71], "It was not resized from outside.");
  await assertNoRing(page);
  await page.keyboard.press("Escape");
  assert.equal(await shown(page), null, "The press did not bring it the keys.");
}

export async function strayDrags(page) {
  await call(page, "show", "zoomedOnLink");
  await drag(page, [150, 100], [90, 100]);
  assert.deepEqual(await call(page, "takeEvents"), ["commit 35,85"]);
  assert.equal(await page.evaluate(() => location.hash), "", "A pan followed a link.");
  await drag(page, [150, 100], [210, ON_IFRAME]);
  assert.deepEqual(await call(page, "takeEvents"), ["commit 25,75"], "It stuck over an iframe.");
  await page.mouse.click(...onPage([150, 100]));
  await call(page, "takeEvents");
  assert.equal(await page.evaluate(() => location.hash), "#followed");
}

/** Each place is a style for a host of 360 by 360 px, and where the value 25 is then on the page. */
const readsAt = (places) => async (page) => {
  for (const [style, point] of places) {
    await call(page, "show", "select", `width:360px;height:360px;overflow:clip;${style}`);
    await page.mouse.move(...point);
    assert.equal(Math.round(await badge(page)), 25, style);
  }
};

export const transformedChart = readsAt([
  ["transform:rotate(90deg)", [230, 105]],
  ["transform:scaleX(-1)", [255, 130]],
  ["transform:scale(0.5)", [142, 155]],
]);

export const zoomedChart = readsAt([["zoom:2", [210, 260]]]);

export async function selectByMouse(page) {
  await call(page, "show", "select");
  await hold(page, [60, 40], [180, 120]);
  const ends = await textsOf(page, '[data-part="selection"] text');
  assert.deepEqual(ends.map(Math.round), [20, 60, 80, 40]);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  assert.deepEqual(await shown(page), [0, 100, 0, 100], "Escape did not cancel.");
  await drag(page, [60, 40], [180, ON_IFRAME]);
  assert.deepEqual(await call(page, "takeEvents"), ["commit 20,60"]);
  assert.deepEqual(await shown(page), [20, 60, 0, 80]);
  await assertNoRing(page);
  for (const key of ["0", "Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  assert.deepEqual(await shown(page), [30, 80, 25, 75], "The keys did not select.");
}

export async function handByTouch(page) {
  await call(page, "show", "narrowBrush");
  await slide(page, [65, 100], [155, 100]);
  assert.deepEqual(await shown(page), [50, 51], "A finger did not move a narrow window.");

  await call(page, "show", "select");
  await slide(page, [60, 40], [180, 120]);
  assert.deepEqual(await shown(page), [20, 60, 40, 80], "A finger did not select a box.");

  await call(page, "show", "zoomedOnLink");
  await slide(page, [60, 100], [240, 100], 600);
  assert.equal(await badge(page), "65.0", "A finger that rested did not read.");
  await slide(page, [150, 150], [210, 110]);
  assert.deepEqual(await shown(page), [15, 65, 15, 65], "A swipe did not pan both ways.");
}
