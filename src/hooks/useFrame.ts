"use client";
import { useContext, useMemo, useState } from "react";
import type { Features } from "../layout/features.js";
import type { AxisEntry, FrameInput } from "../frame/options.js";
import type { Environment } from "../layout/internalProps.js";
import type { AxisLayout } from "../layout/result.js";
import { checkPixels } from "../options/resolve.js";
import { AxisError } from "../shared/errors.js";
import { GroupContext, type Adjustment, type Frame, type FrameGroup } from "./frameContext.js";
import type { AxisFrameOptions } from "./frameProps.js";
import { splitProps, type SplitProps, type ViewProps } from "./props.js";
import { useBrowserEffect } from "./useBrowserEffect.js";
import { useEnvironment } from "./useEnvironment.js";
import { useFrameBox, type FrameBox, type SvgProps } from "./useFrameBox.js";
import { useFrameLayout, type SolvedFrame } from "./useFrameLayout.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";
import { useSteadyPlot } from "./useSteadyPlot.js";
import { useTheme } from "./useTheme.js";

/** Lays a frame out by itself, and again if its group gives it other margins or ticks. */
function useLayoutInGroup(
  input: FrameInput,
  group: FrameGroup | undefined,
  environment: Environment,
  fallback: AxisEntry[] | undefined,
): [alone: SolvedFrame, drawn: SolvedFrame] {
  const alone = useFrameLayout(input, environment, fallback) as SolvedFrame;
  const shared = useMemo(() => group?.share(alone.input, alone.layout), [group, alone]);
  const drawn = useFrameLayout(shared, environment) ?? alone;
  const join = group?.join;
  useBrowserEffect(() => join?.(alone.input, alone.layout, drawn.layout), [join, alone, drawn]);
  return [alone, drawn];
}

/** A child may be aligned to an axis that is hidden for now, or has yet to report itself. */
function withoutLoneAlignment(entries: AxisEntry[], scales: object): AxisEntry[] {
  const isLone = ({ alignTo }: AxisEntry): boolean =>
    alignTo != null &&
    Object.hasOwn(scales, alignTo) &&
    !entries.some(({ scale }) => scale === alignTo);
  return entries.map((entry) => (isLone(entry) ? { ...entry, alignTo: undefined } : entry));
}

interface FrameView extends Omit<SplitProps, "layout"> {
  /** Counts the entries that were skipped too, so that an axis keeps its key. */
  index: number;
  props: ViewProps;
  layout: AxisLayout;
}

/** The axes among a frame's children. They follow those of `axes`. */
export interface ChildEntries {
  all: AxisEntry[];
  /** If some have reported themselves, the others. */
  seen?: AxisEntry[];
}

export interface FrameState {
  box: FrameBox;
  frame: Frame;
  /** The entries of `axes`, with the handlers and attributes of this render. */
  views: FrameView[];
  failure: SolvedFrame["failure"];
}

export function useFrame(
  options: AxisFrameOptions,
  features: Features,
  children: ChildEntries = { all: [] },
  svg?: SvgProps,
): FrameState {
  const {
    axes = [],
    padding,
    margin,
    scales,
    data,
    signals,
    locale,
    timeZone,
    measureText,
  } = options;
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  checkPixels("margin", margin);
  checkPixels("padding", padding);
  const box = useFrameBox(options, svg);
  const environment = useEnvironment(features, box.ref);
  const group = useContext(GroupContext);
  const split = axes.flatMap((axis, index) => (axis ? { ...splitProps(axis), index } : []));
  const listed = split.map(({ layout }) => layout as AxisEntry);
  const input: FrameInput = {
    width: box.width,
    height: box.height,
    theme: useTheme(options.theme),
    axes: [...listed, ...withoutLoneAlignment(children.all, scales)],
    padding,
    margin,
    scales,
    data,
    signals,
    locale,
    timeZone,
    measureText,
  };
  const [adjustments, setAdjustments] = useState<readonly Adjustment[]>([]);
  const adjusted = adjustments.reduce((sofar, adjust) => adjust(sofar), input);
  const fallback = children.seen && [...listed, ...withoutLoneAlignment(children.seen, scales)];
  const [alone, solved] = useLayoutInGroup(adjusted, group, environment, fallback);
  // With no adjustment, the layout's own memo has kept the input already.
  const unadjusted = adjustments.length ? input : undefined;
  const given = useSnapshotMemo(unadjusted, () => unadjusted) ?? alone.input;
  const plot = useSteadyPlot(solved);

  // Axes that report themselves come after the first layout, as does a group.
  const reported = children.seen ? children.all.length - children.seen.length : 0;
  const containerKey = `${box.container.width} ${box.container.height} ${group?.settled} ${reported}`;
  const frame = useMemo((): Frame => {
    const { width, height, axes, theme, signals, locale, timeZone, measureText } = solved.input;
    return {
      plot,
      outerWidth: width,
      outerHeight: height,
      axes: solved.layout.axes.map(({ props, layout }, i) => ({
        name: axes[i].scale,
        props: { ...props, containerKey },
        layout,
      })),
      settings: { theme, signals, locale, timeZone, measureText },
      containerKey,
      environment,
      input: given,
      setAdjustments,
    };
  }, [solved, plot, environment, containerKey, given]);

  const views = split.map((view, i) => ({
    ...view,
    props: frame.axes[i].props,
    layout: frame.axes[i].layout,
  }));
  return { box, frame, views, failure: alone.failure };
}
