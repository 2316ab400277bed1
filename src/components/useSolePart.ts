"use client";
import { useContext, useImperativeHandle, useRef, type Ref, type SVGProps } from "react";
import type { RunExpression } from "../encode/scope.js";
import { splitProps, type InteractionProps } from "../hooks/props.js";
import { useAnimatedLayout } from "../hooks/useAnimatedLayout.js";
import { useLayout } from "../hooks/useAxisLayout.js";
import { usePaintedFonts } from "../hooks/usePaintedFonts.js";
import type { InternalProps } from "../layout/props.js";
import type { AxisLayout } from "../layout/result.js";
import { mergeThemes } from "../options/theme.js";
import { composeTransform } from "./AxisView.js";
import { ParentContext, type NestedPart, type Parent } from "./nesting.js";

interface SolePart {
  layout: AxisLayout;
  interaction: InteractionProps;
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
  };
}

/** Lays out the whole axis for a component that draws one part of it, from its own props on top of an enclosing axis's. */
export function useSolePart(
  props: object,
  part: NestedPart,
  overrides: Partial<InternalProps>,
  forwardedRef: Ref<SVGGElement>,
  runExpression: RunExpression | undefined,
): SolePart {
  const parent = useContext(ParentContext);
  const own = splitProps(props);
  const ref = useRef<SVGGElement>(null);
  useImperativeHandle(forwardedRef, () => ref.current as SVGGElement);
  // A nested part is measured by its axis, so that the two agree.
  const painted = usePaintedFonts(parent ? undefined : ref, own.layout.orient as string);
  const fonts = parent
    ? { painted: parent.layout.painted, className: parent.layout.className }
    : { painted };
  const layoutProps = {
    ...(parent ? inherit(parent.layout, own.layout) : own.layout),
    ...overrides,
    ...fonts,
    aria: false,
  };
  // The props that a lite part inherits from a full axis may hold expressions.
  const target = useLayout(layoutProps, runExpression ?? parent?.runExpression);
  const layout = useAnimatedLayout(target, layoutProps);
  const transform = composeTransform(
    own.root.transform,
    layout.x - (parent?.x ?? 0),
    layout.y - (parent?.y ?? 0),
  );
  // An axis's handlers are meant for its labels, and reach a nested part only if that is marked interactive.
  const interaction = {
    ...(layout.interactive[part]?.on && parent?.interaction),
    ...own.interaction,
  };
  return { layout, interaction, parent, attributes: { ...own.root, ref, transform } };
}
