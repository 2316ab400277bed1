// Bundles code against the built library, as an app's production build would.
import { execSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Builds `dist`, so that nothing is judged on stale code. */
export const buildLibrary = () => execSync("npm run build", { cwd: root, encoding: "utf8" });

/** `options` are esbuild's, and name the entry. Returns the code, and the files that gave some of it. */
export async function bundle(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    jsx: "automatic",
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    // An alias resolves from the root, so that the library and its peers share one copy of each.
    alias: {
      axiskit: join(root, "dist/entries/full.js"),
      "d3-scale": "d3-scale",
      ...(!options.external?.includes("react") && { react: "react", "react-dom": "react-dom" }),
    },
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput),
  };
}
