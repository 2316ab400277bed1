// Checks the built library in Chromium, Firefox and WebKit.
// Usage: node test/cross-browser/run.js [chromium] [firefox] [webkit] [--only REGEX] [--shots FOLDER]
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildLibrary } from "./bundle.js";
import { inPageCases } from "./checks/cases.js";
import {
  brushByMouse,
  gesturesByKeyboard,
  ctrlWheel,
  plainWheel,
  pointerByMouse,
  zoomByMouse,
  zoomByTouch,
} from "./checks/gestures.js";
import {
  handByTouch,
  narrowBrush,
  selectByMouse,
  strayDrags,
  transformedChart,
  zoomedChart,
} from "./checks/hand.js";
import { keyboard } from "./checks/keyboard.js";
import { legibility, rightToLeft } from "./checks/legibility.js";
import { crispLines, forcedColors } from "./checks/paint.js";
import { hoverGridLine, hoverLabels } from "./checks/pointer.js";
import { polarAxes } from "./checks/polar.js";
import { printedDark, printedWhole } from "./checks/print.js";
import { browserZoom, containerResize, cssZoom } from "./checks/size.js";
import { openChromium } from "./drivers/chromium.js";
import { openFirefox } from "./drivers/firefox.js";
import { openWebKit } from "./drivers/webkit.js";
import { check, skip, summarize } from "./report.js";
import { call, servePage } from "./site.js";

const BROWSERS = { chromium: openChromium, firefox: openFirefox, webkit: openWebKit };
const STRICT_CSP = { "content-security-policy": "script-src 'self'; style-src 'self'" };
const DESKTOP = { viewport: { width: 1280, height: 900 }, pixelRatio: 1 };

/** A browser is started once for each screen. */
const SUITES = [
  {
    screen: DESKTOP,
    checks: {
      legibility,
      "right-to-left page": rightToLeft,
      keyboard,
      "the frame in a page, and other windows": inPageCases,
      "hover on labels": hoverLabels,
      "hover on a grid line": hoverGridLine,
      "gestures: pointer": pointerByMouse,
      "gestures: drags": zoomByMouse,
      "gestures: brush": brushByMouse,
      "gestures: keys": gesturesByKeyboard,
      "gestures: plain wheel": plainWheel,
      "gestures: a narrow brush": narrowBrush,
      "gestures: select to zoom": selectByMouse,
      "gestures: links and iframes": strayDrags,
      "gestures: CSS transforms": transformedChart,
      "polar axes": polarAxes,
      "container resize": containerResize,
      "CSS zoom of 200%": cssZoom,
      "crisp lines at pixel ratio 1": crispLines(1),
    },
  },
  {
    screen: DESKTOP,
    checks: { "gestures: Ctrl with the wheel": ctrlWheel, "gestures: touch": zoomByTouch },
    unsupportedIn: "webkit",
    reason: "its driver sends no modifier with a wheel, and ours has no touches",
  },
  {
    screen: { viewport: { width: 360, height: 740 }, pixelRatio: 1 },
    checks: { "gestures: touch on a phone": handByTouch },
    unsupportedIn: "webkit",
    reason: "its driver has no touches",
  },
  {
    screen: DESKTOP,
    checks: { "gestures: CSS zoom": zoomedChart },
    unsupportedIn: "webkit",
    reason: "it reports boxes as if there were no zoom",
  },
  {
    screen: DESKTOP,
    checks: { "print: whole": printedWhole, "print: a dark page": printedDark },
    unsupportedIn: "webkit",
    reason: "its driver cannot print",
  },
  {
    screen: { viewport: { width: 640, height: 450 }, pixelRatio: 2 },
    checks: { "browser zoom of 200%": browserZoom, "crisp lines at pixel ratio 2": crispLines(2) },
  },
  {
    screen: { ...DESKTOP, forcedColors: true },
    checks: { "forced colours": forcedColors },
    unsupportedIn: "webkit",
    reason: "the browser has no such mode",
  },
];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" }, shots: { type: "string" } },
});
for (const name of positionals)
  assert.ok(name in BROWSERS, `${name} is not one of ${Object.keys(BROWSERS).join(", ")}.`);

async function runSuite(browser, { screen, checks, unsupportedIn, reason }, url) {
  const names = Object.keys(checks).filter((name) => new RegExp(options.only).test(name));
  if (browser === unsupportedIn)
    return names.forEach((name) => skip(`${browser}: ${name}`, reason));
  let opening;
  for (const name of names) {
    await check(`${browser}: ${name}`, async () => {
      const { page } = await (opening ??= BROWSERS[browser](screen));
      await page.goto(url);
      try {
        await checks[name](page);
        assert.deepEqual(await call(page, "takeErrors"), []);
      } finally {
        if (options.shots)
          writeFileSync(
            join(options.shots, `${browser}-${name.replace(/\W+/g, "-")}.png`),
            await page.screenshot(),
          );
      }
    });
  }
  // A browser that failed to start has been reported already.
  await opening?.then(
    ({ close }) => close(),
    () => {},
  );
}

if (options.shots) mkdirSync(options.shots, { recursive: true });
buildLibrary();
const site = await servePage(new URL("page/index.js", import.meta.url), STRICT_CSP);
for (const browser of positionals.length ? positionals : Object.keys(BROWSERS)) {
  for (const suite of SUITES) await runSuite(browser, suite, site.url);
}
site.stop();
summarize();
