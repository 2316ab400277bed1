"use client";
import { useContext, useMemo, type ReactNode } from "react";
import type { AllFeatures } from "../features.js";
import { splitProps, type SplitProps, type ViewProps } from "../../hooks/props.js";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import { useEnvironment, type PageEnvironment } from "../../hooks/useEnvironment.js";
import { useFrameBox, type FrameBox } from "../../hooks/useFrameBox.js";
import { useSnapshotMemo } from "../../hooks/useSnapshotMemo.js";
import { useTheme } from "../../hooks/useTheme.js";
import { checkPixels } from "../../options/resolve.js";
import type { Vector } from "../../polar/dial.js";
import { layoutPolar } from "../../polar/layoutPolar.js";
import type { PolarAxisLayout } from "../../polar/polarAxis.js";
import type { PolarEntry, PolarInput } from "../../polar/polarOptions.js";
import { AxisError } from "../../shared/errors.js";
import { withFallback } from "../../shared/fallback.js";
import type { FrameKind } from "../children/readChildren.js";
import { isOnFrameScale, scaleNamer, withNames } from "../children/scaleNames.js";
import { useChildAxes } from "../children/useChildAxes.js";
import { PolarPlotContext, type PolarParent } from "./polarContext.js";
import type { PolarFrameProps, PolarPlot } from "./polarProps.js";

/** An axis, with the handlers and attributes of this render. */
interface PolarView extends Omit<SplitProps, "layout"> {
  /** Its key. That of an entry counts those that were skipped too. */
  who: number | string;
  axis: PolarAxisLayout;
}

interface PolarState {
  box: FrameBox;
  environment: PageEnvironment;
  centre: Vector;
  plot: PolarPlot;
  /** The entries of `axes`. */
  views: PolarView[];
  /** The axes among the children. */
  childViews: PolarView[];
  nodes: ReactNode;
  parent: PolarParent;
}

const POLAR: FrameKind<PolarPlot> = {
  part: "polarAxis",
  Draw: function Draw({ draw }) {
    return draw(useContext(PolarPlotContext) as PolarPlot);
  },
};

const toEntry = (props: object): PolarEntry => splitProps(props).layout as object as PolarEntry;

/** What decides the layout, but for the axes. */
function useSetting(props: PolarFrameProps, { width, height }: FrameBox): Omit<PolarInput, "axes"> {
  const { scales, padding, margin, signals, locale, timeZone, measureText } = props;
  const { startAngle, endAngle, innerRadius, gridShape } = props;
  checkPixels("margin", margin);
  checkPixels("padding", padding);
  const theme = useTheme(props.theme);
  const dial = { startAngle, endAngle, innerRadius, gridShape };
  return {
    width,
    height,
    theme,
    scales,
    padding,
    margin,
    signals,
    locale,
    timeZone,
    measureText,
    ...dial,
  };
}

/** Lays out a polar frame in its container, again only when the content of its props changes. */
export function usePolarFrame(props: PolarFrameProps, features: AllFeatures): PolarState {
  const { axes = [], scales } = props;
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  const box = useFrameBox(props, props);
  const environment = useEnvironment(features, box.ref);
  const setting = useSetting(props, box);
  const children = useChildAxes(props, POLAR, (own) => isOnFrameScale(own, scales));
  const listed = axes.flatMap((axis, index) => (axis ? { who: index, props: axis as object } : []));
  const inputWith = (others: { props: object }[]): PolarInput => ({
    ...setting,
    axes: [...listed, ...others].map((axis) => toEntry(axis.props)),
  });

  const input = inputWith(children.axes);
  const layout = useSnapshotMemo([input, environment], () =>
    withFallback(
      (tried) => layoutPolar(tried, environment),
      input,
      children.seen && inputWith(children.seen),
    ),
  );
  useBrowserEffect(() => void children.settle(layout.failure));
  const plot = useMemo((): PolarPlot => {
    const { scales, radius, innerRadius, point } = layout;
    return { scales, radius, innerRadius, point };
  }, [layout]);

  const laidOut = (layout.failure && children.seen) ?? children.axes;
  const views = [...listed, ...laidOut].map(({ who, props: own }, i) => {
    const { interaction, root } = splitProps(own);
    return { who, interaction, root, axis: layout.axes[i] };
  });
  const childViews = views.slice(listed.length);
  const named = (own: ViewProps): ViewProps => withNames(own, scaleNamer(scales, plot.scales));

  const parent: PolarParent = {
    environment,
    handDown(given, who) {
      const own = named(given);
      if (!isOnFrameScale(own, scales))
        throw new AxisError("scale", own.scale, "Pass one of the frame's `scales`, or its name.");
      const index = laidOut.findIndex((axis) => axis.who === who);
      if (index >= 0) return { axis: childViews[index].axis, isHeard: true };
      // As on a server, the marks have their scales already, and the axis must agree with them.
      const unheard = { props: { ...own, nice: undefined } };
      const alone = layoutPolar(
        inputWith([...(children.seen ?? laidOut), unheard]),
        environment,
        layout,
      );
      return { axis: alone.axes.at(-1) as PolarAxisLayout, isHeard: false };
    },
    report: (id, report) => children.report(id, report, named),
    forget: children.forget,
  };
  const { centre } = layout;
  return {
    box,
    environment,
    centre,
    plot,
    views: views.slice(0, listed.length),
    childViews,
    nodes: children.nodes,
    parent,
  };
}
