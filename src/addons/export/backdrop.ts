import { scaleLinear } from "d3-scale";
import type { Dictionary } from "../../base/objects.js";
import { createElement, paintedParentOf } from "./element.js";
import type { Converters } from "./presentation.js";

// Copies the background that shows behind a chart into the exported file. Most of this file
// converts CSS gradients, as the browser computes them, to SVG ones.

export interface Gradient {
  name: "linearGradient" | "radialGradient";
  /** Where it lies, in pixels from the corner of the box that it fills. */
  place: Dictionary;
  /** A transform that stretches a circle into an ellipse. */
  stretch: string;
  stops: { color: string; offset: number }[];
}

type Size = Pick<DOMRect, "width" | "height">;
type Shape = Omit<Gradient, "stops"> & { length: number };

const GRADIENT = /^([\w-]+)-gradient\((.*)\)$/;
/** A colour and its positions. A computed colour is always a function, such as `rgb(…)`. */
const STOP = /^([\w-]+\(.*?\))(.*)/;
const RADIANS = Math.PI / 180;

/** Splits a CSS list at the commas that are outside brackets. */
function splitList(list: string): string[] {
  const items = [""];
  let depth = 0;
  for (const character of list) {
    if (character === "(") depth++;
    if (character === ")") depth--;
    if (character === "," && !depth) items.push("");
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

const shareOf = (position: string, length: number): number =>
  parseFloat(position) / (position.endsWith("%") ? 100 : length);

/**
 * The angle of a linear gradient in radians, clockwise from the top. One that runs "to top right"
 * is angled so that its middle colour passes through the other two corners.
 */
function angleOf(direction: string, { width, height }: Size): number {
  if (direction.includes("deg")) return parseFloat(direction) * RADIANS;
  if (!direction.startsWith("to ")) return Math.PI;
  const towards = (side: string): number => Number(direction.includes(side));
  return Math.atan2(
    height * (towards("right") - towards("left")),
    width * (towards("top") - towards("bottom")),
  );
}

function lineOf(direction: string, size: Size): Shape {
  const angle = angleOf(direction, size);
  const [right, down] = [Math.sin(angle), -Math.cos(angle)];
  const length = Math.abs(size.width * right) + Math.abs(size.height * down);
  const [x1, y1] = [(size.width - length * right) / 2, (size.height - length * down) / 2];
  const place = { x1, y1, x2: x1 + length * right, y2: y1 + length * down };
  return { name: "linearGradient", place, stretch: "", length };
}

/** The shape of a radial gradient, which reaches the farthest corner unless its radii are given. */
function ellipseOf(description: string, { width, height }: Size): Shape {
  const [extent, centre = "50% 50%"] = description.split(/\bat /);
  const inPixels = (lengths: string[]): number[] =>
    [width, height].map((side, i) => side * shareOf(lengths[i] ?? lengths[0], side));
  const [cx, cy] = inPixels(centre.split(" "));
  const [farX, farY] = [Math.max(cx, width - cx), Math.max(cy, height - cy)];
  const toCorner = extent.includes("circle")
    ? [Math.hypot(farX, farY), Math.hypot(farX, farY)]
    : [farX * Math.SQRT2, farY * Math.SQRT2];
  const radii = extent.match(/[\d.]+(px|%)/g);
  const [rx, ry] = radii ? inPixels(radii) : toCorner;
  const stretch = `translate(${cx},${cy}) scale(1,${ry / rx})`;
  return { name: "radialGradient", place: { cx: 0, cy: 0, r: rx }, stretch, length: rx };
}

/** Stops that have no position are spread evenly between those that have. */
function stopsOf(items: string[], length: number): Gradient["stops"] {
  const stops = items.flatMap((item) => {
    const [, color, positions] = STOP.exec(item) ?? [];
    const each = color ? positions.trim().split(" ") : [];
    return each.map((position) => ({ color, offset: shareOf(position, length) }));
  });
  if (isNaN(stops[0].offset)) stops[0].offset = 0;
  if (isNaN(stops[stops.length - 1].offset)) stops[stops.length - 1].offset = 1;
  const placed = [...stops.keys()].filter((i) => !isNaN(stops[i].offset));
  const offsetOf = scaleLinear(
    placed,
    placed.map((i) => stops[i].offset),
  );
  return stops.map(({ color }, i) => ({ color, offset: offsetOf(i) }));
}

/**
 * Reads one image of a computed `background-image`. SVG has no conic gradient, so that is
 * approximated by a linear one.
 */
function readGradient(image: string, size: Size): Gradient | undefined {
  const [, kind, list = ""] = GRADIENT.exec(image) ?? [];
  const items = splitList(list);
  if (!items.some((item) => STOP.test(item))) return undefined;
  const description = STOP.test(items[0]) ? "" : items[0];
  const { length, ...shape } = kind.endsWith("radial")
    ? ellipseOf(description, size)
    : lineOf(kind.endsWith("linear") ? description : "", size);
  return { ...shape, stops: stopsOf(items, length) };
}

const TRANSPARENT = "rgba(0, 0, 0, 0)";
const WHITE = "rgb(255, 255, 255)";

/** A colour, or a gradient element. */
type Layer = string | Element;

/** The gradients of an element's background, nearest first, placed where they lie behind `svg`. */
function gradientsOf(element: Element, svg: SVGSVGElement, converters: Converters): Element[] {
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
      const stop = { offset, "stop-color": converters.colors(color) };
      paint.append(createElement(svg.ownerDocument, "stop", stop));
    }
    return paint;
  });
}

/**
 * The colour of the page itself, which `color-scheme: dark` sets without any element's background.
 */
function pageColorOf(svg: Element): string[] {
  const probe = svg.appendChild(createElement(svg.ownerDocument, "g", { fill: "Canvas" }));
  const { fill } = getComputedStyle(probe);
  probe.remove();
  return fill.startsWith("rgb") && fill !== WHITE ? [fill] : [];
}

/** The backgrounds behind an `<svg>`, nearest first, up to the first opaque colour. */
function layersBehind(svg: SVGSVGElement, converters: Converters): Layer[] {
  const layers: Layer[] = [];
  for (let element: Element | undefined = svg; element; element = paintedParentOf(element)) {
    layers.push(...gradientsOf(element, svg, converters));
    const color = getComputedStyle(element).backgroundColor;
    if (color && color !== TRANSPARENT) layers.push(converters.colors(color));
    if (color.startsWith("rgb(")) return layers;
  }
  return [...layers, ...pageColorOf(svg)];
}

/**
 * The page's background, as elements to draw first. Without it, the light text of a dark page could
 * not be read.
 */
export function backdropOf(svg: SVGSVGElement, converters: Converters): Element[] {
  const { x = 0, y = 0 } = svg.viewBox?.baseVal ?? {};
  const whole = { x, y, width: "100%", height: "100%", stroke: "none", "fill-opacity": 1 };
  const rectOf = (fill: string): Element =>
    createElement(svg.ownerDocument, "rect", { ...whole, fill });
  return layersBehind(svg, converters)
    .reverse()
    .flatMap((layer, i) => {
      if (typeof layer === "string") return rectOf(layer);
      layer.id = `axiskit-backdrop-${i}`;
      return [layer, rectOf(`url(#${layer.id})`)];
    });
}
