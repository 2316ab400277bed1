import { TEXT_TRANSFORMS } from "../../base/text/measure.js";
import { sizeOf } from "../../react/measure/useContainerSize.js";
import { createElement, scopeOf, SVG } from "./element.js";
import {
  presentationOf,
  reusablePresentationOf,
  writePresentation,
  type Converters,
  type Presentation,
} from "./presentation.js";

// Copies an `<svg>` element by element, writing into attributes whatever the page's CSS decided.

/** The lengths of each shape that CSS can set in place of an attribute. */
const LENGTHS: Record<string, string[] | undefined> = {
  circle: ["cx", "cy", "r"],
  ellipse: ["cx", "cy", "rx", "ry"],
  image: ["x", "y", "width", "height"],
  rect: ["x", "y", "width", "height", "rx", "ry"],
};
const MATRIX_DIGITS = 4;

/** Writes the size, place and outline that CSS gives a shape. */
function writeShape(copy: Element, computed: CSSStyleDeclaration): void {
  for (const name of LENGTHS[copy.localName] ?? []) {
    const length = computed.getPropertyValue(name).replace(/px$/, "");
    const isImplied = length === "0" && !copy.hasAttribute(name);
    if (!isNaN(parseFloat(length)) && !isImplied) copy.setAttribute(name, length);
  }
  if (copy.localName !== "path" || copy.hasAttribute("d")) return;
  copy.setAttribute("d", /"(.*)"/.exec(computed.getPropertyValue("d"))?.[1] ?? "");
}

/** Writes the transform as it is painted, which includes any CSS `transform` and its origin. */
function writeTransform(copy: Element, source: SVGGraphicsElement): void {
  const outer = (source.parentNode as Partial<SVGGraphicsElement>).getScreenCTM?.();
  const inner = source.getScreenCTM();
  if (!outer || !inner) return;
  const { a, b, c, d, e, f } = outer.inverse().multiply(inner);
  const painted = [a, b, c, d, e, f].map((entry) => Number(entry.toFixed(MATRIX_DIGITS)));
  if (!painted.every(Number.isFinite)) return;
  copy.setAttribute("transform", `matrix(${painted.join(" ")})`);
}

/** Writes whether and where an element is drawn. */
function writePlacement(copy: Element, source: Element, computed: CSSStyleDeclaration): void {
  if (!("getScreenCTM" in source) || source.localName === "svg") return;
  if (computed.display === "none" && source.localName !== "defs")
    copy.setAttribute("display", "none");
  if (computed.transform !== "none") writeTransform(copy, source as SVGGraphicsElement);
}

// A pointer that only follows the mouse or the keys is no part of the chart. One that is given its
// value is.

const PASSING = "[data-part=pointer][data-controlled=false]";

/** Whether an element is such a pointer, or holds the labels that one has lent to its axis. */
const isPassingPointer = (element: Element): boolean =>
  element.matches(`${PASSING},[data-passing]`);

function overlap(one: Element, other: Element): boolean {
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** The labels that give way to a badge that the file will not have. */
export function labelsUnderPassingPointers(svg: Element): Element[] {
  const badges = [...svg.querySelectorAll(`${PASSING} text`)];
  const isBesideBadge = (label: Element): boolean =>
    badges.some((badge) => overlap(badge, label.parentElement as Element));
  return [...svg.querySelectorAll("[data-axis] [visibility=hidden]")].filter(isBesideBadge);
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

/**
 * A `<style>` is not needed, since its effect has been written into attributes. A tooltip is
 * placed on the screen, and has no place in a file.
 */
const isLeftOut = (element: Element): boolean =>
  element.matches("style,[data-part=tooltip]") || isPassingPointer(element);

/** The elements that some `<use>` refers to, and their descendants. */
function reusedIn(scope: Document | ShadowRoot): Set<Element> {
  const links = [...scope.querySelectorAll("use")].map((use) => use.href?.baseVal ?? "");
  const targets = [...new Set(links)].flatMap((link) => scope.getElementById(link.slice(1)) ?? []);
  return new Set(targets.flatMap((target) => [target, ...target.querySelectorAll("*")]));
}

/**
 * A copy of an `<svg>` that needs nothing from the page: each element has its look in its
 * attributes.
 */
export function copyDrawing(svg: Element, converters: Converters): Element {
  const scope = scopeOf(svg);
  const reused = reusedIn(scope);

  function copyOf(source: Element, parent: Presentation | undefined): Element {
    if (source.namespaceURI !== SVG) return source.cloneNode(true) as Element;
    const image = imageOf(source);
    const copy = image ?? (source.cloneNode() as Element);
    const computed = getComputedStyle(source);
    const own = reused.has(source) ? reusablePresentationOf(source) : presentationOf(computed);
    writePresentation(copy, own, parent, converters);
    writePlacement(copy, source, computed);
    if (image) return image;
    writeShape(copy, computed);

    const transform = TEXT_TRANSFORMS[computed.textTransform] ?? String;
    for (const child of source.childNodes) {
      if (child.nodeType === child.TEXT_NODE) copy.append(transform(child.textContent ?? ""));
      else if (child.nodeType === child.ELEMENT_NODE && !isLeftOut(child as Element))
        copy.append(copyOf(child as Element, own));
    }
    return copy;
  }

  const drawing = copyOf(svg, undefined);
  const known = new Set([...drawing.querySelectorAll("[id]")].map(({ id }) => id));
  const defs = createElement(svg.ownerDocument, "defs", {});

  /** Brings in the gradients, clips and symbols that a copy takes from elsewhere in the page. */
  function addReferencesOf({ outerHTML }: Element): void {
    for (const [, id] of outerHTML.matchAll(/(?:url\(|href=")#([^)"]+)/g)) {
      const source = !known.has(id) && scope.getElementById(id);
      known.add(id);
      if (!source || source.namespaceURI !== SVG) continue;
      const parent = presentationOf(getComputedStyle(source.parentElement ?? source));
      addReferencesOf(defs.appendChild(copyOf(source, parent)));
    }
  }
  addReferencesOf(drawing);
  if (defs.firstChild) drawing.append(defs);
  return drawing;
}
