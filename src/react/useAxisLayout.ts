"use client";
import type { Environment, Features, InternalProps } from "../axis/features.js";
import type { AxisLayout } from "../axis/layout.js";
import { handedOver, layoutWith } from "../axis/layoutAxis.js";
import type { AxisLayoutProps } from "../axis/props/axisProps.js";
import type { AxisScale, ScaleValue, SettleScales } from "../base/scales/types.js";
import { useEnvironment } from "./measure/useEnvironment.js";
import { useTheme } from "./theme.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";

function useLayout(props: InternalProps, environment: Environment): AxisLayout {
  return useSnapshotMemo([props, environment], () =>
    handedOver(layoutWith(props, environment), environment.features ?? {}),
  );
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
