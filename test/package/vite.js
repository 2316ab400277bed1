// The Vite app, from the dev server and as built.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { HOST, serve, startServer } from "../cross-browser/servers.js";
import { operateChart, visit } from "./browser.js";
import { environment, run, runTool, toolPath } from "./commands.js";

const CSP = { "content-security-policy": "script-src 'self'; style-src 'self'" };

export async function checkDevServer(app) {
  const argumentsFor = (port) => ["--host", HOST, "--port", port, "--strictPort"];
  const { url, stop } = await startServer(toolPath(app, "vite"), argumentsFor, {
    cwd: app,
    env: environment,
  });
  try {
    await visit(url, operateChart);
    assert.match(
      await (await fetch(`${url}/src/App.tsx`)).text(),
      /compiler-runtime/,
      "The React Compiler skipped the app.",
    );
  } finally {
    stop();
  }
}

export async function buildViteApp(app, mode) {
  await runTool(app, "vite", ["build"], { NODE_ENV: mode });
  await runTool(app, "vite", ["build", "--ssr", "src/server.tsx", "--outDir", "server"], {
    NODE_ENV: mode,
  });
}

async function renderOnServer(app) {
  const { stdout, stderr } = await run(app, process.execPath, ["server/server.js"]);
  assert.equal(stderr, "");
  assert.match(stdout, />Pears</);
  return stdout;
}

export async function checkUnderCsp(app, { hydrated }) {
  const read = (path) => readFileSync(join(app, "dist", path), "utf8");
  const markup = hydrated ? await renderOnServer(app) : "";
  const files = Object.fromEntries(
    readdirSync(join(app, "dist/assets")).map((name) => [
      `/assets/${name}`,
      read(`assets/${name}`),
    ]),
  );
  files["/"] = read("index.html").replace("</main>", () => `${markup}</main>`);
  const { url, stop } = await serve(files, CSP);
  await visit(url, operateChart).finally(stop);
}
