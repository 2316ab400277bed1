// What a recording context leaves: plain data, in SVG's terms.

import type { MarkStyle } from "../../marks/mark.js";
import type { Matrix } from "./matrix.js";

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

/** The parts of the standard axis that one of the base class's methods stands for. "others" are those that none does. */
export type PartGroup = "all" | "grid" | "border" | "labels" | "title" | "others";

/** One thing that was painted: a shape of the class's own, or parts of the standard axis. */
export type Layer = Effects & ({ shape: Shape } | { parts: PartGroup });
