// Minified, gzipped kB (of 1,000 bytes) that an app pays, React left out.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { bundle } from "../test/cross-browser/bundle.js";

export const SCALES = 'export { scaleLinear, scaleTime, scaleBand } from "d3-scale";';

/** Bundles a module's source. Returns its size, and the files that it draws on. */
export async function weigh(contents) {
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { code, files } = await bundle({
    stdin: { contents, resolveDir },
    minify: true,
    format: "esm",
    external: ["react", "react-dom"],
  });
  return { kB: gzipSync(code).length / 1000, files };
}
