import { chromium } from "playwright";
import { chromiumLaunchOptions } from "../../support/chromium.js";

export async function openChromium({ viewport, pixelRatio, forcedColors, timezoneId }) {
  const browser = await chromium.launch(await chromiumLaunchOptions());
  const colors = forcedColors && { forcedColors: "active", colorScheme: "dark" };
  const page = await browser.newPage({
    viewport,
    deviceScaleFactor: pixelRatio,
    locale: "en-US",
    timezoneId,
    ...colors,
  });
  return { page, close: () => browser.close() };
}
