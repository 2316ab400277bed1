// Draws the manual's pictures in a browser, and exports them to `pictures`: one for each example
// that has an image below it, and the Storybook's dashboard. Given names, it draws only those.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright";
import { createServer } from "vite";
import { chromiumLaunchOptions } from "../test/support/chromium.js";
import { picturedExamples, PICTURES, stampOf } from "./examples.js";

const EXAMPLE_WIDTH = 672;
const DASHBOARD = {
  name: "dashboard",
  module: "/stories/examples/welcome/Showcase.tsx",
  width: 900,
  pointer: { x: 215, y: 60 },
};

const PAGE = `<!doctype html>
<link rel="stylesheet" href="/.storybook/preview.css" />
<link rel="icon" href="data:," />
<style>
  body { margin: 0 }
  .page { max-width: none; padding: 16px; font-family: Arial, Helvetica, "Liberation Sans", sans-serif }
  .page svg { display: block }
  .page .cards > div { gap: 10px 24px }
  .page .cards section { height: 222px }
  .page .cards h3 { margin-bottom: 4px; font-size: 13px }
  .note { display: none }
</style>
<div class="page"></div>
<script type="module">
  import { exportSvg } from "axiskit";
  import { createElement } from "react";
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";

  const root = createRoot(document.querySelector(".page"));
  window.exportSvg = exportSvg;
  window.show = async (module) => {
    const exported = Object.values(await import(/* @vite-ignore */ module));
    // An example may also export data, or the axes that it has made.
    const Chart = exported.find((value) => typeof value === "function");
    flushSync(() => root.render(createElement(Chart)));
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  };
</script>`;

const examples = picturedExamples().map(({ picture, code }) => ({
  name: picture,
  module: `/docs/${picture}.example.tsx`,
  width: EXAMPLE_WIDTH,
  code,
}));

const exampleAt = (id) => examples.find(({ module }) => id.endsWith(module));

const servePictures = {
  name: "pictures",
  resolveId: (id) =>
    exampleAt(id) && fileURLToPath(new URL(`..${exampleAt(id).module}`, import.meta.url)),
  load: (id) => exampleAt(id)?.code,
  configureServer(server) {
    server.middlewares.use(async (request, response, next) => {
      if (request.url !== "/picture.html") return next();
      response.end(await server.transformIndexHtml(request.url, PAGE));
    });
  },
};

/** Runs in the page: a heading or a chart, as SVG at its place. */
function drawElement(element) {
  const { left, top, bottom } = element.getBoundingClientRect();
  if (element.matches("svg"))
    return `<g transform="translate(${left},${top})">${globalThis.exportSvg(element)}</g>`;
  const { fontFamily, fontSize, color } = globalThis.getComputedStyle(element);
  const family = fontFamily.replaceAll('"', "");
  return `<text x="${left}" y="${bottom - 5}" fill="${color}" font-family="${family}" font-size="${fontSize}" font-weight="bold">${element.innerHTML}</text>`;
}

/** Runs in the page: a tooltip of one line, which an exported chart leaves out. */
function drawTooltip(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const { backgroundColor, borderRadius, color, fontSize } = globalThis.getComputedStyle(element);
  const box = `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${parseFloat(borderRadius)}" fill="${backgroundColor}"/>`;
  return `${box}<text x="${x + width / 2}" y="${y + height / 2}" dy="0.35em" text-anchor="middle" fill="${color}" font-family="Arial, sans-serif" font-size="${fontSize}">${element.innerHTML}</text>`;
}

async function draw(page, { name, module, width, code, pointer }) {
  await page.setViewportSize({ width, height: 600 });
  await page.evaluate((path) => globalThis.show(path), module);
  if (pointer) {
    await page.locator("svg").first().hover({ position: pointer });
    await page.locator('[data-part="pointer"] text').waitFor();
  }
  const parts = [];
  for (const element of await page.locator("h3, svg:not(svg svg)").all())
    parts.push(await element.evaluate(drawElement));
  for (const element of await page.getByRole("tooltip").all())
    parts.push(await element.evaluate(drawTooltip));
  const height = Math.ceil((await page.locator(".page").boundingBox()).height);
  const size = `width="${width}" height="${height}"`;
  // The picture brings its own paper, so that it can be read on a dark page.
  const paper = `<rect ${size} rx="6" fill="white"/>`;
  writeFileSync(
    new URL(`${name}.svg`, PICTURES),
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" ${code ? stampOf(code) : ""}>${paper}${parts.join("")}</svg>\n`,
  );
}

const names = process.argv.slice(2);
const pictures = [...examples, DASHBOARD].filter(
  ({ name }) => !names.length || names.includes(name),
);
const unknown = names.filter((name) => !pictures.some((picture) => picture.name === name));
if (unknown.length) throw new Error(`No example has a picture named ${unknown.join(" or ")}.`);

const server = await createServer({
  plugins: [servePictures],
  // Found late, a dependency would reload the page.
  optimizeDeps: {
    entries: [DASHBOARD.module.slice(1), "src/entries/core.ts"],
    include: ["react-dom", "react-dom/client", "react-dom/server", "d3-array", "d3-shape"],
  },
  cacheDir: "node_modules/.cache/picture",
  server: { watch: null },
});
await server.listen();
const browser = await chromium.launch(await chromiumLaunchOptions());
try {
  const page = await browser.newPage({ timezoneId: "UTC", locale: "en-US" });
  // Most readers have a face with Arial's widths, whatever this machine takes for sans-serif.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Page.setFontFamilies", { fontFamilies: { sansSerif: "Arial" } });
  await page.goto(`${server.resolvedUrls.local[0]}picture.html`, { timeout: 90_000 });
  for (const picture of pictures) {
    const complain = (message) => {
      if (!["warning", "error"].includes(message.type())) return;
      console.error(`${picture.name}: ${message.text()}`);
      process.exitCode = 1;
    };
    page.on("console", complain);
    await draw(page, picture);
    page.off("console", complain);
  }
} finally {
  await browser.close();
  await server.close();
}
