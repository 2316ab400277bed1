"use client";
import { useMemo, type ReactElement, type Ref } from "react";
import type { RootProps, SplitProps } from "../../hooks/props.js";
import type { PageEnvironment } from "../../hooks/useEnvironment.js";
import type { AxisLayout } from "../../layout/result.js";
import type { PolarAxisLayout } from "../../polar/polarAxis.js";
import { AxisView } from "../AxisView.js";
import { isInteractive } from "../Part.js";

/** Where an axis is painted: below the marks, above them, or all in one place. */
export type Layer = "below" | "above" | "both";

interface PolarAxisViewProps extends Omit<SplitProps, "layout"> {
  axis: PolarAxisLayout;
  layer: Layer;
  environment: PageEnvironment;
  rootRef?: Ref<SVGGElement>;
}

const NO_TEXTS = { labels: [], title: [] };
const NO_LINES = { domain: [], ticks: [], grid: [], minorTicks: [], minorGrid: [] };

/** Whether an axis has its lines below the marks, and its texts above them. */
export const straddles = (axis: PolarAxisLayout): boolean =>
  !!axis.straddles && axis.layout.labels.length + axis.layout.title.length > 0;

/** What an axis paints in a layer, if anything. Of one that straddles the marks, only the layer that `speaks` is described. */
function shareOf(axis: PolarAxisLayout, layer: Layer, speaks: boolean): AxisLayout | undefined {
  const { layout } = axis;
  if (layer === "both") return layout;
  if (!straddles(axis)) return layout.zindex > 0 === (layer === "above") ? layout : undefined;
  const description = speaks ? layout.description : undefined;
  return { ...layout, ...(layer === "above" ? NO_LINES : NO_TEXTS), description };
}

/** The attributes that a second group of one axis takes too: not those that name it or make it a stop. */
const repeatable = (root: RootProps): RootProps =>
  Object.fromEntries(
    Object.entries(root).filter(([name]) => !/^(id|role|tabIndex|aria-.*|data-testid)$/.test(name)),
  );

/** Paints the part of a polar axis that is in one layer, as a straight axis is painted. */
export function PolarAxisView({
  axis,
  layer,
  environment,
  interaction,
  root,
  rootRef,
}: PolarAxisViewProps): ReactElement | undefined {
  // Labels that can be operated, or that hold the user's own content, must not be hidden from screen readers.
  const labelsSpeak =
    !!interaction.renderLabel || isInteractive(axis.layout, "labels", interaction);
  const speaks = labelsSpeak === (layer === "above");
  const layout = useMemo(() => shareOf(axis, layer, speaks), [axis, layer, speaks]);
  if (!layout) return undefined;
  const attributes = {
    "data-axis": axis.orient,
    ...(speaks || layout === axis.layout ? root : repeatable(root)),
  };
  return (
    <AxisView
      layout={layout}
      props={axis.props}
      environment={environment}
      interaction={interaction}
      root={attributes}
      rootRef={rootRef}
      hiddenLabels={axis.keys}
    />
  );
}
