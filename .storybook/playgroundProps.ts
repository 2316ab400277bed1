import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { FIT_PREFIX, type PropInfo } from "../stories/playground/types.ts";

const MODULE = "virtual:playground-props";
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export async function readProps(): Promise<PropInfo[]> {
  // Loaded here, so that only the playground pays for the compiler.
  const { default: ts } = await import("typescript");
  const { compile, propsOf, typeNamed } = await import("../docs/readTypes.js");
  const program = compile([here("../stories/playground/types.ts")]);
  const checker = program.getTypeChecker();

  const describe = (typeName: string): PropInfo[] =>
    propsOf(program, typeNamed(program, typeName))
      .filter(({ declaration }) => ts.isPropertySignature(declaration))
      .map(({ name, description, defaultValue, symbol }) => {
        const type = checker.getTypeOfSymbol(symbol);
        const members = type.isUnion() ? type.types : [type];
        return {
          name,
          description,
          defaultValue,
          members: members.map((member) => checker.typeToString(member)),
          choices: members.filter((member) => member.isStringLiteral()).map(({ value }) => value),
        };
      });
  return [
    ...describe("EditableProps"),
    ...describe("EditableFit").map((option) => ({ ...option, name: FIT_PREFIX + option.name })),
  ];
}

/** Serves the library's props as the compiler sees them, so that a new prop gets its control with no further work. */
export const playgroundProps = (): Plugin => ({
  name: MODULE,
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
  load: async (id) =>
    id === `\0${MODULE}` ? `export default ${JSON.stringify(await readProps())}` : undefined,
});
