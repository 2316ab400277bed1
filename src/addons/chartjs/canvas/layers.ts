import type { MarkStyle } from "../../../axis/marks/mark.js";
import { MOST_DECIMALS } from "../../../base/labels/numbers.js";

/** An affine transform, in the order that both a canvas and SVG use. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
export type Point = readonly [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** The transform that does `inner` first, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const turn = (x: number, y: number): Point => [a * x + c * y, b * x + d * y];
  return [
    ...turn(inner[0], inner[1]),
    ...turn(inner[2], inner[3]),
    ...apply(outer, [inner[4], inner[5]]),
  ];
}

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const scaling = (x: number, y: number): Matrix => [x, 0, 0, y, 0, 0];

export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [cos, sin, -sin, cos, 0, 0];
}

/**
 * The inverse transform. There is none if the transform collapses the plane, as `scale(0, 0)` does.
 */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const area = a * d - b * c;
  if (!area) return undefined;
  return multiply([d / area, -b / area, -c / area, a / area, 0, 0], translation(-e, -f));
}

const PIXEL_DECIMALS = 2;

/** Rounds lengths to a hundredth of a pixel as they appear on the page, after this transform. */
export function rounderFor([a, b, c, d]: Matrix): (length: number) => number {
  const zoom = Math.max(1, Math.hypot(a, b), Math.hypot(c, d));
  const decimals = Math.min(MOST_DECIMALS, PIXEL_DECIMALS + Math.round(Math.log10(zoom)));
  return (length) => +length.toFixed(decimals) + 0;
}

// The result of recording a class's drawing: plain data, in SVG's terms.

export interface Gradient {
  tag: "linearGradient" | "radialGradient";
  /** Its geometry, in the coordinates of the shape that uses it. */
  attributes: Record<string, number>;
  stops: { offset: number; color: string }[];
}

/** An area in plot coordinates, outside which nothing shows. */
export interface Clip {
  d: string;
  rule: CanvasFillRule;
  /** If set, everything shows except the part of the area that lies within all of these clips. */
  erasedWithin?: readonly Clip[];
}

/** What a context does to everything that it paints. */
export interface Effects {
  transform: Matrix;
  /** The outermost first. Layers under the same clip share its object. */
  clips: readonly Clip[];
  opacity: number;
  /** CSS filter functions, the shadow among them. */
  filter: string | undefined;
}

export interface Shape {
  tag: "path" | "text" | "image";
  attributes: MarkStyle;
  text?: string;
  /** The gradient that the shape is filled or stroked with. */
  gradient?: { attribute: "fill" | "stroke"; of: Gradient };
}

/**
 * Which parts of the standard axis a method paints: "grid" for `drawGrid`, and so on. "others" are
 * the parts that Chart.js has no method for, such as markers.
 */
export type PartGroup = "all" | "grid" | "border" | "labels" | "title" | "others";

/** One thing that was painted: a shape of the class's own, or parts of the standard axis. */
export type Layer = Effects & ({ shape: Shape } | { parts: PartGroup });
