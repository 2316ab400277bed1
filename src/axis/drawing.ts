import type { ScaleExtension } from "../base/scales/extension.js";
import type { InternalProps, PreparedAxis, Speech } from "./features.js";
import type { AxisLayout } from "./layout.js";
import type { AxisOptions } from "./props/axisProps.js";

/**
 * The one way to add to what a straight axis draws. Whoever needs it brings the code, so other apps
 * do not ship it. A scale or a format, such as `scaleBroken` or `formatFactor`, lists its drawing
 * in the scale's extension. A component, such as `TimeTiers`, passes it as the prop `drawing`.
 *
 * `Node` is React's type of a node, which layout does not know.
 */
export interface Drawing<Node = unknown> {
  /** Plain data that changes whenever the steps would give something else. A scale has its own. */
  key?: unknown;
  /** Props that rank above the theme and below the user's own. */
  options?: AxisOptions;
  /** The first step of layout. It may change `axis`, as a ramp does to move the line outward. */
  prepare?(axis: PreparedAxis, props: InternalProps): void;
  /** A component's own layout, in place of the steps of an axis. It starts from `blankLayout`. */
  layout?(axis: PreparedAxis): AxisLayout;
  /** Adds to what screen readers are told. */
  describe?(speech: Speech): void;
  /** The last step of layout. It may change `layout`, to add marks and the room that they take. */
  finish?(layout: AxisLayout, axis: PreparedAxis): void;
  /** Gives what goes in the axis's root. `usual` paints the parts as they would otherwise be. */
  paint?(layout: AxisLayout, usual: (layout: AxisLayout) => Node): Node;
}

declare module "../base/scales/extension.js" {
  interface ScaleExtension {
    drawings?: readonly Drawing[];
  }
}

declare module "./features.js" {
  interface InternalProps {
    /** What a component such as `TimeTiers` adds to the axis that it is built on. */
    drawing?: Drawing;
  }
}

/** The drawings of an axis, in the order in which they run: the scale's, then the component's. */
export const drawingsOf = (
  { drawings = [] }: ScaleExtension,
  { drawing }: Pick<InternalProps, "drawing">,
): readonly Drawing[] => (drawing ? [...drawings, drawing] : drawings);
