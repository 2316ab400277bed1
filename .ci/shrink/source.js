// The library's source, as the compiler sees it.
import { resolve } from "node:path";
import ts from "typescript";

/** Compiles the project at `root`. Returns its checker, its own files, and a test for what they declare. */
export function readSource(root, entries) {
  const { config } = ts.readConfigFile(resolve(root, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);
  const files = fileNames.map((name) => program.getSourceFile(name));
  const own = new Set(files);
  return {
    checker: program.getTypeChecker(),
    files,
    entries: entries.map((entry) => program.getSourceFile(resolve(root, entry))),
    isOwn: (node) => own.has(node.getSourceFile()),
  };
}

/** Every node under `root` that runs, which leaves out types and imports. */
export function codeOf(root) {
  const nodes = [];
  function visit(node) {
    const isErased =
      (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node);
    if (isErased) return;
    nodes.push(node);
    ts.forEachChild(node, visit);
  }
  visit(root);
  return nodes;
}
