import { round } from "../marks.js";

// Values that a browser computes, in the spellings that other renderers read too.

const COMMON_FACES = [
  "Arial",
  "Helvetica",
  "Helvetica Neue",
  "Segoe UI",
  "Roboto",
  "Noto Sans",
  "DejaVu Sans",
  "Times New Roman",
  "DejaVu Serif",
  "Courier New",
  "Menlo",
  "Consolas",
  "DejaVu Sans Mono",
];
const SAMPLE = "Hamburgefonstiv 0123456789";
/** A name that is not installed takes its fallback's widths, which these two cannot share. */
const FALLBACKS = ["serif", "monospace"];
const OPAQUE = 255;
const WIDE_COLOR = /\b(?:(?:ok)?l(?:ab|ch)|color)\([^()]*\)/g;

/** Writes a colour such as `oklch(…)` in sRGB, by painting it. */
function inSrgb(context: CanvasRenderingContext2D, color: string): string {
  context.clearRect(0, 0, 1, 1);
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${round(alpha / OPAQUE)})`;
}

/** Writes each colour within a value, such as a shadow, in sRGB. */
export const portableColors = (context: CanvasRenderingContext2D, value: string): string =>
  value.replace(WIDE_COLOR, (color) => inSrgb(context, color));

/** Each renderer has its own idea of "sans-serif" and "system-ui". The face that the browser took is told by its widths, and goes first. */
export function portableFont(context: CanvasRenderingContext2D, families: string): string {
  function widthIn(family: string): number {
    context.font = `100px ${family}`;
    return context.measureText(SAMPLE).width;
  }
  const painted = widthIn(families);
  const face = COMMON_FACES.find((name) =>
    FALLBACKS.every((fallback) => widthIn(`"${name}", ${fallback}`) === painted),
  );
  return face ? `"${face}", ${families}` : families;
}

/** A browser may put the page's address before the `#id` of a gradient or a clip. */
export const localReference = (value: string): string =>
  value.replace(/url\("(?!data:)[^#"]*#([^"]*)"\)/, "url(#$1)");
