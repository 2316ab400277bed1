import { join } from "node:path";
import { openChromium } from "../test/cross-browser/drivers/chromium.js";
import { servePage } from "../test/cross-browser/site.js";

/** Runs a module of `page/` in Chromium, and hands the page to `task`. */
export async function withPage(module, timezoneId, task) {
  const site = await servePage(new URL(`page/${module}`, import.meta.url));
  const { page, close } = await openChromium({
    viewport: { width: 1400, height: 900 },
    timezoneId,
  });
  try {
    await page.goto(site.url);
    return await task(page);
  } finally {
    site.stop();
    await close();
  }
}

/** Saves a picture of the chart that the page shows. */
export const saveShot = (page, folder, name) =>
  page.locator("main > div").screenshot({ path: join(folder, `${name.replaceAll("/", "-")}.png`) });
