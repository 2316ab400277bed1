import type { RunExpression } from "./encode/scope.js";
import { layoutWith } from "./layout/axis.js";
import type { InternalProps } from "./layout/internalProps.js";
import type { AxisLayout } from "./layout/result.js";
import type { AxisLayoutProps } from "./options/axisProps.js";
import type { AxisScale, ScaleValue, SettleScales } from "./scales/axisScale.js";

export type LayoutAxis = SettleScales<AxisLayoutProps, AxisLayout> &
  (<Scale extends AxisScale | string>(
    props: AxisLayoutProps<Scale>,
  ) => AxisLayout<ScaleValue<Scale>>);

export function createLayoutAxis(runExpression?: RunExpression): LayoutAxis {
  const layoutAxis = (props: InternalProps): AxisLayout => layoutWith(props, { runExpression });
  return layoutAxis as LayoutAxis;
}
