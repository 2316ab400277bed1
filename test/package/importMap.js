// The manual's page with an import map, served from the installed files as they are.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { serve } from "../cross-browser/servers.js";
import { visit } from "./browser.js";
import { codeWith } from "./manual.js";

const REACT_ENTRIES = ["react", "react/jsx-runtime", "react-dom", "react-dom/client"];

/** React as ES modules, by their paths under /vendor. */
async function vendorFiles(app) {
  const require = createRequire(join(app, "index.js"));
  const namedExports = {
    name: "named exports",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^esm:/ }, ({ path }) => ({ path: path.slice(4), namespace: "esm" }));
      onLoad({ filter: /./, namespace: "esm" }, ({ path }) => ({
        contents: `export { ${Object.keys(require(path))} } from "${path}";`,
        resolveDir: app,
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: REACT_ENTRIES.map((name) => ({ in: `esm:${name}`, out: name })),
    plugins: [namedExports],
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: join(app, "vendor"),
    write: false,
  });
  return outputFiles.map(({ path, text }) => [`/${relative(app, path)}`, text]);
}

/** The scripts of each package that the page names. */
function installedFiles(app, page) {
  const folders = new Set(page.match(/\/node_modules\/[@\w-]+/g));
  return [...folders].flatMap((folder) =>
    readdirSync(join(app, folder), { recursive: true })
      .filter((name) => /\.m?js$/.test(name))
      .map((name) => [`${folder}/${name}`, readFileSync(join(app, folder, name), "utf8")]),
  );
}

export async function checkImportMap(app) {
  const page = codeWith('type="importmap"');
  const files = [
    ["/", page],
    ["/favicon.ico", ""],
    ...(await vendorFiles(app)),
    ...installedFiles(app, page),
  ];
  const { url, stop } = await serve(Object.fromEntries(files));
  await visit(url, async (tab) => {
    await tab.getByText("100", { exact: true }).waitFor();
    assert.equal(await tab.evaluate(() => typeof process), "undefined");
  }).finally(stop);
}
