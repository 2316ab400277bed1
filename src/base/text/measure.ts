import { cached } from "../cache.js";
import { toFinite } from "../numbers.js";
import type { Dictionary } from "../objects.js";

// How wide text is: an estimate for where there is no browser, and a `Typeface`, through which
// layout measures in one font without knowing who does the measuring.

/**
 * Gives the width in pixels of `text` in `font`, a CSS font shorthand such as "normal bold 11px
 * sans-serif".
 */
export type MeasureText = (text: string, font: string) => number;

/** The default font, for which each renderer picks a face of its own. */
export const GENERIC_FONT = "sans-serif";
/** The faces that the table below describes. They have the same widths. */
export const ESTIMATED_FONT = "Arial, Helvetica, Liberation Sans, sans-serif";

const DIGIT_EMS = 0.556;
const MONOSPACE_EMS = 0.6;
const BOLD_FACTOR = 1.08;
const REMEMBERED_CHARACTERS = 2000;

/**
 * Arial's widths in em. They are exact for digits and Latin letters, because a margin is rounded up:
 * with "$50,000" a third of a pixel too wide, a server's chart moves by a pixel when it hydrates.
 * Other narrow-script characters count as wide as a digit.
 */
const WIDTHS: [RegExp, number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijl'|]/, 0.222],
  [/[ ftI.,:;!/\\[\]\u00a0]/, 0.278],
  [/[r()"{}*-]/, 0.333],
  [/[cksvxyzJ]/, 0.5],
  [/L/, DIGIT_EMS],
  [/[+−<=>~×]/, 0.584],
  [/[FTZ]/, 0.611],
  [/[ABEKPSVXY&]/, 0.667],
  [/[GOQ]/, 0.778],
  [/[mM]/, 0.833],
  [/%/, 0.889],
  [/W/, 0.944],
  [/[@…—\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60]/, 1],
  [/[w\p{Lu}]/u, 0.722],
  [/[\u{10000}-\u{10ffff}]/u, 1.2],
];

const emWidth = /* @__PURE__ */ cached(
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

/** The CSS properties that decide how wide text is. */
export const FONT_ATTRIBUTES = [
  "font-style",
  "font-weight",
  "font-size",
  "font-family",
  "letter-spacing",
  "word-spacing",
  "text-transform",
] as const;
type FontAttribute = (typeof FONT_ATTRIBUTES)[number];

/**
 * The font properties that the page's CSS has changed, keyed by `paintedKey`. If a stylesheet sets
 * labels in 14px where their attribute says 10, layout has to measure at 14.
 */
export type PaintedFonts = Readonly<Record<string, string>>;

/** The key for one property of some text (`scope`), whose attribute has the value `declared`. */
export const paintedKey = (scope: string, attribute: string, declared: unknown): string =>
  `${scope} ${attribute} ${declared ?? ""}`;

/** The key that is there once a class has been seen to set the opacity of a fill or a stroke. */
export const opacityKey = (className: string): string => `${className} opacity`;

export const TEXT_TRANSFORMS: Record<string, ((text: string) => string) | undefined> = {
  uppercase: (text) => text.toUpperCase(),
  lowercase: (text) => text.toLowerCase(),
  capitalize: (text) => text.replace(/(^|[\s-])\p{L}/gu, (initial) => initial.toUpperCase()),
};

const FALLBACK_SIZE = 10;

/** A font that can be measured in. */
export interface Typeface {
  size: number;
  width: (text: string) => number;
}

/**
 * The typeface of text with the attributes in `style`, as the page paints it. `scope` names that
 * text in `painted`.
 */
export function createTypeface(
  style: Readonly<Dictionary>,
  scope: string,
  measure: MeasureText,
  painted: PaintedFonts | undefined,
): Typeface {
  const read = (attribute: FontAttribute, declared?: unknown): unknown =>
    painted?.[paintedKey(scope, attribute, declared)] ?? declared;
  const fontSize = read("font-size", style.fontSize);
  const size = Math.max(
    0,
    toFinite(typeof fontSize === "string" ? fontSize.replace("px", "") : fontSize, FALLBACK_SIZE),
  );
  const slant = read("font-style", style.fontStyle) ?? "normal";
  const weight = read("font-weight", style.fontWeight) ?? "normal";
  const font = `${slant} ${weight} ${size}px ${read("font-family", style.fontFamily)}`;
  const plainWidth = (text: string): number => (text ? toFinite(measure(text, font)) : 0);
  if (!painted) return { size, width: plainWidth };

  const letterGap = parseFloat(read("letter-spacing") as string) || 0;
  const wordGap = parseFloat(read("word-spacing") as string) || 0;
  const transform = TEXT_TRANSFORMS[read("text-transform") as string];
  function width(given: string): number {
    const text = transform?.(given) ?? given;
    const wordGaps = wordGap && wordGap * (text.split(" ").length - 1);
    return plainWidth(text) + letterGap * text.length + wordGaps;
  }
  return { size, width };
}
