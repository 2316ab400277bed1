// Uses a page in Chromium, and holds it to a silent console.
import assert from "node:assert/strict";
import { chromium, errors } from "playwright";
import { chromiumLaunchOptions } from "../support/chromium.js";

/** React and Vite greet developers, whatever the page draws. */
const GREETING = /^\[vite\] connect|Download the React DevTools/;

/** Opens `url` in another zone and locale than the server's, as a visitor would, and hands the page to `task`. */
export async function visit(url, task, options = {}) {
  const browser = await chromium.launch(await chromiumLaunchOptions());
  const messages = [];
  try {
    const page = await browser.newPage({
      timezoneId: "Asia/Kathmandu",
      locale: "de-DE",
      viewport: { width: 900, height: 900 },
      ...options,
    });
    page.on("console", (message) => GREETING.test(message.text()) || messages.push(message.text()));
    page.on("pageerror", (error) => messages.push(error.message));
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", (event) =>
        console.error(`CSP violation: ${event.violatedDirective}`),
      ),
    );
    await page.goto(url);
    const result = await task(page);
    assert.deepEqual(messages, []);
    return result;
  } catch (error) {
    // When something fails to appear, the console tells why.
    if (error instanceof errors.TimeoutError) error.message += messages.join("\n");
    throw error;
  } finally {
    await browser.close();
  }
}

/** Waits until a frame has measured the page, and checks that it shows the labels of two axes whole. */
export async function checkAxesShow(page) {
  const svg = page.locator("svg:has([data-axis]):not([viewBox])");
  await svg.waitFor();
  const outcome = await svg.evaluate((frame) => {
    const box = frame.getBoundingClientRect();
    const isWhole = ({ left, top, right, bottom }) =>
      left >= box.left - 1 &&
      top >= box.top - 1 &&
      right <= box.right + 1 &&
      bottom <= box.bottom + 1;
    return [...frame.querySelectorAll("[data-part=labels]")].map(
      (labels) => labels.childElementCount > 1 && isWhole(labels.getBoundingClientRect()),
    );
  });
  assert.deepEqual(outcome, [true, true]);
}

/** Uses the fixtures' chart: its width, an expression, a hover style and a click. */
export async function operateChart(page) {
  // The plot is this wide only once the frame has measured its container, so the page is live.
  await page.waitForFunction(
    () => document.querySelector("#plot")?.getBBox().width > 0.8 * innerWidth,
  );
  assert.equal(
    await page.getByText("−20", { exact: true }).evaluate((text) => getComputedStyle(text).fill),
    "rgb(220, 20, 60)",
  );

  const label = page.getByRole("button", { name: "Pears" });
  await label.hover();
  await label.locator('text[fill="teal"]').waitFor();
  await label.click();
  await page.getByRole("status").getByText("Pears").waitFor();
}
