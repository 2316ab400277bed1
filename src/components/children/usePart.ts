"use client";
import { useContext, useEffect, useMemo, useRef, type RefObject } from "react";
import type { ViewProps } from "../../hooks/props.js";
import { useEnvironment } from "../../hooks/useEnvironment.js";
import { useSnapshotMemo } from "../../hooks/useSnapshotMemo.js";
import { useTheme } from "../../hooks/useTheme.js";
import { layoutWith } from "../../layout/axis.js";
import type { AxisLayout } from "../../layout/result.js";
import { joinFeatures, type AllFeatures } from "../features.js";
import { ParentContext, type Inherited, type Parent } from "./parent.js";
import type { NestedPart } from "./role.js";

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
  const parent = useContext(ParentContext);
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
