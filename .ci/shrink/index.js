// What the build does for size that an app's bundler cannot, or does not. See docs/architecture.md.
import { minify_sync as minify } from "terser";
import { arrangeImports } from "./imports.js";
import { nameEdits } from "./names.js";
import { readSource } from "./source.js";

/** The text of a file, with each edit's text in the place of its node. */
function edited(file, edits) {
  const lastFirst = edits.sort((a, b) => b.node.end - a.node.end);
  return lastFirst.reduce(
    (code, { node, text }) => code.slice(0, node.getStart()) + text + code.slice(node.end),
    file.text,
  );
}

function shortenMembers(root, entries) {
  const texts = new Map();
  return {
    name: "shorten-members",
    enforce: "pre",
    buildStart() {
      const source = readSource(root, entries);
      const edits = nameEdits(source);
      for (const file of source.files) {
        const own = edits.filter(({ node }) => node.getSourceFile() === file);
        texts.set(file.fileName, edited(file, own));
      }
    },
    load: (id) => texts.get(id.replaceAll("\\", "/")),
  };
}

const TERSER = {
  module: true,
  ecma: 2022,
  mangle: false,
  keep_fnames: true,
  // Functions keep their names and places, "use client" stays, and the test of the mode keeps its form.
  compress: { passes: 2, reduce_funcs: false, directives: false, lhs_constants: false },
  format: { beautify: true, preserve_annotations: true },
};

/** Writes a module's constants where they are used. esbuild would keep a variable for each. */
const foldConstants = () => ({
  name: "fold-constants",
  renderChunk: { order: "post", handler: (code) => `${minify(code, TERSER).code}\n` },
});

/** The plugins for a build of `entries`, which are paths from the project's `root`. */
export const shrink = (root, entries) => [
  shortenMembers(root, entries),
  foldConstants(),
  arrangeImports(),
];
