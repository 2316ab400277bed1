"use client";
import type { RunExpression } from "../encode/scope.js";
import { layoutWith } from "../layout/axis.js";
import type { InternalProps } from "../layout/props.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import type { AxisScale, ScaleValue } from "../scales/axisScale.js";
import { useMeasurer } from "./useMeasurer.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";
import { useTheme } from "./useTheme.js";

/** An axis's layout, with the provider's theme and the browser's text widths. */
export function useLayout(
  props: InternalProps,
  runExpression: RunExpression | undefined,
): AxisLayout {
  const themed = { ...props, theme: useTheme(props.theme) };
  const measure = useMeasurer();
  return useSnapshotMemo([themed, measure], () =>
    layoutWith(themed, { measure, painted: themed.painted, runExpression }),
  );
}

export type UseAxisLayout = <Scale extends AxisScale | string>(
  props: AxisLayoutProps<Scale>,
) => AxisLayout<ScaleValue<Scale>>;

export function createUseAxisLayout(runExpression?: RunExpression): UseAxisLayout {
  return function useAxisLayout(props: InternalProps): AxisLayout {
    return useLayout(props, runExpression);
  } as UseAxisLayout;
}
