import { round } from "../../react/paint/marks.js";

// Turns computed styles into SVG attributes that other programs can read: colours in sRGB, fonts by
// the name of the face that was used, and references without the page's URL.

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
/**
 * A font that is not installed takes the widths of its fallback. Trying two different fallbacks
 * shows whether the widths are really its own.
 */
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

/**
 * Puts the name of the face that the browser used in front of a font list, since other programs
 * resolve "sans-serif" and "system-ui" differently. The face is recognised by its widths.
 */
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

/** Removes the page's URL, which a browser may put before the `#id` of a gradient or a clip. */
const localReference = (value: string): string =>
  value.replace(/url\("(?!data:)[^#"]*#([^"]*)"\)/, "url(#$1)");

/** Inherited properties, which are written only where an element differs from its parent. */
const INHERITED = [
  "color",
  "fill",
  "fill-opacity",
  "fill-rule",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "stroke-dashoffset",
  "stroke-linecap",
  "stroke-linejoin",
  "stroke-miterlimit",
  "paint-order",
  "marker-start",
  "marker-mid",
  "marker-end",
  "shape-rendering",
  "visibility",
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "font-variant",
  "letter-spacing",
  "word-spacing",
  "text-anchor",
  "dominant-baseline",
  "direction",
  "writing-mode",
  "text-shadow",
];

/** The other properties, which are written only where they differ from these initial values. */
const INITIAL: Record<string, string> = {
  opacity: "1",
  "clip-path": "none",
  mask: "none",
  filter: "none",
  "vector-effect": "none",
  "text-decoration-line": "none",
  "stop-color": "rgb(0, 0, 0)",
  "stop-opacity": "1",
  "flood-color": "rgb(0, 0, 0)",
  "flood-opacity": "1",
  "mix-blend-mode": "normal",
  isolation: "auto",
};

const PROPERTIES = [...INHERITED, ...Object.keys(INITIAL)];
/** SVG has no attributes for these, so the file has them in a style. */
const STYLE_ONLY = ["mix-blend-mode", "isolation", "text-shadow"];
const ATTRIBUTES: Record<string, string> = { "text-decoration-line": "text-decoration" };
const UNLIKELY_COLOR = "#010203";

export type Presentation = Record<string, string>;

export const presentationOf = (computed: CSSStyleDeclaration): Presentation =>
  Object.fromEntries(PROPERTIES.map((name) => [name, computed.getPropertyValue(name)]));

export interface Converters {
  colors: (value: string) => string;
  font: (families: string) => string;
}

function portableValue(name: string, value: string, converters: Converters): string {
  if (name === "font-family") return converters.font(value);
  return localReference(converters.colors(value));
}

/**
 * Writes how an element is painted into the attributes of its copy, in place of classes, styles and
 * variables.
 */
export function writePresentation(
  copy: Element,
  own: Presentation,
  parent: Presentation | undefined,
  converters: Converters,
): void {
  // A Content Security Policy may forbid setting the `style` attribute, but not this object.
  const { style } = copy as SVGElement;
  copy.removeAttribute("style");
  for (const name of PROPERTIES) {
    const implied = INITIAL[name] ?? parent?.[name];
    if (!own[name] || (own[name] === implied && !copy.hasAttribute(name))) continue;
    const value = portableValue(name, own[name], converters);
    if (!STYLE_ONLY.includes(name)) copy.setAttribute(ATTRIBUTES[name] ?? name, value);
    else if (parent || value !== "none") style.setProperty(name, value);
  }
}

/**
 * Whether a paint is `currentColor`. A computed style does not say, so we change the colour and see
 * whether the paint follows.
 */
function followsColor(source: Element, paint: string): boolean {
  const read = (): string => getComputedStyle(source).getPropertyValue(paint);
  const [before, color] = [read(), source.getAttribute("color")];
  source.setAttribute("color", UNLIKELY_COLOR);
  const follows = read() !== before;
  if (color === null) source.removeAttribute("color");
  else source.setAttribute("color", color);
  return follows;
}

/**
 * The style of an element that `<use>` repeats. It keeps `currentColor`, which each use resolves.
 */
export function reusablePresentationOf(source: Element): Presentation {
  const own = presentationOf(getComputedStyle(source));
  for (const paint of ["fill", "stroke"])
    if (own[paint] === own.color && followsColor(source, paint)) own[paint] = "currentColor";
  return own;
}
