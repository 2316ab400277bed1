// Takes the Orca screen reader through charts in Chromium with real keys, and checks what it says.
// Usage: npm run test:screen-reader -- [--only REGEX] [--transcript]
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { chromium } from "playwright";
import { check, summarize } from "../cross-browser/report.js";
import { call, servePage } from "../cross-browser/site.js";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { desktopHome, runInDesktop, startOrca, xdotool } from "./orca.js";
import { REST, WALKS } from "./walks.js";

const REST_MS = 3000;

const { values: options } = parseArgs({
  options: { only: { type: "string", default: "" }, transcript: { type: "boolean" } },
});

async function openBrowser() {
  const launch = await chromiumLaunchOptions();
  const forOrca = ["--force-renderer-accessibility", "--disable-gpu", "--window-position=0,0"];
  return chromium.launch({ ...launch, headless: false, args: [...launch.args, ...forOrca] });
}

/** Shows a scene, and puts the keys and Orca on the button before it. */
async function begin(page, orca, scene) {
  await call(page, "show", scene);
  await orca.listen(0);
  // There is no window manager, so a click below the chart gives the window the keys.
  xdotool("mousemove", "880", "660", "click", "1", "mousemove", "990", "790");
  xdotool("search", "--onlyvisible", "--name", "axiskit", "windowfocus");
  await orca.listen(0);
  await page.focus("button");
  await orca.listen();
}

async function walk(orca, steps) {
  for (const [key, expected] of steps) {
    if (key !== REST) xdotool("key", key);
    const said = await orca.listen(key === REST ? REST_MS : undefined);
    if (options.transcript) console.log(`      ${key.padEnd(8)}${said}`);
    assert.match(said, expected, `After ${key}, Orca said "${said}", and not ${expected}.`);
  }
}

if (!desktopHome) process.exit(runInDesktop());

const site = await servePage(new URL("page.jsx", import.meta.url));
const orca = await startOrca();
try {
  const browser = await openBrowser();
  const page = await browser.newPage({ viewport: { width: 900, height: 600 }, locale: "en-US" });
  for (const [name, { scene, steps }] of Object.entries(WALKS)) {
    if (!new RegExp(options.only).test(name)) continue;
    await check(name, async () => {
      await page.goto(site.url);
      await begin(page, orca, scene);
      await walk(orca, steps);
    });
  }
  await browser.close();
} finally {
  orca.stop();
  site.stop();
}
summarize();
