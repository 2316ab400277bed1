import { fileURLToPath } from "node:url";
import type { Symbol as TypeSymbol, TypeChecker } from "typescript";
import type { Plugin } from "vite";
import { FIT_PREFIX, type PropInfo } from "../stories/playground/types.ts";

const MODULE = "virtual:playground-props";
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export async function readProps(): Promise<PropInfo[]> {
  const { default: ts } = await import("typescript");
  const file = here("../stories/playground/types.ts");
  const paths = { axiskit: [here("../src/entries/full.ts")] };
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
    types: [],
    paths,
  });
  const checker: TypeChecker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)!)!,
  );
  const propsOf = (type: string) =>
    checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === type)!).getProperties();

  function describe(prop: TypeSymbol): PropInfo[] {
    const declaration = prop.declarations?.[0];
    // React's own attributes and handlers only pass through to the root element.
    if (
      !declaration ||
      !ts.isPropertySignature(declaration) ||
      program.isSourceFileFromExternalLibrary(declaration.getSourceFile())
    )
      return [];
    const type = checker.getTypeOfSymbol(prop);
    const members = type.isUnion() ? type.types : [type];
    return [
      {
        name: prop.name,
        description: ts.displayPartsToString(prop.getDocumentationComment(checker)),
        defaultValue: ts.displayPartsToString(
          prop.getJsDocTags().find(({ name }) => name === "default")?.text,
        ),
        members: members.map((member) => checker.typeToString(member)),
        choices: members.filter((member) => member.isStringLiteral()).map(({ value }) => value),
      },
    ];
  }
  const fitOptions = propsOf("EditableFit").flatMap(describe);
  return [
    ...propsOf("EditableProps").flatMap(describe),
    ...fitOptions.map((option) => ({ ...option, name: FIT_PREFIX + option.name })),
  ];
}

/** Serves the library's props as the compiler sees them, so that a new prop gets its control with no further work. */
export const playgroundProps = (): Plugin => ({
  name: MODULE,
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
  load: async (id) =>
    id === `\0${MODULE}` ? `export default ${JSON.stringify(await readProps())}` : undefined,
});
