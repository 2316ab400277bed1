// The recipes that need another package or a browser, as pages of the design system's app.
import assert from "node:assert/strict";
import { join } from "node:path";
import { visit } from "./browser.js";

const PHONE = { viewport: { width: 360, height: 360 } };

const label = (page, text) => page.locator("[data-axis]").getByText(text, { exact: true });

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const assertNear = (actual, expected, pixels) =>
  assert.ok(Math.abs(actual - expected) <= pixels, `${actual} is not near ${expected}.`);

async function zoomsWithD3(page) {
  const dot = page.locator("circle").nth(2);
  await label(page, "100").waitFor();
  const { x, y } = await centreOf(dot);
  await page.mouse.move(x + 20, y);
  await page.mouse.wheel(0, -1000);
  await label(page, "100").waitFor({ state: "detached" });
  const [name, mark] = [await centreOf(label(page, "50")), await centreOf(dot)];
  assertNear(name.x, mark.x, 1.5);
  const frame = await page.locator("svg").boundingBox();
  assertNear(name.y, frame.y + frame.height - 12, 8);
}

async function sitsInRecharts(page) {
  await page.locator("[data-axis]").getByText("2025").waitFor();
  const line = page.locator(".recharts-line-curve");
  const across = (locator) =>
    locator.evaluate((path) => {
      const { left, right } = path.getBoundingClientRect();
      return [left, right];
    });
  const ends = await across(page.locator("[data-part=domain] path"));
  (await across(line)).forEach((end, i) => assertNear(end, ends[i], 1.5));
}

/** Runs in the page: the top of the bar of 40, and the middle of the label "40". */
function heightsOfForty() {
  const text = [...document.querySelectorAll("text")].find((one) => one.textContent === "40");
  const { y, height } = text.getBoundingClientRect();
  return [document.querySelector(".bar").getBoundingClientRect().y, y + height / 2];
}

async function movesWithAxis(page) {
  await label(page, "40").waitFor();
  assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
  const [start] = await page.evaluate(heightsOfForty);
  await page.getByRole("button", { name: "Grow" }).click();
  await page.waitForFunction(
    (from) => document.querySelector(".bar").getBoundingClientRect().y > from + 50,
    start,
  );
  const [bar, name] = await page.evaluate(heightsOfForty);
  assert.ok(await page.evaluate(() => document.getAnimations().length), "The bars have jumped.");
  assertNear(bar, name, 10);
}

async function hasIcons(page) {
  await label(page, "Sales").waitFor();
  const axisLine = await page.locator("[data-part=domain]").boundingBox();
  const names = await page.locator("[data-part=labels] text").all();
  assert.equal(names.length, 3);
  for (const [i, name] of names.entries()) {
    const [text, icon] = [
      await name.boundingBox(),
      await page.locator("image").nth(i).boundingBox(),
    ];
    assert.ok(text.x >= 0 && text.x + text.width < icon.x && icon.x + icon.width < axisLine.x);
    assertNear(text.y + text.height / 2, icon.y + icon.height / 2, 2);
  }
}

const RECIPES = [
  ["zoom", "an axis follows d3-zoom", zoomsWithD3],
  ["recharts", "an axis inside Recharts spans its line", sitsInRecharts],
  ["bars", "bars start still, and then move with the axis", movesWithAxis],
  ["icons", "an icon stands between each name and the axis", hasIcons],
];

export const RECIPE_PATHS = RECIPES.map(([name]) => `/${name}`);

export const recipeChecks = Object.fromEntries(
  RECIPES.map(([name, title, task]) => [
    title,
    (url, shots) =>
      visit(
        `${url}/${name}`,
        async (page) => {
          await task(page);
          if (shots) await page.screenshot({ path: join(shots, `${name}.png`) });
        },
        PHONE,
      ),
  ]),
);
