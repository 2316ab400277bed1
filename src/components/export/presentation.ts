import { localReference } from "./portable.js";

/** An element needs these only where it differs from its parent. */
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

/** It needs these where they differ from their initial values. */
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

export interface Portable {
  colors: (value: string) => string;
  font: (families: string) => string;
}

function portableValue(name: string, value: string, portable: Portable): string {
  if (name === "font-family") return portable.font(value);
  return localReference(portable.colors(value));
}

/** Writes how an element is painted into the attributes of its copy, in place of classes, styles and variables. */
export function writePresentation(
  copy: Element,
  own: Presentation,
  parent: Presentation | undefined,
  portable: Portable,
): void {
  // Unlike the attribute, the object may be set under a Content Security Policy.
  const { style } = copy as SVGElement;
  copy.removeAttribute("style");
  for (const name of PROPERTIES) {
    const implied = INITIAL[name] ?? parent?.[name];
    if (!own[name] || (own[name] === implied && !copy.hasAttribute(name))) continue;
    const value = portableValue(name, own[name], portable);
    if (!STYLE_ONLY.includes(name)) copy.setAttribute(ATTRIBUTES[name] ?? name, value);
    else if (parent || value !== "none") style.setProperty(name, value);
  }
}

/** Whether a paint is `currentColor`, which a computed style does not say: it has to change with the colour. */
function followsColor(source: Element, paint: string): boolean {
  const read = (): string => getComputedStyle(source).getPropertyValue(paint);
  const [before, color] = [read(), source.getAttribute("color")];
  source.setAttribute("color", UNLIKELY_COLOR);
  const follows = read() !== before;
  if (color === null) source.removeAttribute("color");
  else source.setAttribute("color", color);
  return follows;
}

/** The look of an element that `<use>` repeats, which leaves `currentColor` to each use. */
export function reusablePresentationOf(source: Element): Presentation {
  const own = presentationOf(getComputedStyle(source));
  for (const paint of ["fill", "stroke"])
    if (own[paint] === own.color && followsColor(source, paint)) own[paint] = "currentColor";
  return own;
}
