import type { RunExpression } from "../encode/scope.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import type { FitOptions } from "../options/fit.js";
import type { MeasureText } from "../text/measure.js";
import type { PaintedFonts } from "../text/typeface.js";

/** What layout is handed by the page and by the entry point. */
export interface Environment {
  measure?: MeasureText;
  painted?: PaintedFonts;
  runExpression?: RunExpression;
}

/** Props that components and the frame add to the user's. */
export interface InternalProps extends AxisLayoutProps {
  /** Tells apart the fonts of two axes on one side. */
  className?: string;
  painted?: PaintedFonts;

  /** The frame's own settings. Those of `fit` rank below the user's. */
  room?: FitOptions;
  fitByDefault?: boolean;
  stackOffset?: number;
  /** The measured width of a frame that fills its container. A change in it is not animated. */
  containerWidth?: number;
}
