// The library's props as the compiler sees them, for the reference, its tests and the playground.
import { fileURLToPath } from "node:url";
import ts from "typescript";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const entry = (name) => [here(`../src/entries/${name}.ts`)];

/** @type {ts.CompilerOptions} */
export const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  paths: {
    axiskit: entry("full"),
    "axiskit/core": entry("core"),
    "axiskit/lite": entry("lite"),
    "axiskit/chartjs": entry("chartjs"),
  },
};

export const compile = (files = entry("full")) => ts.createProgram(files, OPTIONS);

const isOurs = (node) => !node.getSourceFile().fileName.includes("node_modules");

/** A comment may wrap, and a row of a table may not. */
const onOneLine = (comment) => ts.displayPartsToString(comment).replace(/\s*\n\s*/g, " ");

/**
 * The interface or type alias of that name, whether or not the package exports it.
 * @param {ts.Program} program
 */
export function typeNamed(program, name) {
  const declaration = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) => statements)
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .find((node) => node.name.text === name);
  if (!declaration) throw new Error(`No type is named ${name}.`);
  return program.getTypeChecker().getTypeAtLocation(declaration);
}

/**
 * The public members of a type, or of each variant of a union. React's own attributes and handlers
 * are left out, because they only pass through to an element.
 * @param {ts.Program} program
 * @param {ts.Type} type
 */
export function propsOf(program, type) {
  const checker = program.getTypeChecker();
  const known = checker.getBaseConstraintOfType(type) ?? type;
  const symbols = (known.isUnion() ? known.types : [known]).flatMap((one) => one.getProperties());
  return [...new Set(symbols)].flatMap((symbol) => {
    const declaration = symbol.declarations?.[0];
    const tag = (wanted) => symbol.getJsDocTags().find(({ name }) => name === wanted);
    if (!declaration || !isOurs(declaration) || tag("internal")) return [];
    const description = onOneLine(symbol.getDocumentationComment(checker));
    const defaultValue = onOneLine(tag("default")?.text);
    return [{ name: symbol.name, description, defaultValue, symbol, declaration }];
  });
}
