// Draws the README's picture: the Storybook's dashboard, laid out in a browser and exported.
import { writeFileSync } from "node:fs";
import { chromium } from "playwright";
import { createServer } from "vite";
import { chromiumLaunchOptions } from "../test/support/chromium.js";

const SIZE = { width: 900, height: 480 };

const PAGE = `<!doctype html>
<link rel="stylesheet" href="/.storybook/preview.css" />
<style>
  body { margin: 0 }
  .page { padding: 14px 16px; font-family: Arial, Helvetica, "Liberation Sans", sans-serif }
  .page .cards > div { gap: 10px 24px }
  .page .cards section { height: 222px }
  .page .cards h3 { margin-bottom: 4px; font-size: 13px }
  .note { display: none }
</style>
<div class="page"></div>
<script type="module">
  import { exportSvg } from "axiskit";
  import { createElement } from "react";
  import { createRoot } from "react-dom/client";
  import Showcase from "/stories/examples/welcome/Showcase.tsx";

  window.exportSvg = exportSvg;
  createRoot(document.querySelector(".page")).render(createElement(Showcase));
</script>`;

const servePage = {
  name: "picture",
  configureServer(server) {
    server.middlewares.use(async (request, response, next) => {
      if (request.url !== "/picture.html") return next();
      response.end(await server.transformIndexHtml(request.url, PAGE));
    });
  },
};

/** Runs in the page: each heading and each chart, as SVG at its place. */
function drawElement(element) {
  const { left, top, bottom } = element.getBoundingClientRect();
  if (element.matches("svg"))
    return `<g transform="translate(${left},${top})">${globalThis.exportSvg(element)}</g>`;
  const { fontFamily, fontSize, color } = globalThis.getComputedStyle(element);
  const family = fontFamily.replaceAll('"', "");
  return `<text x="${left}" y="${bottom - 5}" fill="${color}" font-family="${family}" font-size="${fontSize}" font-weight="bold">${element.innerHTML}</text>`;
}

const server = await createServer({
  plugins: [servePage],
  // Found late, a dependency would reload the page.
  optimizeDeps: {
    entries: ["stories/examples/welcome/Showcase.tsx"],
    include: ["react-dom/client"],
  },
  cacheDir: "node_modules/.cache/picture",
});
await server.listen();
const browser = await chromium.launch(await chromiumLaunchOptions());
try {
  const page = await browser.newPage({ viewport: SIZE });
  await page.goto(`${server.resolvedUrls.local[0]}picture.html`, { timeout: 90_000 });
  await page
    .locator("svg")
    .first()
    .hover({ position: { x: 372, y: 60 } });
  await page.locator('[data-part="pointer"] text').waitFor();
  const parts = [];
  for (const element of await page.locator("h3, section > svg").all())
    parts.push(await element.evaluate(drawElement));
  const size = `width="${SIZE.width}" height="${SIZE.height}"`;
  writeFileSync(
    new URL("picture.svg", import.meta.url),
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${SIZE.width} ${SIZE.height}"><rect ${size} rx="6" fill="white"/>${parts.join("")}</svg>\n`,
  );
} finally {
  await browser.close();
  await server.close();
}
