"use client";
import { useMemo, type ReactNode } from "react";
import type { AxisEntry } from "../../frame/options.js";
import type { AxisFrameOptions, Plot } from "../../hooks/frameProps.js";
import type { ViewProps } from "../../hooks/props.js";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import { useFrame, type FrameState } from "../../hooks/useFrame.js";
import { usePlot } from "../../hooks/usePlot.js";
import { useTheme } from "../../hooks/useTheme.js";
import { mergeThemes } from "../../options/theme.js";
import { isScale } from "../../scales/read.js";
import type { AllFeatures } from "../features.js";
import { checkAlignments, checkChild } from "./checkChild.js";
import { asBesideAxis, asLaidOut, asUnheardOf, withinFrame } from "./handDown.js";
import type { Parent } from "./parent.js";
import { readChildren, type FrameChildren } from "./readChildren.js";
import { isOnFrameScale, scaleNamer, withNames } from "./scaleNames.js";
import { useChildAxes, useJoinedFeatures, type ChildAxis } from "./useChildAxes.js";

declare const process: { env: { NODE_ENV?: string } };

export interface FrameWithChildren extends FrameState {
  nodes: ReactNode;
  parent: Parent;
}

/** In a component of its own, a child function is called again only if it or the plot has changed. */
const DrawOnPlot = ({ draw }: { draw: (plot: Plot) => ReactNode }): ReactNode => draw(usePlot());

const hasDefaultRange = (scale: unknown): boolean => isScale(scale) && `${scale.range()}` === "0,1";

/** The frame sets the size. A child's may follow the plot, which must not count as a change. */
const withoutSize = (props: ViewProps): ViewProps =>
  (props.width ?? props.height) === undefined
    ? props
    : { ...props, width: undefined, height: undefined };

const toEntry = ({ props }: ChildAxis): AxisEntry => withoutSize(props) as AxisEntry;

/** Lays out a frame with the axes among its children, and gives what those children are to know of it. */
export function useFrameChildren(
  options: AxisFrameOptions & { children?: FrameChildren<Plot> },
  ownFeatures: AllFeatures,
): FrameWithChildren {
  const { scales } = options;
  const takesChildren = options.axes == null;
  const takes = (props: ViewProps): boolean => takesChildren && isOnFrameScale(props, scales);
  // A render that the frame asks for itself keeps these elements, so their components stay as they are.
  const { nodes, seen } = useMemo(
    () => readChildren(options.children, "axis", DrawOnPlot),
    [options],
  );
  const { axes: children, reports, filed } = useChildAxes(seen);
  const nameOfGiven = scaleNamer(scales);
  const axes = children
    .map((axis) => ({ ...axis, props: withNames(axis.props, nameOfGiven) }))
    .filter(({ props }) => takes(props));
  const seenAxes = axes.filter(({ who }) => typeof who === "number");

  const state = useFrame(options, useJoinedFeatures(ownFeatures, axes), {
    all: axes.map(toEntry),
    seen: seenAxes.length < axes.length ? seenAxes.map(toEntry) : undefined,
  });
  const { frame, views, failure } = state;
  useBrowserEffect(() => {
    if (!reports.settle(filed)) return;
    if (failure) throw failure.error;
    if (process.env.NODE_ENV !== "production") checkAlignments(axes.map(toEntry));
  });

  const provided = useTheme(undefined);
  const laidOut = failure ? seenAxes : axes;
  const nameOf = scaleNamer(scales, frame.plot.scales);

  /** Beside `axes`, a part with a side and a scale that has pixels is drawn as it is anywhere. */
  function named(own: ViewProps): ViewProps {
    const standsAlone = !takesChildren && own.orient && !hasDefaultRange(own.scale);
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
    report(id, report) {
      if (!report.unseen || report.place !== undefined) return reports.file(id, report);
      const own = withoutSize(named(report.unseen as ViewProps));
      // A provider between the frame and the axis ranks below the frame's own theme.
      const outer =
        report.provided === provided ? undefined : mergeThemes(report.provided, options.theme);
      const unseen = takes(own) ? { ...own, theme: mergeThemes(outer, own.theme) } : undefined;
      reports.file(id, { ...report, unseen });
    },
    forget: reports.file,
    named,
  };
  if (process.env.NODE_ENV !== "production")
    parent.check = (part, drawn, node) =>
      reports.isPending() || checkChild(frame, takesChildren, part, drawn, node);
  return { ...state, nodes, parent };
}
