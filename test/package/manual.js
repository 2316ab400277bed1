// The code in the manual, which these checks run as it is written.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PAGES } from "../../docs/examples.js";
import { root } from "./commands.js";

const BLOCK = /```\w+(?: title="(.*?)")?\n(.*?)```/gs;

const blocksOf = (page) =>
  [...readFileSync(join(root, page), "utf8").matchAll(BLOCK)].map(([, title, code]) => ({
    title,
    code,
  }));

const blocks = PAGES.flatMap(blocksOf).map(({ code }) => code);

/**
 * The blocks of a page that have a file's name as their title. They import each other, or packages
 * that the library does not install, so they are compiled here and not with the other examples.
 */
export const filesOf = (page) => blocksOf(page).filter(({ title }) => title);

/** The first block of code that has `text` in it. The README's come first. */
export function codeWith(text) {
  const code = blocks.find((block) => block.includes(text));
  assert.ok(code, `No code in the manual has ${text}.`);
  return code;
}

/** The README's first example, with its component as the default export too. */
export function firstExample() {
  const code = codeWith('from "axiskit"');
  assert.match(code, /<AxisFrame[^]*<Axis /, "The README's first example is not a frame of JSX.");
  const [, name] = /export (?:const|function) (\w+)/.exec(code) ?? [];
  return name ? `${code}\nexport default ${name};\n` : code;
}
