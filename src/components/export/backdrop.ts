import { createElement, paintedParentOf } from "./element.js";
import { readGradient, splitList } from "./gradient.js";
import type { Portable } from "./presentation.js";

const TRANSPARENT = "rgba(0, 0, 0, 0)";
const WHITE = "rgb(255, 255, 255)";

/** A colour, or a gradient element. */
type Layer = string | Element;

/** The gradients of an element's background, nearest first, placed where they lie behind `svg`. */
function gradientsOf(element: Element, svg: SVGSVGElement, portable: Portable): Element[] {
  const toDrawing = svg.getScreenCTM?.()?.inverse();
  if (!toDrawing) return [];
  const box = element.getBoundingClientRect();
  const { a, b, c, d, e, f } = toDrawing.translate(box.x, box.y);
  return splitList(getComputedStyle(element).backgroundImage).flatMap((image) => {
    const gradient = readGradient(image, box);
    if (!gradient) return [];
    const paint = createElement(svg.ownerDocument, gradient.name, {
      ...gradient.place,
      gradientUnits: "userSpaceOnUse",
      gradientTransform: `matrix(${[a, b, c, d, e, f]}) ${gradient.stretch}`.trim(),
    });
    for (const { color, offset } of gradient.stops) {
      const stop = { offset, "stop-color": portable.colors(color) };
      paint.append(createElement(svg.ownerDocument, "stop", stop));
    }
    return paint;
  });
}

/** A dark colour scheme paints the page without any element having a background. */
function pageColorOf(svg: Element): string[] {
  const probe = svg.appendChild(createElement(svg.ownerDocument, "g", { fill: "Canvas" }));
  const { fill } = getComputedStyle(probe);
  probe.remove();
  return fill.startsWith("rgb") && fill !== WHITE ? [fill] : [];
}

/** What shows behind an `<svg>`, nearest first, as far as the first opaque colour. */
function layersBehind(svg: SVGSVGElement, portable: Portable): Layer[] {
  const layers: Layer[] = [];
  for (let element: Element | undefined = svg; element; element = paintedParentOf(element)) {
    layers.push(...gradientsOf(element, svg, portable));
    const color = getComputedStyle(element).backgroundColor;
    if (color && color !== TRANSPARENT) layers.push(portable.colors(color));
    if (color.startsWith("rgb(")) return layers;
  }
  return [...layers, ...pageColorOf(svg)];
}

/** The page's background, as elements to draw first. Without it, the light text of a dark page could not be read. */
export function backdropOf(svg: SVGSVGElement, portable: Portable): Element[] {
  const { x = 0, y = 0 } = svg.viewBox?.baseVal ?? {};
  const whole = { x, y, width: "100%", height: "100%", stroke: "none", "fill-opacity": 1 };
  const rectOf = (fill: string): Element =>
    createElement(svg.ownerDocument, "rect", { ...whole, fill });
  return layersBehind(svg, portable)
    .reverse()
    .flatMap((layer, i) => {
      if (typeof layer === "string") return rectOf(layer);
      layer.id = `axiskit-backdrop-${i}`;
      return [layer, rectOf(`url(#${layer.id})`)];
    });
}
