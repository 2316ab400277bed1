"use client";
import { useEffect, useImperativeHandle, useMemo, useRef, type Ref, type RefObject } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import { layoutWith } from "../../axis/layoutAxis.js";
import { joinFeatures, type AllFeatures, type PartInteraction } from "../features.js";
import { useEnvironment } from "../measure/useEnvironment.js";
import { usePaintedLayout } from "../paint/AxisView.js";
import type { GroupProps } from "../paint/marks.js";
import { composeTransform } from "../paint/painter.js";
import type { SplitProps, ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import { useSnapshotMemo } from "../useSnapshotMemo.js";
import { ParentContext, type Inherited, type NestedPart, type Parent } from "./parent.js";

declare const process: { env: { NODE_ENV?: string } };

/** A part that is laid out. */
export interface SettledPart extends Required<Inherited> {
  ref: RefObject<SVGGElement | null>;
  parent: Parent | undefined;
  /** Whether the layout is the parent's. */
  isShared: boolean;
}

function useParentsCheck(part: "axis" | NestedPart, settled: SettledPart): void {
  useEffect(() => {
    if (settled.ref.current) settled.parent?.check?.(part, settled, settled.ref.current);
  });
}

const useCheck = process.env.NODE_ENV !== "production" ? useParentsCheck : () => {};

/** The props and the layout of an axis, a grid or a title: what its parent hands down, and else its own. */
export function usePart(
  part: "axis" | NestedPart,
  own: ViewProps,
  ownFeatures: AllFeatures,
  who?: number | string,
): SettledPart {
  const parent = ParentContext.useValue();
  const ref = useRef<SVGGElement>(null);
  const inherited = parent?.handDown(part, own, who) ?? { props: own };

  const outerFeatures = parent?.features;
  const features = useMemo(
    () => joinFeatures(outerFeatures, ownFeatures),
    [outerFeatures, ownFeatures],
  );
  const environment = useEnvironment(features, ref, own.orient as string, inherited.environment);

  const theme = useTheme(inherited.props.theme);
  // Only an axis has a description.
  const unspoken = part !== "axis" && { aria: false };
  const props = inherited.layout ? inherited.props : { ...inherited.props, theme, ...unspoken };
  const layout = useSnapshotMemo(inherited.layout ? undefined : [props, environment], () =>
    inherited.layout ? undefined : layoutWith(props, environment),
  );
  const settled = {
    props,
    layout: (inherited.layout ?? layout) as AxisLayout,
    environment,
    ref,
    parent,
    isShared: !layout,
  };
  useCheck(part, settled);
  return settled;
}

interface PaintedPart {
  layout: AxisLayout;
  interaction: PartInteraction;
  attributes: GroupProps;
  /** The enclosing axis, if there is one. */
  axis: Parent["axis"];
  /** Whether that axis has laid the part out. */
  isShared: boolean;
}

/** What a component needs that paints one part of an axis, inside that axis or by itself. */
export function useNestedPart(
  part: NestedPart,
  own: SplitProps,
  features: AllFeatures,
  forwardedRef: Ref<SVGGElement>,
): PaintedPart {
  const settled = usePart(part, own.layout, features);
  const { props, environment, ref, parent, isShared } = settled;
  useImperativeHandle(forwardedRef, () => ref.current as SVGGElement);
  const axis = parent?.axis;
  const layout = usePaintedLayout(settled.layout, props, environment);
  const [x, y] = [layout.x - (axis?.x ?? 0), layout.y - (axis?.y ?? 0)];
  // An axis's handlers are meant for its labels, and reach a nested part only if that is marked interactive.
  const interaction = {
    ...(layout.interactive[part]?.on && axis?.interaction),
    ...own.interaction,
    feature: (environment.features as AllFeatures).interaction,
  };
  const attributes = { ...own.root, ref, transform: composeTransform(own.root.transform, x, y) };
  return { layout, interaction, attributes, axis, isShared };
}
