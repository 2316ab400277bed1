"use client";
import { useContext, useImperativeHandle, useRef, type Ref, type SVGProps } from "react";
import type { AllFeatures } from "./features.js";
import { FrameContext } from "../hooks/frameContext.js";
import { splitProps } from "../hooks/props.js";
import { useLayout } from "../hooks/useAxisLayout.js";
import { useEnvironment } from "../hooks/useEnvironment.js";
import { usePaintedLayout } from "./usePaintedLayout.js";
import { useTheme } from "../hooks/useTheme.js";
import type { InternalProps } from "../layout/internalProps.js";
import type { AxisLayout } from "../layout/result.js";
import { mergeThemes } from "../options/theme.js";
import { composeTransform } from "./AxisView.js";
import { ParentContext, type NestedPart, type Parent } from "./nesting.js";
import type { PartInteraction } from "./Part.js";
import { frameAxisFor, withinFrame } from "./withinFrame.js";

interface SolePart {
  layout: AxisLayout;
  interaction: PartInteraction;
  attributes: SVGProps<SVGGElement>;
  parent: Parent | undefined;
}

/** A nested part's props replace those of its axis, but its theme, encodings and names add to them. */
function inherit(outer: InternalProps, own: InternalProps): InternalProps {
  const both = (name: "encode" | "signals" | "scales"): object | undefined =>
    own[name] && { [name]: { ...outer[name], ...own[name] } };
  return {
    ...outer,
    ...own,
    ...both("encode"),
    ...both("signals"),
    ...both("scales"),
    theme: mergeThemes(outer.theme, own.theme),
    className: outer.className,
  };
}

/** Lays out the whole axis for a component that draws one part of it, from its own props on top of an enclosing axis's. */
export function useSolePart(
  props: object,
  part: NestedPart,
  overrides: Partial<InternalProps>,
  forwardedRef: Ref<SVGGElement>,
  features: AllFeatures,
): SolePart {
  const parent = useContext(ParentContext);
  const frame = useContext(FrameContext);
  const own = splitProps(props);
  const ref = useRef<SVGGElement>(null);
  useImperativeHandle(forwardedRef, () => ref.current as SVGGElement);

  const axis = parent ?? frameAxisFor(frame, own.layout);
  const given = axis ? inherit(axis.layout, own.layout) : withinFrame(frame, own.layout);
  const layoutProps = { ...given, ...overrides, theme: useTheme(given.theme), aria: false };
  const ownEnvironment = useEnvironment(
    features,
    axis ? undefined : ref,
    own.layout.orient as string,
  );
  // A part is measured by its axis, so that the two agree. A lite part needs a full axis's evaluator too.
  const environment = axis
    ? { ...axis.environment, features: { ...axis.environment.features, ...features } }
    : ownEnvironment;
  const layout = usePaintedLayout(useLayout(layoutProps, environment), layoutProps, environment);
  const transform = composeTransform(
    own.root.transform,
    layout.x - (parent?.x ?? 0),
    layout.y - (parent?.y ?? 0),
  );
  // An axis's handlers are meant for its labels, and reach a nested part only if that is marked interactive.
  const interaction = {
    ...(layout.interactive[part]?.on && parent?.interaction),
    ...own.interaction,
    feature: (environment.features as AllFeatures).interaction,
  };
  return { layout, interaction, parent, attributes: { ...own.root, ref, transform } };
}
