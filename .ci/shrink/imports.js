// Arranges the built modules' imports so that an app's bundle compresses better.
import { posix } from "node:path";

/** The folders that run no React, lowest first. A server component may load any of them. */
const PURE_FOLDERS =
  "shared time format text scales ticks labels encode options marks layout frame".split(" ");

const pathTo = (fileName, from) =>
  posix.relative(posix.dirname(from.fileName), fileName).replace(/^(?!\.)/, "./");

/** Has these chunks import a package through one module, as esbuild repeats the import for each. Returns that module's code. */
function importOnce(chunks, specifier, fileName) {
  const statement = new RegExp(`(import \\{([^}]*)\\} from) "${specifier}"`);
  const names = new Set();
  for (const chunk of chunks) {
    chunk.code = chunk.code.replace(statement, (_, start, list) => {
      for (const item of list.split(",")) names.add(item.trim().split(" ")[0]);
      return `${start} "${pathTo(fileName, chunk)}"`;
    });
  }
  return `export { ${[...names].sort().join(", ")} } from "${specifier}";\n`;
}

/** The files that an entry point loads. */
function filesOf(entry, bundle) {
  const files = new Set([entry.fileName]);
  for (const file of files) bundle[file]?.imports.forEach((next) => files.add(next));
  return [...files].sort();
}

/** A bundle has its modules in the order in which they are first named. This keeps those of a folder together. */
function nameInOrder(entry, bundle) {
  const files = filesOf(entry, bundle);
  const ordered = PURE_FOLDERS.flatMap((folder) =>
    files.filter((file) => file.startsWith(`${folder}/`)),
  );
  entry.code =
    ordered.map((file) => `import {} from "${pathTo(file, entry)}";\n`).join("") + entry.code;
}

export const arrangeImports = () => ({
  name: "arrange-imports",
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === "chunk");
    // React on a server has no hooks, so only client modules may share them.
    const clients = chunks.filter(({ code }) => code.startsWith('"use client"'));
    for (const [importers, specifier, fileName] of [
      [chunks, "react/jsx-runtime", "shared/jsx.js"],
      [clients, "react", "shared/react.js"],
    ])
      this.emitFile({
        type: "asset",
        fileName,
        source: importOnce(importers, specifier, fileName),
      });
    for (const entry of chunks.filter(({ isEntry }) => isEntry)) nameInOrder(entry, bundle);
  },
});
