import type { AxisDatum } from "../encode/channels.js";
import { evaluate } from "../encode/evaluate.js";
import type { Scope } from "../encode/scope.js";
import type { Options } from "../options/resolve.js";
import { toFinite } from "../shared/numbers.js";
import type { MeasureText } from "../text/measure.js";
import type { PaintedFonts } from "../text/typeface.js";
import type { StyleProps } from "./styleProps.js";

/** What decides how marks look. It knows nothing of where they go. */
export interface Styling {
  options: Options;
  props: StyleProps;
  scope: Scope;
  measure: MeasureText;
  painted: PaintedFonts | undefined;
  /** Tells this axis's fonts from those of the others in `painted`. */
  fontScope: string;
  /** The text that starts a new line. */
  lineBreak: unknown;
}

/** A numeric prop's value for one item. */
export function lengthFor({ scope }: Styling, prop: unknown, datum: AxisDatum): number {
  if (prop == null) return 0;
  return toFinite(typeof prop === "number" ? prop : evaluate(prop, scope, datum));
}
