// Rendering a page of charts to a string, in Node.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { bundle } from "../../test/cross-browser/bundle.js";
import { atMost, medians, printTable } from "../figures.js";
import { OWN, titleOf } from "../libraries.js";

/** The peer to beat. */
const RIVAL = "visx";

/** Bundled, as the pages are, for its JSX and for React's production build. */
async function loadRenderer() {
  const entry = fileURLToPath(new URL("../page/server.jsx", import.meta.url));
  const { code } = await bundle({ entryPoints: [entry], platform: "node", format: "cjs" });
  const module = {};
  new Function("module", "require", code)(module, createRequire(entry));
  return module.exports.timeRendering;
}

export async function server({ runs, wantsLibrary }) {
  const own = OWN.filter(wantsLibrary);
  const median = await medians(["floor", ...own, RIVAL], runs, await loadRenderer());
  const ratio = (name) => median[name].ms / median[RIVAL].ms;
  printTable(
    ["200 charts on a server", "ms", `× ${RIVAL}`, "Markup (kB)"],
    Object.entries(median).map(([name, { ms, kB }]) => [
      titleOf(name),
      ms.toFixed(1),
      ratio(name).toFixed(2),
      kB.toFixed(),
    ]),
  );
  return own.flatMap((name) => atMost(`server, ${name} × ${RIVAL}`, ratio(name), 1));
}
