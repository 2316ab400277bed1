import { runExpression } from "./expression/run.js";
import { layoutWith } from "./layout/axis.js";
import type { InternalProps } from "./layout/props.js";
import type { AxisLayout } from "./layout/result.js";
import type { AxisLayoutProps } from "./options/axisProps.js";
import type { AxisScale, ScaleValue } from "./scales/axisScale.js";

/**
 * Lays out an axis as plain data. It is pure, and needs neither React nor a DOM:
 * text widths come from `measureText`, or else from a table.
 */
export function layoutAxis<Scale extends AxisScale | string>(
  props: AxisLayoutProps<Scale>,
): AxisLayout<ScaleValue<Scale>> {
  return layoutWith(props as unknown as InternalProps, { runExpression }) as AxisLayout<
    ScaleValue<Scale>
  >;
}
