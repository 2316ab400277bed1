import { sizeOf } from "../../hooks/watchSize.js";
import { cached } from "../../shared/cache.js";
import { AxisError } from "../../shared/errors.js";
import type { Dictionary } from "../../shared/objects.js";
import { TEXT_TRANSFORMS } from "../../text/typeface.js";
import { portableColor, portableFont } from "./portable.js";
import {
  presentationOf,
  writePresentation,
  writeTransform,
  type Portable,
  type Presentation,
} from "./presentation.js";

const SVG = "http://www.w3.org/2000/svg";
const TRANSPARENT = "rgba(0, 0, 0, 0)";
const WHITE = "rgb(255, 255, 255)";
const REMEMBERED_VALUES = 500;
/** Characters that text in a page may hold, and XML may not. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function createPortable(owner: Document): Portable {
  // jsdom has no `fonts`, and logs an error if it is asked for a canvas.
  const context =
    owner.fonts && owner.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return { color: String, font: String };
  return {
    color: cached(REMEMBERED_VALUES, (color: string) => portableColor(context, color)),
    font: cached(REMEMBERED_VALUES, (families: string) => portableFont(context, families)),
  };
}

function createElement(owner: Document, name: string, attributes: Dictionary): Element {
  const element = owner.createElementNS(SVG, name);
  for (const key in attributes) element.setAttribute(key, `${attributes[key]}`);
  return element;
}

/** A copy of a canvas would be blank, so a `<foreignObject>` that holds one becomes an image. */
function imageOf(source: Element): Element | undefined {
  const canvas = source.localName === "foreignObject" && source.querySelector("canvas");
  if (!canvas) return undefined;
  const [width, height] = sizeOf(canvas);
  const { x, y } = source as SVGForeignObjectElement;
  const place = { x: x.baseVal.value, y: y.baseVal.value, width, height };
  return createElement(source.ownerDocument, "image", {
    ...place,
    preserveAspectRatio: "none",
    href: canvas.toDataURL(),
  });
}

/** Copies an element and all that is in it, each with its look in its attributes. */
function copyOf(source: Element, parent: Presentation | undefined, portable: Portable): Element {
  if (source.namespaceURI !== SVG) return source.cloneNode(true) as Element;
  const image = imageOf(source);
  const copy = image ?? (source.cloneNode() as Element);
  const computed = getComputedStyle(source);
  const own = presentationOf(computed);
  writePresentation(copy, own, parent, portable);
  if ("getScreenCTM" in source && source.localName !== "svg") {
    if (computed.display === "none" && source.localName !== "defs")
      copy.setAttribute("display", "none");
    if (computed.transform !== "none") writeTransform(copy, source as SVGGraphicsElement);
  }
  if (image) return image;

  const transform = TEXT_TRANSFORMS[computed.textTransform] ?? String;
  for (const child of source.childNodes) {
    if (child.nodeType === child.TEXT_NODE) copy.append(transform(child.textContent ?? ""));
    // What a stylesheet says is in the attributes by now.
    else if (child.nodeType === child.ELEMENT_NODE && child.nodeName !== "style")
      copy.append(copyOf(child as Element, own, portable));
  }
  return copy;
}

/** Brings in the gradients, clips and symbols that the drawing takes from elsewhere in the page. */
function addReferences(copy: Element, owner: Document, portable: Portable): void {
  const known = new Set([...copy.querySelectorAll("[id]")].map(({ id }) => id));
  const defs = createElement(owner, "defs", {});
  function addFrom({ outerHTML }: Element): void {
    for (const [, id] of outerHTML.matchAll(/(?:url\(|href=")#([^)"]+)/g)) {
      const source = !known.has(id) && owner.getElementById(id);
      known.add(id);
      if (source && source.namespaceURI === SVG)
        addFrom(
          defs.appendChild(
            copyOf(
              source,
              presentationOf(getComputedStyle(source.parentElement as Element)),
              portable,
            ),
          ),
        );
    }
  }
  addFrom(copy);
  if (defs.firstChild) copy.append(defs);
}

/** The colours behind an element, farthest first. Without them, the light text of a dark page could not be read. */
function backgroundsOf(svg: Element): string[] {
  const colors = [];
  for (let element: Element | null = svg; element; element = element.parentElement)
    colors.unshift(getComputedStyle(element).backgroundColor);
  // A dark colour scheme paints the page without any element having a background.
  const probe = svg.appendChild(createElement(svg.ownerDocument, "g", { fill: "Canvas" }));
  const page = getComputedStyle(probe).fill;
  probe.remove();
  if (page.startsWith("rgb") && page !== WHITE) colors.unshift(page);
  const painted = colors.filter((color) => color && color !== TRANSPARENT);
  const nearestOpaque = painted.findLastIndex((color) => color.startsWith("rgb("));
  return painted.slice(Math.max(0, nearestOpaque));
}

function setSize(copy: Element, svg: Element): void {
  const [width, height] = sizeOf(svg);
  if (!(width && height)) return;
  copy.setAttribute("width", `${width}`);
  copy.setAttribute("height", `${height}`);
  // A frame's flat viewBox is only there for the page's layout.
  const hasOwnViewBox = (svg as SVGSVGElement).viewBox?.baseVal?.height >= 1;
  if (!hasOwnViewBox) copy.setAttribute("viewBox", `0 0 ${width} ${height}`);
}

/**
 * A standalone SVG document, as text, that looks as an `<svg>` does on the page: at its size, on
 * its background, and with CSS rules, variables, `currentColor` and fonts resolved.
 */
export function exportSvg(element: Element): string {
  const svg = element?.closest?.("svg") ?? element?.querySelector?.("svg");
  if (!svg?.isConnected)
    throw new AxisError(
      "exportSvg(element)",
      element && String(element),
      "Pass an `<svg>` that is in the page, such as the `current` of a frame's ref.",
    );
  const owner = svg.ownerDocument;
  const portable = createPortable(owner);
  const copy = copyOf(svg, undefined, portable);
  setSize(copy, svg);
  addReferences(copy, owner, portable);
  const { x = 0, y = 0 } = svg.viewBox?.baseVal ?? {};
  const backdrop = { x, y, width: "100%", height: "100%", stroke: "none", "fill-opacity": 1 };
  copy.prepend(
    ...backgroundsOf(svg).map((color) =>
      createElement(owner, "rect", { ...backdrop, fill: portable.color(color) }),
    ),
  );
  // The serializer declares the namespace itself, and twice would be an error.
  copy.removeAttribute("xmlns");
  return new XMLSerializer().serializeToString(copy).replace(NOT_XML, "");
}
