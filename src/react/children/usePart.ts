"use client";
import { useEffect, useImperativeHandle, useMemo, useRef, type Ref, type RefObject } from "react";
import type { Features } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { layoutWith } from "../../axis/layoutAxis.js";
import { joinFeatures, type PartInteraction } from "../features.js";
import { useEnvironment } from "../measure/useEnvironment.js";
import { usePaintedLayout } from "../paint/AxisView.js";
import type { GroupProps } from "../paint/marks.js";
import { composeTransform } from "../paint/painter.js";
import type { SplitProps, ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { useSnapshotMemo } from "../useSnapshotMemo.js";
import {
  ParentContext,
  type AxisKey,
  type EnclosingAxis,
  type Inherited,
  type Parent,
  type Part,
} from "./parent.js";
import { sharedWithAxis, type NestedPart } from "./readChildren.js";

declare const process: { env: { NODE_ENV?: string } };

// What `Axis`, `Grid` and `AxisTitle` have in common: each asks its parent for props and a layout,
// and lays itself out if it gets none.

/** A part that is laid out. */
interface SettledPart extends Required<Inherited> {
  ref: RefObject<SVGGElement | null>;
  parent: Parent | undefined;
  /** Whether the layout is the parent's. */
  isShared: boolean;
}

function useParentsCheck(part: Part, settled: SettledPart): void {
  useEffect(() => {
    if (settled.ref.current) settled.parent?.check?.(part, settled, settled.ref.current);
  });
}

const useCheck = process.env.NODE_ENV !== "production" ? useParentsCheck : () => {};

/** The props and the layout of an axis, a grid or a title. */
export function usePart(
  part: Part,
  own: ViewProps,
  ownFeatures: Features,
  key?: AxisKey,
): SettledPart {
  const parent = ParentContext.useValue();
  const ref = useRef<SVGGElement>(null);
  const inherited = parent?.handDown(part, own, key) ?? { props: own };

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
  axis: EnclosingAxis | undefined;
}

/** What an axis needs to know of a nested part that it has not laid out, to leave it room. */
function reportOf(part: NestedPart, own: ViewProps, layout: AxisLayout): Partial<ViewProps> {
  const [drawn] = layout.title;
  // A title such as `{ signal: "unit" }` is reported as the text that it gave.
  const text = part === "title" && own.title && drawn && (drawn.tooltip ?? drawn.lines.join(" "));
  return { ...(text && { title: text }), ...sharedWithAxis(part, own) };
}

/** What a component needs to paint a grid or a title, inside an axis or by itself. */
export function useNestedPart(
  part: NestedPart,
  own: SplitProps,
  features: Features,
  forwardedRef: Ref<SVGGElement>,
): PaintedPart {
  const settled = usePart(part, own.layout, features);
  const { props, environment, ref, parent, isShared } = settled;
  useImperativeHandle(forwardedRef, () => ref.current as SVGGElement);
  const axis = parent?.axis;
  const layout = usePaintedLayout(settled.layout, props, environment);

  // An axis that hands down its layout, and leaves the painting to the part, has seen that part.
  const isSeen = isShared && !axis?.paints(part);
  const reportTo = isSeen ? undefined : axis?.report;
  const current = reportTo && reportOf(part, own.layout, layout);
  const report = useSnapshotMemo(current, () => current);
  useBrowserEffect(() => report && reportTo?.(part, report), [reportTo, part, report]);

  const [x, y] = [layout.x - (axis?.x ?? 0), layout.y - (axis?.y ?? 0)];
  // An axis's handlers are meant for its labels. They reach a nested part only if an encoding marks
  // that part as interactive.
  const interaction = {
    ...(layout.interactive[part]?.on && axis?.interaction),
    ...own.interaction,
    feature: environment.features.interaction,
  };
  const attributes = { ...own.root, ref, transform: composeTransform(own.root.transform, x, y) };
  return { layout, interaction, attributes, axis };
}
