import { toFinite } from "../shared/numbers.js";
import type { Dictionary } from "../shared/objects.js";
import type { MeasureText } from "./measure.js";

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

/** What the browser paints where that is not what the attributes say, keyed by `paintedKey`. */
export type PaintedFonts = Readonly<Record<string, string>>;

export const paintedKey = (scope: string, attribute: string, declared: unknown): string =>
  `${scope} ${attribute} ${declared ?? ""}`;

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

/** The typeface of text with the attributes in `style`. `scope` says which text they are on. */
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
