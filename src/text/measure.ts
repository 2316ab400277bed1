import { cached } from "../shared/cache.js";

/** Gives the width in pixels of `text` in `font`, a CSS font shorthand such as "normal bold 11px sans-serif". */
export type MeasureText = (text: string, font: string) => number;

/** Widths in em of a typical sans-serif face. Other narrow-script characters count as wide as a digit. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijl'|]/, 0.23],
  [/[ ftI.,:;!/\\[\]]/, 0.28],
  [/[r()"{}*-]/, 0.34],
  [/[cksvxyzJ]/, 0.5],
  [/[mM%]/, 0.85],
  [/[W@…—\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60]/, 1],
  [/[w&\p{Lu}]/u, 0.7],
  [/[\u{10000}-\u{10ffff}]/u, 1.2],
];

const emWidth = cached(
  2000,
  (character: string) => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.56,
);

/** Estimates from a table, where nothing can be measured: on a server and in jsdom. */
export const estimateText: MeasureText = (text, font) => {
  const size = Number(/([\d.]+)px/.exec(font)?.[1] ?? 10);
  const monospace = /mono|courier/i.test(font);
  let ems = 0;
  for (const character of text) ems += monospace ? 0.6 : emWidth(character);
  return ems * size * (!monospace && /bold|[6-9]00 /.test(font) ? 1.08 : 1);
};
