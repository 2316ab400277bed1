"use client";
import { runExpression } from "../expression/run.js";
import { layoutWith } from "../layout/axis.js";
import type { InternalProps } from "../layout/props.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import type { AxisScale, ScaleValue } from "../scales/axisScale.js";
import { useMeasurer } from "./useMeasurer.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";
import { useTheme } from "./useTheme.js";

/** An axis's layout, with the provider's theme and the browser's text widths. It is redone only when the props' content changes. */
export function useAxisLayout<Scale extends AxisScale | string>(
  props: AxisLayoutProps<Scale>,
): AxisLayout<ScaleValue<Scale>> {
  const themed = { ...props, theme: useTheme(props.theme) } as unknown as InternalProps;
  const measure = useMeasurer();
  return useSnapshotMemo([themed, measure], () =>
    layoutWith(themed, { measure, painted: themed.painted, runExpression }),
  ) as AxisLayout<ScaleValue<Scale>>;
}
