// The app of the guide to design systems, built from the guide's own code and looked at in a browser.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { HOST, serve } from "../cross-browser/servers.js";
import { checkAxesShow, visit } from "./browser.js";
import { runTool } from "./commands.js";
import { filesOf } from "./manual.js";
import { RECIPE_PATHS } from "./recipes.js";

const WIDTHS = [360, 1100];
const FLUID = "/design/fluid";
const fixedAt = (width) => `/design/${width}`;
const CSP = "script-src 'self'; style-src 'self'";

/** Builds for development, since only that reports every hydration mismatch, and serves the pages. */
export async function buildDesignApp(app) {
  const build = (...args) => runTool(app, "vite", ["build", ...args], { NODE_ENV: "development" });
  await build();
  await build("--ssr", "src/server.tsx", "--outDir", "server");
  const { render } = await import(pathToFileURL(join(app, "server/server.js")));
  const read = (path) => readFileSync(join(app, "dist", path), "utf8");
  const empty = read("index.html");
  const served = (path) =>
    empty
      .replace("<head>", `<head><meta http-equiv="content-security-policy" content="${CSP}">`)
      .replace("</main>", () => `${render(new URL(path, `http://${HOST}`))}</main>`);
  const assets = readdirSync(join(app, "dist/assets")).map((name) => `/assets/${name}`);
  return serve(
    Object.fromEntries([
      ...assets.map((path) => [path, read(path)]),
      ...[FLUID, ...WIDTHS.map(fixedAt)].map((path) => [path, served(path)]),
      ...RECIPE_PATHS.map((path) => [path, empty]),
    ]),
  );
}

/** Each label's text and its box on the screen, to a tenth of a pixel. */
const labelsOf = (page) =>
  page.locator("[data-part=labels] text").evaluateAll((texts) =>
    texts.map((text) => {
      const { x, y, width } = text.getBoundingClientRect();
      return `${text.textContent} ${[x, y, width].map((pixels) => pixels.toFixed(1))}`;
    }),
  );

/** A key has no effect until the page has hydrated, so it is pressed until the tooltip shows. */
async function pointAtLastMonth(page) {
  for (let tries = 0; tries < 100; tries++) {
    await page.getByRole("slider").press("End");
    if (await page.getByRole("tooltip").isVisible()) return;
    await page.waitForTimeout(100);
  }
  assert.fail("The tooltip does not show.");
}

async function checkNoShift(url, width) {
  const viewport = { width: width + 40, height: 500 };
  const address = url + fixedAt(width);
  const served = await visit(address, labelsOf, { viewport, javaScriptEnabled: false });
  assert.ok(
    served.some((label) => label.startsWith("$50,000")),
    "The server's axis is not nice.",
  );
  const hydrated = await visit(
    address,
    async (page) => {
      await pointAtLastMonth(page);
      await page.keyboard.press("Escape");
      await page.getByRole("tooltip").waitFor({ state: "detached" });
      return labelsOf(page);
    },
    { viewport },
  );
  assert.deepEqual(hydrated, served);
}

const COLORS = {
  light: { label: "rgb(91, 100, 114)", grid: "rgb(226, 229, 234)", tooltip: "rgb(28, 35, 48)" },
  dark: { label: "rgb(154, 163, 178)", grid: "rgb(47, 53, 66)", tooltip: "rgb(232, 235, 241)" },
};

const styleOf = (locator, name) =>
  locator.first().evaluate((element, property) => getComputedStyle(element)[property], name);

async function checkLooks(page, width, shots) {
  await pointAtLastMonth(page);
  await checkAxesShow(page);
  assert.deepEqual(await page.getByRole("listitem").allTextContents(), ["Online", "Stores"]);
  const tooltip = page.getByRole("tooltip");
  const box = await tooltip.boundingBox();
  assert.ok(box.x >= 0 && box.y >= 0 && box.x + box.width <= width, "The tooltip is cut off.");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);

  const grid = page.locator("[data-part=grid] path");
  for (const [colorScheme, expected] of Object.entries(COLORS)) {
    await page.emulateMedia({ colorScheme });
    if (shots) await page.screenshot({ path: join(shots, `design-${width}-${colorScheme}.png`) });
    const painted = {
      label: await styleOf(page.locator("[data-part=labels] text"), "fill"),
      grid: await styleOf(grid, "stroke"),
      tooltip: await styleOf(tooltip, "color"),
    };
    assert.deepEqual(painted, expected);
    assert.equal(await styleOf(grid, "strokeOpacity"), "1");
  }
}

function checkNoCast() {
  for (const { title, code } of filesOf("docs/design-system.md"))
    assert.doesNotMatch(code, /\bas (?!const)|[\w)\]]!(?!=)|: any\b|@ts-/, `${title} has a cast.`);
}

/** Each is given the address of a server of the app, and perhaps a folder for screenshots. */
export const guideChecks = Object.fromEntries([
  ["the guide has no cast", checkNoCast],
  ...WIDTHS.flatMap((width) => [
    [`${width} px wide, no label moves from the server's HTML`, (url) => checkNoShift(url, width)],
    [
      `on a screen of ${width} px, the chart and its tooltip are whole, in light and dark`,
      (url, shots) =>
        visit(url + FLUID, (page) => checkLooks(page, width, shots), {
          viewport: { width, height: 420 },
        }),
    ],
  ]),
]);
