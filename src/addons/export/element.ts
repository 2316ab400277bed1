import type { Dictionary } from "../../base/objects.js";

export const SVG = "http://www.w3.org/2000/svg";

export function createElement(owner: Document, name: string, attributes: Dictionary): Element {
  const element = owner.createElementNS(SVG, name);
  for (const key in attributes) element.setAttribute(key, `${attributes[key]}`);
  return element;
}

/** The document or the shadow root in which an element's ids are looked up. */
export const scopeOf = (element: Element): Document | ShadowRoot =>
  element.getRootNode() as Document | ShadowRoot;

/** The element that this one is painted in, through slots and out of shadow roots. */
export const paintedParentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (scopeOf(element) as ShadowRoot).host;
