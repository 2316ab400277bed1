"use client";
import { useMemo } from "react";
import type { AllFeatures } from "../features.js";
import { splitProps, type SplitProps } from "../../hooks/props.js";
import { useEnvironment, type PageEnvironment } from "../../hooks/useEnvironment.js";
import { useFrameBox, type FrameBox } from "../../hooks/useFrameBox.js";
import { useSnapshotMemo } from "../../hooks/useSnapshotMemo.js";
import { useTheme } from "../../hooks/useTheme.js";
import { checkPixels } from "../../options/resolve.js";
import type { Vector } from "../../polar/dial.js";
import { layoutPolar, type PolarLayout } from "../../polar/layoutPolar.js";
import type { PolarAxisLayout } from "../../polar/polarAxis.js";
import type { PolarEntry, PolarInput } from "../../polar/polarOptions.js";
import { AxisError } from "../../shared/errors.js";
import type { PolarFrameProps, PolarPlot } from "./polarProps.js";

/** An axis, with the handlers and attributes of this render. */
interface PolarView extends Omit<SplitProps, "layout"> {
  /** Counts the entries that were skipped too, so that an axis keeps its key. */
  index: number;
  axis: PolarAxisLayout;
}

interface PolarState {
  box: FrameBox;
  environment: PageEnvironment;
  centre: Vector;
  plot: PolarPlot;
  views: PolarView[];
}

/** Lays out a polar frame in its container, again only when the content of its props changes. */
export function usePolarFrame(props: PolarFrameProps, features: AllFeatures): PolarState {
  const { axes = [], scales, padding, margin, signals, locale, timeZone, measureText } = props;
  const { startAngle, endAngle, innerRadius, gridShape } = props;
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  checkPixels("margin", margin);
  checkPixels("padding", padding);
  const box = useFrameBox(props.width, props.height);
  const environment = useEnvironment(features, box.ref);
  const split = axes.flatMap((axis, index) => (axis ? { ...splitProps(axis), index } : []));
  const input: PolarInput = {
    width: box.width,
    height: box.height,
    theme: useTheme(props.theme),
    axes: split.map(({ layout }) => layout as object as PolarEntry),
    scales,
    padding,
    margin,
    signals,
    locale,
    timeZone,
    measureText,
    startAngle,
    endAngle,
    innerRadius,
    gridShape,
  };
  const layout = useSnapshotMemo<PolarLayout>([input, environment], () =>
    layoutPolar(input, environment),
  );
  const plot = useMemo((): PolarPlot => {
    const { scales, radius, innerRadius, point } = layout;
    return { scales, radius, innerRadius, point };
  }, [layout]);
  const views = split.map(({ index, interaction, root }, i) => ({
    index,
    interaction,
    root,
    axis: layout.axes[i],
  }));
  return { box, environment, centre: layout.centre, plot, views };
}
