import type { Writing } from "../labels/label.js";
import type { AxisOptions } from "../options/axisProps.js";
import type { ScaleExtension } from "../scales/extension.js";
import type { InternalProps } from "./internalProps.js";
import type { Placement } from "./parts/side.js";
import type { AxisLayout } from "./result.js";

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
