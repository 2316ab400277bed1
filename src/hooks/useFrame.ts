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
import { useFrameBox, type FrameBox } from "./useFrameBox.js";
import { useFrameLayout, type SolvedFrame } from "./useFrameLayout.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";
import { useSteadyPlot } from "./useSteadyPlot.js";
import { useTheme } from "./useTheme.js";

/** Lays a frame out by itself, and again if its group gives it other margins or ticks. */
function useLayoutInGroup(
  input: FrameInput,
  group: FrameGroup | undefined,
  environment: Environment,
): [alone: SolvedFrame, drawn: SolvedFrame] {
  const alone = useFrameLayout(input, environment) as SolvedFrame;
  const shared = useMemo(() => group?.share(alone.input, alone.layout), [group, alone]);
  const drawn = useFrameLayout(shared, environment) ?? alone;
  const join = group?.join;
  useBrowserEffect(() => join?.(alone.input, alone.layout, drawn.layout), [join, alone, drawn]);
  return [alone, drawn];
}

interface FrameView extends Omit<SplitProps, "layout"> {
  /** Counts the entries that were skipped too, so that an axis keeps its key. */
  index: number;
  props: ViewProps;
  layout: AxisLayout;
}

interface FrameState {
  box: FrameBox;
  frame: Frame;
  /** The axes, with the handlers and attributes of this render. */
  views: FrameView[];
}

export function useFrame(options: AxisFrameOptions, features: Features): FrameState {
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
  const box = useFrameBox(options.width, options.height);
  const environment = useEnvironment(features, box.ref);
  const group = useContext(GroupContext);
  const split = axes.flatMap((axis, index) => (axis ? { ...splitProps(axis), index } : []));
  const input: FrameInput = {
    width: box.width,
    height: box.height,
    theme: useTheme(options.theme),
    axes: split.map(({ layout }) => layout as AxisEntry),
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
  const [alone, solved] = useLayoutInGroup(adjusted, group, environment);
  // With no adjustment, the layout's own memo has kept the input already.
  const unadjusted = adjustments.length ? input : undefined;
  const given = useSnapshotMemo(unadjusted, () => unadjusted) ?? alone.input;
  const plot = useSteadyPlot(solved);

  const containerKey = `${box.container.width} ${box.container.height} ${group?.settled}`;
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
      environment,
      input: given,
      setAdjustments,
    };
  }, [solved, plot, environment, containerKey, given]);

  const views = frame.axes.map(({ props, layout }, i) => ({ ...split[i], props, layout }));
  return { box, frame, views };
}
