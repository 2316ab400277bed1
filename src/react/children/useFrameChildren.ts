"use client";
import { useMemo, type ReactNode } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import { mergeThemes } from "../../axis/props/theme.js";
import { UNLIMITED_ROOM } from "../../axis/room.js";
import { resolveOrient } from "../../axis/steps/prepare.js";
import { isScale } from "../../base/scales/read.js";
import { isHorizontal } from "../../base/sides.js";
import type { AxisEntry } from "../../frame/options.js";
import { copyScale, setRange, SIDES_BY_NAME } from "../../frame/scales.js";
import { joinFeatures, type AllFeatures } from "../features.js";
import { usePlot, type Frame } from "../frame/context.js";
import type { AxisFrameOptions, Plot } from "../frame/props.js";
import { useFrame, type FrameState } from "../frame/useFrame.js";
import type { SvgProps } from "../measure/useFrameBox.js";
import type { ViewProps } from "../props.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { checkAlignments, checkChild } from "./checks.js";
import { inherit, type Inherited, type Parent } from "./parent.js";
import type { FrameChildren, FrameKind } from "./readChildren.js";
import { isOnFrameScale, scaleNamer, withNames } from "./scaleNames.js";
import { useChildAxes, type ChildAxis } from "./useChildAxes.js";

declare const process: { env: { NODE_ENV?: string } };

/** What is drawn on a scale that has no place in the plot. */
const NOTHING: AxisLayout = {
  orient: "left",
  x: 0,
  y: 0,
  domain: [],
  ticks: [],
  grid: [],
  minorTicks: [],
  minorGrid: [],
  labels: [],
  groups: [],
  title: [],
  thickness: 0,
  overhang: [0, 0],
  description: undefined,
  zindex: 0,
  root: { style: {} },
  interactive: {},
  transition: 0,
};

/** Inside a frame, props may name its scales. A part on one of them also takes the plot's size and the frame's settings. */
export function withinFrame({ plot, settings, containerKey }: Frame, own: ViewProps): Inherited {
  const scales = { ...plot.scales, ...own.scales } as ViewProps["scales"];
  if (!isOnFrameScale(own, plot.scales)) return { props: { ...own, scales } };
  const props = {
    ...settings,
    width: plot.width,
    height: plot.height,
    // A frame's axes are fitted, but it keeps no room for this one.
    room: UNLIMITED_ROOM,
    containerKey,
    ...own,
    scales,
    theme: mergeThemes(settings.theme, own.theme),
    signals: { ...settings.signals, ...own.signals },
  };
  return { props };
}

/** An axis that the frame has laid out. A size of its own moves it, and leaves the margins as they are. */
export function asLaidOut(frame: Frame, axis: Frame["axes"][number], own: ViewProps): Inherited {
  const { plot, environment } = frame;
  const { width = plot.width, height = plot.height } = own;
  return width === plot.width && height === plot.height
    ? { props: axis.props, layout: axis.layout, environment }
    : { props: { ...axis.props, width, height }, environment };
}

/** An axis that the frame has yet to hear of, as on a server. Its scale may have no range so far. */
export function asUnheardOf(frame: Frame, own: ViewProps): Inherited {
  const { plot, environment } = frame;
  const { props } = withinFrame(frame, own);
  const name = own.scale as string;
  const given: unknown = plot.scales[name];
  if (!isScale(given)) return { props, layout: NOTHING };
  if (!isScale(frame.input.scales[name])) return { props };
  const horizontal = isHorizontal(resolveOrient(props, environment));
  const scale = copyScale(given, name);
  setRange(scale, given, horizontal, horizontal ? plot.width : plot.height);
  return { props: { ...props, scale } };
}

/** A grid that says how many lines it has takes none of the axis's. */
const NO_TICKS = {
  variant: undefined,
  values: undefined,
  tickStep: undefined,
  frameTicks: undefined,
};

/** A grid or a title beside the frame's axes. It takes the props, and so the ticks, of the axis on its scale. */
export function asBesideAxis(frame: Frame, own: ViewProps): Inherited {
  const onScale = frame.axes.filter(({ name }) => name === own.scale);
  const plain = onScale.filter(({ props }) => !props.variant);
  // A special kind of axis stands in only if it has ticks, as a calendar header does.
  const axis =
    plain.find(({ layout }) => layout.orient === own.orient) ??
    plain[0] ??
    onScale.find(({ layout }) => layout.ticks.length);
  if (axis) {
    const ticks = (own.tickCount ?? own.tickStep) != null && NO_TICKS;
    return { props: inherit({ ...axis.props, ...ticks }, own), environment: frame.environment };
  }
  // The axis may be hidden for now, or have yet to report itself.
  const name = own.scale as string;
  const orient = own.orient ?? SIDES_BY_NAME.get(name);
  const { props } = withinFrame(frame, { ...own, orient });
  return orient && isScale(frame.plot.scales[name]) ? { props } : { props, layout: NOTHING };
}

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
    {
      all: entries,
      reported: entries.length - (children.seen ?? entries).length,
      fallback: children.seen?.map(toEntry),
    },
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
