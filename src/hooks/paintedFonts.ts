import { GENERIC_FONT } from "../text/measure.js";
import { FONT_ATTRIBUTES, paintedKey, type PaintedFonts } from "../text/typeface.js";
import { measurerOf } from "./useMeasurer.js";

const TEXT_PARTS = "[data-part$=labels],[data-part=title],[data-part=groups]";
/** The computed values of text that no attribute and no rule has styled. */
const INITIAL_VALUES = ["normal", "none", "400", "0px"];
const PROBE_SIZE = 100;

/** Spellings of one value, as an attribute and as a computed style, become the same. */
function normalise(value: string | null): string {
  if (!value || INITIAL_VALUES.includes(value)) return "";
  return value.replace(/px$|["' ]/g, "").replace("bold", "700");
}

/** WebKit reports the size of SVG text divided by the zoom. A text of known size shows by how much. */
function sizeError(text: SVGTextElement): number {
  const probe = text.cloneNode() as SVGTextElement;
  probe.style.setProperty("font-size", `${PROBE_SIZE}px`, "important");
  text.after(probe);
  const error = parseFloat(getComputedStyle(probe).fontSize) / PROBE_SIZE;
  probe.remove();
  return error || 1;
}

/** Names a part as its typesetter does. A lone title has no axis around it to tell its side. */
function scopeOf(part: Element, orient: string | undefined): string {
  const axis = part.closest("[data-axis]") ?? part;
  const side = axis.getAttribute("data-axis") ?? orient;
  return `${side} ${axis.getAttribute("class") ?? ""} ${part.getAttribute("data-part")}`;
}

/** Adds to `known` where a part's first text is painted otherwise than its attributes say. */
function readPart(
  part: Element,
  scope: string,
  known: PaintedFonts | undefined,
): PaintedFonts | undefined {
  const text = part.querySelector("text");
  if (!text) return known;
  const computed = getComputedStyle(text);
  // No web font can take a generic name.
  if (computed.fontFamily !== GENERIC_FONT) measurerOf(part.ownerDocument).watch?.(part);
  let fonts = known;
  for (const attribute of FONT_ATTRIBUTES) {
    const declared = text.getAttribute(attribute) ?? part.getAttribute(attribute);
    const painted = computed.getPropertyValue(attribute);
    const key = paintedKey(scope, attribute, declared);
    const readingKey = `${key} as read`;
    const expected = fonts?.[readingKey] ?? declared;
    if (!painted || painted === expected || normalise(painted) === normalise(expected)) continue;
    const value = attribute === "font-size" ? `${parseFloat(painted) / sizeError(text)}` : painted;
    fonts = { ...fonts, [readingKey]: painted, [key]: value };
  }
  return fonts;
}

/** The fonts that CSS gives the text under `root`. Gives `known` itself if it learns nothing new. */
export function readFonts(
  root: Element,
  orient: string | undefined,
  known: PaintedFonts | undefined,
): PaintedFonts | undefined {
  const parts = root.matches("[data-part]") ? [root] : root.querySelectorAll(TEXT_PARTS);
  let fonts = known;
  for (const part of parts) fonts = readPart(part, scopeOf(part, orient), fonts);
  // Two axes that share a scope can undo each other's entry, which must not count as a change.
  return fonts === known || JSON.stringify(fonts) === JSON.stringify(known) ? known : fonts;
}
