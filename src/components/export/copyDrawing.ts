import { sizeOf } from "../../hooks/watchSize.js";
import { TEXT_TRANSFORMS } from "../../text/typeface.js";
import { createElement, scopeOf, SVG } from "./element.js";
import { writePlacement, writeShape } from "./geometry.js";
import { isPassingPointer } from "./pointers.js";
import {
  presentationOf,
  reusablePresentationOf,
  writePresentation,
  type Portable,
  type Presentation,
} from "./presentation.js";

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

/** What a stylesheet says is in the attributes by then. */
const isLeftOut = (element: Element): boolean =>
  element.localName === "style" || isPassingPointer(element);

/** The elements that a `<use>` repeats, with all that is in them. */
function reusedIn(scope: Document | ShadowRoot): Set<Element> {
  const links = [...scope.querySelectorAll("use")].map((use) => use.href?.baseVal ?? "");
  const targets = [...new Set(links)].flatMap((link) => scope.getElementById(link.slice(1)) ?? []);
  return new Set(targets.flatMap((target) => [target, ...target.querySelectorAll("*")]));
}

/** A copy of an `<svg>` that needs nothing from the page: each element has its look in its attributes. */
export function copyDrawing(svg: Element, portable: Portable): Element {
  const scope = scopeOf(svg);
  const reused = reusedIn(scope);

  function copyOf(source: Element, parent: Presentation | undefined): Element {
    if (source.namespaceURI !== SVG) return source.cloneNode(true) as Element;
    const image = imageOf(source);
    const copy = image ?? (source.cloneNode() as Element);
    const computed = getComputedStyle(source);
    const own = reused.has(source) ? reusablePresentationOf(source) : presentationOf(computed);
    writePresentation(copy, own, parent, portable);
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
