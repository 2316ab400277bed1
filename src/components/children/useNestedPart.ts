"use client";
import { useImperativeHandle, type Ref } from "react";
import type { SplitProps } from "../../hooks/props.js";
import type { AxisLayout } from "../../layout/result.js";
import { composeTransform } from "../AxisView.js";
import type { AllFeatures } from "../features.js";
import type { GroupProps } from "../marks.js";
import type { PartInteraction } from "../Part.js";
import { usePaintedLayout } from "../usePaintedLayout.js";
import type { Parent } from "./parent.js";
import type { NestedPart } from "./role.js";
import { usePart } from "./usePart.js";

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
