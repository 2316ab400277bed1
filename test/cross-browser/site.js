import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.js";
import { serve } from "./servers.js";

const HTML = `<!doctype html><html lang="en"><title>axiskit</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/page.css"><body><main></main><script src="/page.js"></script></body></html>`;

/** Serves an empty page that runs the module at `entry`, a file URL. Its exports become `window.exposed`. */
export async function servePage(entry, headers) {
  const { code } = await bundle({ entryPoints: [fileURLToPath(entry)], globalName: "exposed" });
  return serve({ "/": HTML, "/page.js": code, "/page.css": "body { margin: 0 }" }, headers);
}

/** Calls an export of that module. Arguments and result must be JSON. */
export const call = (page, name, ...args) =>
  page.evaluate(([name, args]) => window.exposed[name](...args), [name, args]);
