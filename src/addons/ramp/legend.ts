import type { AxisLayout } from "../../axis/layout.js";
import type { ScaleExtension } from "../../base/scales/extension.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";

/** A colour at a share of the ramp's length, from its left or top end. */
export interface ColorStop {
  offset: number;
  color: string;
}

/** One colour from a pixel to another along the axis. */
export interface ColorBlock {
  from: number;
  to: number;
  color: string;
}

export type RampFill = { stops: ColorStop[] } | { blocks: ColorBlock[] };

/** What a kind of colour scale gives its ramp. */
export interface Legend extends Pick<ScaleExtension, "key" | "format"> {
  /** A new position scale over the colour scale's domain. */
  track: AnyScale;
  /** The colours along a copy of the track. */
  fill(scale: ScaleInfo): RampFill;
  /** The labelled edges of a stepped scale's classes, and how many classes there are. */
  classes?: { edges: unknown[]; count: number };
}

/** A ramp as plain data, placed as the other marks of its axis are. */
export interface RampMark {
  horizontal: boolean;
  /** Its ends along the axis, and its edges across it, the lower first. */
  along: [number, number];
  across: [number, number];
  /** How far it is moved right and down. */
  shift: number;
  fill: RampFill;
}

export interface RampLayout extends AxisLayout {
  ramp?: RampMark;
}

/** A value's colour. One that the scale does not know is not painted. */
export const colorAt = (colors: AnyScale, value: unknown): string =>
  `${colors(value) ?? "transparent"}`;
