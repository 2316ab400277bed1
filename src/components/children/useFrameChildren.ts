"use client";
import { useMemo, type ReactNode } from "react";
import type { AxisEntry } from "../../frame/options.js";
import type { AxisFrameOptions, Plot } from "../../hooks/frameProps.js";
import type { ViewProps } from "../../hooks/props.js";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import { useFrame, type FrameState } from "../../hooks/useFrame.js";
import type { SvgProps } from "../../hooks/useFrameBox.js";
import { usePlot } from "../../hooks/usePlot.js";
import { isScale } from "../../scales/read.js";
import { joinFeatures, type AllFeatures } from "../features.js";
import { checkAlignments, checkChild } from "./checkChild.js";
import { asBesideAxis, asLaidOut, asUnheardOf, withinFrame } from "./handDown.js";
import type { Parent } from "./parent.js";
import type { FrameChildren, FrameKind } from "./readChildren.js";
import { isOnFrameScale, scaleNamer, withNames } from "./scaleNames.js";
import { useChildAxes, type ChildAxis } from "./useChildAxes.js";

declare const process: { env: { NODE_ENV?: string } };

export interface FrameWithChildren extends FrameState {
  nodes: ReactNode;
  parent: Parent;
}

const STRAIGHT: FrameKind<Plot> = {
  part: "axis",
  Draw: function Draw({ draw }) {
    return draw(usePlot());
  },
};

const hasDefaultRange = (scale: unknown): boolean => isScale(scale) && `${scale.range()}` === "0,1";

const toEntry = ({ props }: ChildAxis): AxisEntry => props as AxisEntry;

/** A frame's features with those of its axes. It is the same object while it holds the same. */
function useJoinedFeatures(own: AllFeatures, axes: readonly ChildAxis[]): AllFeatures {
  const joined = axes.reduce((all, { features }) => joinFeatures(all, features), own);
  const names = joined === own ? "" : `${Object.keys(joined)}`;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a feature's name stands for it
  return useMemo(() => joined, [own, names]);
}

/** Lays out a frame with the axes among its children, and gives what those children are to know of it. */
export function useFrameChildren(
  options: AxisFrameOptions & SvgProps & { children?: FrameChildren<Plot> },
  ownFeatures: AllFeatures,
): FrameWithChildren {
  const { scales } = options;
  const takesChildren = options.axes == null;
  // Released frames with `axes` keep no room for a child axis, but they had no variants.
  const takes = (props: ViewProps): boolean =>
    (takesChildren || !!props.variant) && isOnFrameScale(props, scales);
  const children = useChildAxes(options, STRAIGHT, takes);
  const entries = children.axes.map(toEntry);
  const features = useJoinedFeatures(ownFeatures, children.axes);
  const state = useFrame(
    options,
    features,
    { all: entries, seen: children.seen?.map(toEntry) },
    options,
  );
  const { frame, views, failure } = state;
  useBrowserEffect(() => {
    const isFinal = children.settle(failure);
    if (process.env.NODE_ENV !== "production" && isFinal) checkAlignments(entries);
  });

  const laidOut = (failure && children.seen) ?? children.axes;
  const nameOf = scaleNamer(scales, frame.plot.scales);

  /** Beside `axes`, a part with a side and a scale that has pixels is drawn as it is anywhere. */
  function named(own: ViewProps): ViewProps {
    const standsAlone = !takesChildren && !own.variant && own.orient && !hasDefaultRange(own.scale);
    return standsAlone ? own : withNames(own, nameOf);
  }

  const parent: Parent = {
    features: frame.environment.features as AllFeatures,
    handDown(part, given, who) {
      const own = named(given);
      if (!isOnFrameScale(own, scales)) return withinFrame(frame, own);
      if (part !== "axis") return asBesideAxis(frame, own);
      if (who === undefined || !takes(own)) return withinFrame(frame, own);
      const index = laidOut.findIndex((axis) => axis.who === who && axis.props.scale === own.scale);
      if (index < 0) return asUnheardOf(frame, own);
      return asLaidOut(frame, frame.axes[views.length + index], own);
    },
    report: (id, report) => children.report(id, report, named),
    forget: children.forget,
    named,
  };
  if (process.env.NODE_ENV !== "production" && !failure)
    parent.check = (part, drawn, node) =>
      children.isPending() || checkChild(frame, takesChildren, part, drawn, node);
  return { ...state, nodes: children.nodes, parent };
}
