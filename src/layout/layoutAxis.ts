import { layoutWith } from "./axis.js";
import type { Features } from "./features.js";
import type { InternalProps } from "./internalProps.js";
import type { AxisLayout } from "./result.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import type { AxisScale, ScaleValue, SettleScales } from "../scales/axisScale.js";

export type LayoutAxis = SettleScales<AxisLayoutProps, AxisLayout> &
  (<Scale extends AxisScale | string>(
    props: AxisLayoutProps<Scale>,
  ) => AxisLayout<ScaleValue<Scale>>);

export function createLayoutAxis(features: Features): LayoutAxis {
  const layoutAxis = (props: InternalProps): AxisLayout => layoutWith(props, { features });
  return layoutAxis as LayoutAxis;
}
