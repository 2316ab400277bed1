"use client";
import { useMemo, type ReactNode } from "react";
import type { Features } from "../../axis/features.js";
import { isDrawing } from "../../frame/model.js";
import type { AxisEntry } from "../../frame/options.js";
import { joinFeatures } from "../features.js";
import { usePlot } from "../frame/context.js";
import type { AxisFrameOptions, Plot } from "../frame/props.js";
import { useFrame, type FrameState } from "../frame/useFrame.js";
import type { SvgProps } from "../measure/useFrameBox.js";
import type { ViewProps } from "../props.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { checkAlignments, checkChild } from "./checks.js";
import { asBesideAxis, asLaidOut, asUnreported, withinFrame } from "./handDown.js";
import { asGuest, spansPlot, withGuestScales, type GuestProps } from "./guests.js";
import type { AxisKey, Inherited, Parent } from "./parent.js";
import type { AxisReport } from "./reports.js";
import type { FrameChildren, FrameKind } from "./readChildren.js";
import { hasDefaultRange, isOnFrameScale } from "./scaleNames.js";
import { useChildAxes, type ChildAxis } from "./useChildAxes.js";

declare const process: { env: { NODE_ENV?: string } };

interface FrameWithChildren extends FrameState {
  /** The children, to render. */
  nodes: ReactNode;
  /** What those children know of the frame. */
  parent: Parent;
}

const STRAIGHT: FrameKind<Plot> = {
  part: "axis",
  Draw: function Draw({ draw }) {
    return draw(usePlot());
  },
};

function toEntry({ props, outside }: ChildAxis): AxisEntry {
  const entry: GuestProps = outside ? { ...props, outside } : props;
  // A guest's scale reaches the layout among the frame's `scales`.
  return (entry.guest ? { ...entry, guest: undefined } : entry) as AxisEntry;
}

/** A frame's features with those of its axes. It is the same object while it holds the same. */
function useJoinedFeatures(own: Features, axes: readonly ChildAxis[]): Features {
  const joined = axes.reduce((all, { features }) => joinFeatures(all, features), own);
  const names = joined === own ? "" : `${Object.keys(joined)}`;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a feature's name stands for it
  return useMemo(() => joined, [own, names]);
}

/** Lays out an `AxisFrame` with the axes among its children. */
export function useFrameChildren(
  options: AxisFrameOptions & SvgProps & { children?: FrameChildren<Plot> },
  ownFeatures: Features,
): FrameWithChildren {
  const { scales } = options;
  const takesChildren = options.axes == null;
  // A frame with `axes` keeps no room for a child axis. It does for `EndLabels` and its like, which
  // cannot be listed in `axes`.
  const mayTake = (props: ViewProps): boolean => takesChildren || isDrawing(props);
  const takes = (props: GuestProps): boolean =>
    !!props.guest || (mayTake(props) && isOnFrameScale(props, scales));
  const children = useChildAxes(options, STRAIGHT, takes);
  const { axes, seen, standIns } = children;
  const entries = {
    all: axes.map(toEntry),
    reported: axes.length - seen.length,
    fallback: standIns && [...seen.map(toEntry), ...(standIns as AxisEntry[])],
  };
  const features = useJoinedFeatures(ownFeatures, axes);
  const state = useFrame(withGuestScales(options, axes), features, entries, options);
  const { box, frame, views, failure } = state;
  useBrowserEffect(() => {
    const isFinal = children.settle(box.ref.current, failure);
    if (process.env.NODE_ENV !== "production" && isFinal) checkAlignments(entries.all);
  });

  // Beside `axes`, a part with a side and a scale that has pixels is drawn as it is anywhere.
  const enclosing = children.enclosing(
    frame.plot.scales,
    (own) => !mayTake(own) && !!own.orient && !hasDefaultRange(own.scale),
  );
  const laidOut = failure ? seen : axes;

  const mayBeGuest = (own: ViewProps): boolean => takesChildren && spansPlot(own, frame.plot);

  function report(id: string, given: AxisReport): void {
    const own = given.place === undefined && enclosing.named(given.unseen as ViewProps);
    const guest = own && mayBeGuest(own) && asGuest(own, id, given.node);
    enclosing.report(id, guest ? { ...given, unseen: guest } : given);
  }

  /** An axis that has yet to report, and a grid, lay themselves out at their side of the plot. */
  function handToGuest(own: ViewProps, key: AxisKey | undefined): Inherited {
    const index = laidOut.findIndex((axis) => axis.key === key && "guest" in axis.props);
    if (index < 0) return withinFrame(frame, own, true);
    const isMoved = (laidOut[index].props as AxisEntry).outside;
    return isMoved ? withinFrame(frame, own) : asLaidOut(frame, frame.axes[index], own);
  }

  const parent: Parent = {
    features: frame.environment.features,
    frame: { ...enclosing, report },
    handDown(part, given, key) {
      const own = enclosing.named(given);
      const isWrapped = typeof key === "string";
      if ((isWrapped || part === "grid") && mayBeGuest(own)) return handToGuest(own, key);
      if (!isOnFrameScale(own, scales)) return withinFrame(frame, own);
      if (part !== "axis") return asBesideAxis(frame, own);
      if (key === undefined || !takes(own)) return withinFrame(frame, own);
      const index = laidOut.findIndex((axis) => axis.key === key && axis.props.scale === own.scale);
      if (index < 0) return asUnreported(frame, own);
      // The entries of `axes` come first.
      return asLaidOut(frame, frame.axes[views.length + index], own);
    },
  };
  if (process.env.NODE_ENV !== "production" && !failure)
    parent.check = (part, drawn, node) =>
      children.isPending() || checkChild(frame, takesChildren, part, drawn, node);
  return { ...state, nodes: children.nodes, parent };
}
