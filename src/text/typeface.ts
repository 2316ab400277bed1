import { toFinite } from "../shared/values.js";
import type { MeasureText } from "./measure.js";

/** The presentation attributes that decide how wide text is. */
export const FONT_ATTRIBUTES = ["font-style", "font-weight", "font-size", "font-family", "letter-spacing"] as const;

/** What the browser paints where that is not what the attributes say, keyed by `paintedKey`. */
export type PaintedFonts = Readonly<Record<string, string>>;

export const paintedKey = (scope: string, attribute: string, declared: unknown): string => `${scope} ${attribute} ${declared ?? ""}`;

/** A font that can be measured in. */
export interface Typeface {
  size: number;
  width: (text: string) => number;
}

/** `declared` holds the values of FONT_ATTRIBUTES, and `scope` says which text they are on. */
export function createTypeface(declared: unknown[], scope: string, measure: MeasureText, painted: PaintedFonts | undefined): Typeface {
  const [style, weight, fontSize, family, spacing] = painted
    ? FONT_ATTRIBUTES.map((attribute, i) => painted[paintedKey(scope, attribute, declared[i])] ?? declared[i])
    : declared;
  const size = Math.max(0, toFinite(typeof fontSize === "string" ? fontSize.replace("px", "") : fontSize, 10));
  const font = `${style ?? "normal"} ${weight ?? "normal"} ${size}px ${family}`;
  const tracking = parseFloat(spacing as string) || 0;
  return { size, width: (text) => (text ? toFinite(measure(text, font)) + tracking * text.length : 0) };
}
