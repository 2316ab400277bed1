// Minified, gzipped kB (of 1,000 bytes) that an app pays, React left out.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { bundle } from "../test/cross-browser/bundle.js";

export const SCALES = 'export { scaleLinear, scaleTime, scaleBand } from "d3-scale";';
const CORE_ENTRY = "../dist/entries/core.js";
export const ENTRIES = {
  axiskit: "../dist/entries/full.js",
  "axiskit/lite": "../dist/entries/lite.js",
};

const quoted = (name) => `\`${name}\``;

/** Bundles a module's source. Returns its size, and the files that it draws on. */
export async function weigh(contents, { mode = "production", ...options } = {}) {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { code, files } = await bundle({
    stdin: { contents, resolveDir },
    minify: true,
    format: "esm",
    external: ["react", "react-dom"],
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    ...options,
  });
  return { kB: gzipSync(code).length / 1000, files };
}

/** Weighs an app that imports three d3 scales, and `names` from one of this library's entries. */
export async function weighImports(names, entry, mode) {
  const contents = `${SCALES} export { ${names.join(", ")} } from "${ENTRIES[entry]}";`;
  const name = `${names.map(quoted).join(", ")} from ${quoted(entry)}`;
  return { name, ...(await weigh(contents, { mode })) };
}

/** Weighs an app that imports three d3 scales, and calls `maker` from `axiskit/core` with these features. */
export async function weighCore(maker, features) {
  const call = `${maker}({${features.map((name) => ` ${name} `)}})`;
  const contents = `${SCALES} import { ${[maker, ...features]} } from "${CORE_ENTRY}"; export default ${call};`;
  return { name: `${quoted(call)} from ${quoted("axiskit/core")}`, ...(await weigh(contents)) };
}

/** Without aliases: the root's d3-scale would give a peer a second copy of d3's other packages. */
export const weighPeer = (contents) => weigh(contents, { alias: {} });
