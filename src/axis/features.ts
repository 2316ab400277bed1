import type { locales } from "../base/formats/locale.js";
import type { TickValues } from "../base/scales/extension.js";
import type { MeasureText, PaintedFonts } from "../base/text/measure.js";
import type { convert } from "../features/convert/feature.js";
import type { expressions } from "../features/expressions/feature.js";
import type { fit } from "../features/fit/feature.js";
import type { FrameRoom } from "../features/fit/options.js";
import type { groups } from "../features/groups/feature.js";
import type { markers } from "../features/markers/axisSteps.js";
import type { Neighbours } from "../features/markers/placeCaptions.js";
import type { AxisVariant, Drawing } from "./drawing.js";
import type { AxisLayoutProps } from "./props/axisProps.js";

export type { Marked } from "../features/markers/axisSteps.js";

/** The optional steps of layout. It is handed them and imports none, so an app ships only those that it names. */
export interface Features {
  convert?: typeof convert;
  expressions?: typeof expressions;
  fit?: typeof fit;
  groups?: typeof groups;
  locales?: typeof locales;
  markers?: typeof markers;
}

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
  /** What a component such as `TimeTiers` adds to the axis that it is built on. */
  drawing?: Drawing;
  variant?: AxisVariant;
}
