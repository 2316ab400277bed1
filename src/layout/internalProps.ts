import type { AxisLayoutProps } from "../options/axisProps.js";
import type { TickValues } from "../scales/extension.js";
import type { MeasureText } from "../text/measure.js";
import type { PaintedFonts } from "../text/typeface.js";
import type { Features } from "./features.js";
import type { FrameRoom } from "./fit/settings.js";
import type { Neighbours } from "./markers/placeCaptions.js";
import type { AxisVariant } from "./variant.js";

/** What layout is handed by the page and by the entry point. */
export interface Environment {
  measure?: MeasureText;
  painted?: PaintedFonts;
  features?: Features;
}

/** Props that components and the frame add to the user's. */
export interface InternalProps extends AxisLayoutProps {
  /** Tells apart the fonts of two axes on one side. */
  className?: string;

  /** The room that a frame offers the axis. It turns `fit` on, and ranks below its options. */
  room?: FrameRoom;
  stackOffset?: number;
  /** Whether this axis is vertical, and a horizontal one of the frame shows dates. */
  overTime?: boolean;
  /** How far a frame has raised the factor above a vertical axis, to clear other text. */
  factorRise?: number;
  /** The round ticks that a frame has widened the domain to. */
  frameTicks?: TickValues;
  /** The other axes of a frame whose axes the user draws one by one. */
  neighbours?: Neighbours;
  variant?: AxisVariant;
}
