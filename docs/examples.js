// The examples of the manual that have a picture: a tsx block with an image from `pictures` below it.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

const ROOT = new URL("../", import.meta.url);
const EXAMPLE = /```tsx\n(.*?)```(?:\n\n!\[(.*?)\]\((?:docs\/)?pictures\/([\w-]+)\.svg\))?/gs;

export const PICTURES = new URL("docs/pictures/", ROOT);

export const PAGES = [
  "README.md",
  ...readdirSync(new URL("docs", ROOT))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Each tsx block of a page. `picture` is the name of the image below it, if there is one. */
export function examplesOf(page) {
  const text = readFileSync(new URL(page, ROOT), "utf8").replaceAll("\r\n", "\n");
  return [...text.matchAll(EXAMPLE)].map(([, code, alt, picture]) => ({ code, alt, picture }));
}

export const picturedExamples = () => PAGES.flatMap(examplesOf).filter(({ picture }) => picture);

/** The attribute by which a picture says what code it was drawn from. */
export const stampOf = (code) =>
  `data-example="${createHash("sha256").update(code).digest("hex").slice(0, 12)}"`;
