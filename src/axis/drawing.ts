import type { Writing } from "../base/labels/label.js";
import type { ScaleExtension } from "../base/scales/extension.js";
import type { Fit } from "../features/fit/options.js";
import type { InternalProps } from "./features.js";
import type { AxisLayout } from "./layout.js";
import type { AxisPart } from "./marks/mark.js";
import type { AxisOptions } from "./props/axisProps.js";
import type { Placement } from "./steps/side.js";

/** How the library's own scales take part in drawing. */
export interface AxisExtension extends ScaleExtension {
  /** Props that rank above the theme and below the user's own. */
  options?: AxisOptions;
  /** A first step, which may move the axis's line or settle its options. */
  prepare?(axis: Placement & { writing: Writing }, props: InternalProps): void;
  /** A last step on the finished layout. */
  finish?(layout: AxisLayout, placement: Placement): void;
  /** Replaces what is rendered, in plot coordinates. Both are React nodes: `standard` is a group with a child for each part, keyed by its name. */
  draw?(standard: unknown, layout: AxisLayout): unknown;
}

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
