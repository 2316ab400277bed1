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
};

const PROPERTIES = [...INHERITED, ...Object.keys(INITIAL)];
const COLORS = ["color", "fill", "stroke", "stop-color", "flood-color"];
const MATRIX_DIGITS = 4;

export type Presentation = Record<string, string>;

export const presentationOf = (computed: CSSStyleDeclaration): Presentation =>
  Object.fromEntries(PROPERTIES.map((name) => [name, computed.getPropertyValue(name)]));

export interface Portable {
  color: (color: string) => string;
  font: (families: string) => string;
}

function portableValue(name: string, value: string, portable: Portable): string {
  if (name === "font-family") return portable.font(value);
  return localReference(COLORS.includes(name) ? portable.color(value) : value);
}

/** Writes how an element is painted into the attributes of its copy, in place of classes, styles and variables. */
export function writePresentation(
  copy: Element,
  own: Presentation,
  parent: Presentation | undefined,
  portable: Portable,
): void {
  copy.removeAttribute("style");
  for (const name of PROPERTIES) {
    const implied = INITIAL[name] ?? parent?.[name];
    if (!own[name] || (own[name] === implied && !copy.hasAttribute(name))) continue;
    const attribute = name === "text-decoration-line" ? "text-decoration" : name;
    copy.setAttribute(attribute, portableValue(name, own[name], portable));
  }
}

/** Writes the transform that is painted, which CSS may have given, about an origin of its own. */
export function writeTransform(copy: Element, source: SVGGraphicsElement): void {
  const outer = (source.parentNode as Partial<SVGGraphicsElement>).getScreenCTM?.();
  const inner = source.getScreenCTM();
  if (!outer || !inner) return;
  const { a, b, c, d, e, f } = outer.inverse().multiply(inner);
  const painted = [a, b, c, d, e, f].map((entry) => Number(entry.toFixed(MATRIX_DIGITS)));
  if (!painted.every(Number.isFinite)) return;
  copy.setAttribute("transform", `matrix(${painted.join(" ")})`);
}
