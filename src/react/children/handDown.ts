import type { AxisLayout } from "../../axis/layout.js";
import { addClasses } from "../../axis/props/classNames.js";
import { mergeThemes } from "../../axis/props/theme.js";
import { UNLIMITED_ROOM } from "../../axis/room.js";
import { resolveOrient } from "../../axis/steps/prepare.js";
import { isScale } from "../../base/scales/read.js";
import { isHorizontal } from "../../base/sides.js";
import { speakerOf } from "../../frame/model.js";
import { copyScale, setRange } from "../../frame/scales.js";
import type { Frame } from "../frame/context.js";
import type { ViewProps } from "../props.js";
import type { Inherited } from "./parent.js";
import { isOnFrameScale } from "./scaleNames.js";

// What an axis, a grid or a title is drawn from inside a frame, for each way in which it can stand
// to that frame.

/** What is drawn on a scale that has no place in the plot. */
export const EMPTY_LAYOUT: AxisLayout = {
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

/** A part's props replace those of its axis, but its theme, classes, encodings and names add to them. */
export function inherit(outer: ViewProps, own: ViewProps): ViewProps {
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
    classNames: addClasses(outer.classNames, own.classNames),
  };
}

/**
 * A part that the frame does not lay out. Its props may still name the frame's scales. If it is on
 * one of those, or is a guest, it also takes the plot's size and the frame's settings.
 */
export function withinFrame(frame: Frame, own: ViewProps, isGuest?: boolean): Inherited {
  const { plot, settings, containerKey } = frame;
  const scales = { ...plot.scales, ...own.scales } as ViewProps["scales"];
  if (!isGuest && !isOnFrameScale(own, plot.scales)) return { props: { ...own, scales } };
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

/** An axis that the frame has laid out. A size of its own moves it, but changes no margin. */
export function asLaidOut(frame: Frame, axis: Frame["axes"][number], own: ViewProps): Inherited {
  const { plot, environment } = frame;
  const { width = plot.width, height = plot.height } = own;
  return width === plot.width && height === plot.height
    ? { props: axis.props, layout: axis.layout, environment }
    : { props: { ...axis.props, width, height }, environment };
}

/**
 * A wrapped axis before its report, as on a server. Its scale may have no range so far, so it is
 * drawn on a copy that spans the plot.
 */
export function asUnreported(frame: Frame, own: ViewProps): Inherited {
  const { plot, environment } = frame;
  const { props } = withinFrame(frame, own);
  const name = own.scale as string;
  const given: unknown = plot.scales[name];
  if (!isScale(given)) return { props, layout: EMPTY_LAYOUT };
  if (!isScale(frame.input.scales[name])) return { props };
  const horizontal = isHorizontal(resolveOrient(props, environment));
  const scale = copyScale(given, name);
  // The frame may have given the scale an inset, and the axis has to agree with the marks.
  const isRanged = !!given.plotInset;
  if (!isRanged) setRange(scale, given, horizontal, horizontal ? plot.width : plot.height);
  return { props: { ...props, scale } };
}

/** A grid that says how many lines it has takes none of the axis's ticks. */
const NO_TICKS = {
  drawing: undefined,
  values: undefined,
  tickStep: undefined,
  frameTicks: undefined,
};

/** A grid or a title beside the axes. It takes the props of the axis that speaks for its scale. */
export function asBesideAxis(frame: Frame, own: ViewProps): Inherited {
  const name = own.scale as string;
  const axis = speakerOf(frame, name, own.orient);
  // A calendar header has ticks for a grid to follow, but the names at the ends of lines have none.
  if (axis && (axis.kind !== "drawing" || axis.layout.ticks.length)) {
    const ticks = (own.tickCount ?? own.tickStep) != null && NO_TICKS;
    return { props: inherit({ ...axis.props, ...ticks }, own), environment: frame.environment };
  }
  // The axis may be hidden for now, or have yet to report itself.
  const orient = own.orient ?? frame.model.scales.get(name)?.orient;
  const { props } = withinFrame(frame, { ...own, orient });
  return orient && isScale(frame.plot.scales[name]) ? { props } : { props, layout: EMPTY_LAYOUT };
}
