// Looks at the built Storybook as a visitor would: its Docs pages on a phone, and its playground.
// Usage: npm run build:storybook && node test/stories/built.js [FOLDER FOR SCREENSHOTS]
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { openChromium } from "../cross-browser/drivers/chromium.js";
import { serve } from "../cross-browser/servers.js";

const BUILT = "storybook-static";
const PHONE = { width: 360, height: 740 };
const LAPTOP = { width: 1400, height: 900 };
const LEAST_EXAMPLE_WIDTH = 328;
const [shots] = process.argv.slice(2);

const files = readdirSync(BUILT, { recursive: true }).filter((name) => /\.\w+$/.test(name));
const site = await serve(
  Object.fromEntries(files.map((name) => [`/${name}`, readFileSync(join(BUILT, name))])),
);
const { page, close } = await openChromium({ viewport: PHONE });
after(() => (site.stop(), close()));

const entries = Object.values(JSON.parse(readFileSync(join(BUILT, "index.json"), "utf8")).entries);

/** Runs in the page: the width of each example, and whatever is cut off at the side of one. */
function measureExamples() {
  const examples = [...document.querySelectorAll(".docs-story .page")];
  const cutOff = examples.flatMap((example) => {
    const edge = example.closest(".docs-story").getBoundingClientRect();
    const sticksOut = (element) => element.getBoundingClientRect().right > edge.right + 1;
    const parts = [...example.querySelectorAll("svg, canvas, svg text, button, input, select")];
    return parts.some(sticksOut) ? example.querySelector("h2").textContent : [];
  });
  const widths = examples.map(({ clientWidth }) => clientWidth);
  return { cutOff, widths, pageWidth: document.documentElement.scrollWidth };
}

for (const { id, title } of entries.filter(({ type }) => type === "docs")) {
  test(`${title} is whole on a phone`, async () => {
    await page.goto(`${site.url}/iframe.html?viewMode=docs&id=${id}`);
    await page.waitForFunction(() => {
      const examples = [...document.querySelectorAll(".docs-story")];
      return examples.length && examples.every((example) => example.querySelector(".page svg"));
    });
    if (shots) await page.screenshot({ path: join(shots, `${id}.png`), fullPage: true });
    const { cutOff, widths, pageWidth } = await page.evaluate(measureExamples);
    assert.deepEqual(cutOff, []);
    assert.ok(Math.min(...widths) >= LEAST_EXAMPLE_WIDTH, `The examples are ${widths} px wide.`);
    assert.ok(pageWidth <= PHONE.width);
  });
}

async function openStory(id, args = "") {
  await page.setViewportSize(LAPTOP);
  await page.goto(`${site.url}/index.html?path=/story/${id}&args=${args}`);
  return page.frameLocator("#storybook-preview-iframe");
}

const warningIn = (story, text) =>
  story.getByRole("status", { name: "Warnings" }).getByText(text).waitFor();

test("the playground shows the library's warnings", async () => {
  await warningIn(await openStory("playground--props", "data:Seattle weather;scale:log"), /log/);

  const story = await openStory("playground--props");
  await page.locator("#control-format, #set-format").first().click();
  await page.locator("#control-format").fill("$,.2f");
  await warningIn(story, /format/);

  const editor = await openStory("playground--paste-a-vega-axis");
  await editor.getByRole("textbox").fill('{ "scale": "x", "orient": "top", "tickCont": 3 }');
  await warningIn(editor, /tickCount/);
});

test("the playground's controls follow a drag on the corner, and the chart follows a reset", async () => {
  const story = await openStory("playground--props");
  const { x, y, width, height } = await story.locator(".resizable").boundingBox();
  const corner = { x: x + width - 4, y: y + height - 4 };
  await page.mouse.move(corner.x, corner.y);
  await page.mouse.down();
  await page.mouse.move(corner.x - 100, corner.y, { steps: 4 });
  await page.mouse.up();
  await page.locator(`#control-width[value="${width - 100}"]`).waitFor();
  await page.getByRole("button", { name: "Reset controls" }).click();
  await story.locator(`.resizable > svg[width="${width}"]`).waitFor();
});
