import JSON5 from "json5";

export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const objectsIn = (list: unknown): Json[] => [list].flat().filter(isObject);

/** What people cut out of a spec is seldom JSON by itself. Each of these makes one kind of cutting whole. */
const REPAIRS = [
  (text: string) => text,
  // Axes with commas between or after them.
  (text: string) => `[${text}\n]`,
  // Members, such as `"axes": [ … ]`.
  (text: string) => `{${text}\n}`,
  // Axes one after another.
  (text: string) => `[${text.replace(/}\s*{/g, "},{")}\n]`,
];

/** What is in a Markdown fence, if there is one. It stays on the lines that it was pasted on. */
function withoutFence(text: string): string {
  const [, before, , inside] =
    /([^]*?)^[ \t]*(```|~~~).*$([^]*?)(^[ \t]*\2|(?![^]))/my.exec(text) ?? [];
  return inside === undefined ? text : before.replace(/.+/g, "") + inside;
}

/** Reads JSON, or a piece of it, with comments, trailing commas and bare keys allowed. */
export function parsePasted(pasted: string): unknown {
  const text = withoutFence(pasted);
  const startsWithKey = /^\s*["']?\w+["']?\s*:/.test(text);
  const errors: SyntaxError[] = [];
  for (const repair of REPAIRS) {
    try {
      return JSON5.parse(repair(text));
    } catch (error) {
      errors.push(error as SyntaxError);
    }
  }
  const { lineNumber } = errors[startsWithKey ? 2 : 1] as SyntaxError & { lineNumber: number };
  const lines = text.trimEnd().split("\n");
  const line = Math.min(lineNumber, lines.length);
  throw new Error(
    `Line ${line} cannot be read. Look near “${lines[line - 1].trim().slice(0, 60)}” for a missing comma, quote or bracket.`,
  );
}
