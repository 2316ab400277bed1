import { cached } from "../shared/cache.js";

/** Gives the width in pixels of `text` in `font`, a CSS font shorthand such as "normal bold 11px sans-serif". */
export type MeasureText = (text: string, font: string) => number;

/** The default font, for which each renderer picks a face of its own. */
export const GENERIC_FONT = "sans-serif";
/** The faces that the table below describes. They have the same widths. */
export const ESTIMATED_FONT = "Arial, Helvetica, Liberation Sans, sans-serif";

const DIGIT_EMS = 0.56;
const MONOSPACE_EMS = 0.6;
const BOLD_FACTOR = 1.08;
const REMEMBERED_CHARACTERS = 2000;

/** Widths in em. Other narrow-script characters count as wide as a digit. */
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
  REMEMBERED_CHARACTERS,
  (character: string) => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? DIGIT_EMS,
);

/** Estimates from a table, where nothing can be measured: on a server and in jsdom. */
export const estimateText: MeasureText = (text, font) => {
  const size = Number(/([\d.]+)px/.exec(font)?.[1] ?? 10);
  const monospace = /mono|courier/i.test(font);
  let ems = 0;
  for (const character of text) ems += monospace ? MONOSPACE_EMS : emWidth(character);
  return ems * size * (!monospace && /bold|[6-9]00 /.test(font) ? BOLD_FACTOR : 1);
};
