// The Next.js app, built and served.
import assert from "node:assert/strict";
import { HOST, startServer } from "../cross-browser/servers.js";
import { checkAxesShow, operateChart, visit } from "./browser.js";
import { environment, runTool, toolPath } from "./commands.js";

export async function startNextApp(app) {
  await runTool(app, "next", ["build"]);
  const argumentsFor = (port) => ["start", "--hostname", HOST, "--port", port];
  return startServer(toolPath(app, "next"), argumentsFor, {
    cwd: app,
    env: environment,
  });
}

export async function checkNextApp(url) {
  const html = await (await fetch(url)).text();
  assert.match(html, /<text[^>]*>Pears</, "The server did not draw the axis.");
  assert.match(html, /<output id="ticks">3</, "layoutAxis did not run in a server component.");
  await visit(url, operateChart);
  const readme = await (await fetch(`${url}/readme`)).text();
  assert.match(readme, /data-part="labels"/, "The server did not draw the README's example.");
  await visit(`${url}/readme`, checkAxesShow);
}
