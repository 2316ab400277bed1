import type { Writing } from "../labels/label.js";
import type { AxisPart } from "../marks/mark.js";
import type { Fit } from "./fit/settings.js";
import type { Placement } from "./parts/side.js";
import type { AxisLayout } from "./result.js";

/**
 * How a component that is a special kind of axis takes part in drawing. It brings this code itself,
 * and has all else from `Axis`: the theme, the fonts and its room in a frame.
 */
export interface AxisVariant {
  /** Plain data that changes whenever `finish` would give something else. */
  settings: unknown;
  /** A last step, which adds the component's own marks and the room that they take. */
  finish(
    layout: AxisLayout,
    axis: Placement & { writing: Writing; fit: Fit | undefined },
  ): AxisLayout;
  /** Gives a React node, which is painted beneath the usual parts. */
  paint(layout: AxisLayout): unknown;
  /** The usual parts that `paint` takes over. */
  paints?: readonly AxisPart[];
}
