"use client";
import type { Features } from "../layout/features.js";
import { layoutWith } from "../layout/axis.js";
import type { Environment, InternalProps } from "../layout/internalProps.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisLayoutProps } from "../options/axisProps.js";
import type { AxisScale, ScaleValue, SettleScales } from "../scales/axisScale.js";
import { useEnvironment } from "./useEnvironment.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";
import { useTheme } from "./useTheme.js";

function useLayout(props: InternalProps, environment: Environment): AxisLayout {
  return useSnapshotMemo([props, environment], () => layoutWith(props, environment));
}

export type UseAxisLayout = SettleScales<AxisLayoutProps, AxisLayout> &
  (<Scale extends AxisScale | string>(
    props: AxisLayoutProps<Scale>,
  ) => AxisLayout<ScaleValue<Scale>>);

export function createUseAxisLayout(features: Features): UseAxisLayout {
  return function useAxisLayout(props: InternalProps): AxisLayout {
    return useLayout({ ...props, theme: useTheme(props.theme) }, useEnvironment(features));
  } as UseAxisLayout;
}
