"use client";
import type { ReactElement, ReactNode, RefAttributes } from "react";
import type { Drawing } from "../../axis/drawing.js";
import type { InternalProps, PreparedAxis } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { blankLayout } from "../../axis/layoutAxis.js";
import { isLine, isText } from "../../axis/marks/mark.js";
import { endAlong, outwardReach, startAlong } from "../../axis/steps/side.js";
import { speaker } from "../../axis/words.js";
import { largest } from "../../base/numbers.js";
import { outToPlot } from "../../base/scales/read.js";
import type { AxisScale, ScaleValue } from "../../base/scales/types.js";
import type { Orient } from "../../base/sides.js";
import { locales } from "../../features/locales/feature.js";
import { createAxis } from "../../react/Axis.js";
import { inheritedBy, mergedLines, textElement } from "../../react/paint/marks.js";
import type { AxisProps, RootProps } from "../../react/props.js";
import { layoutEndLabels, type EndLabel } from "./layoutEndLabels.js";
import { END_LABEL_WORDS } from "./words.js";

/** The props that mean what they do on an axis. */
type SharedProp =
  | "scales"
  | "width"
  | "height"
  | "offset"
  | "theme"
  | "classNames"
  | "format"
  | "locale"
  | "timeZone"
  | "measureText"
  | "aria"
  | `label${"Color" | "Font" | "FontSize" | "FontStyle" | "FontWeight" | "LineHeight"}`;

export interface EndLabelsProps<Scale extends AxisScale | string = AxisScale | string>
  extends Pick<AxisProps<Scale>, SharedProp>, RootProps {
  /** The scale of the lines' values, or its name. @default required */
  scale: Scale;
  /** The side of the plot where the lines end. @default "right" */
  orient?: Orient;
  /** The name, last value and colour of each line. @default required */
  items: readonly EndLabel<ScaleValue<Scale>>[];
  /** The gap between the plot and the names. @default 6 */
  labelPadding?: number;
  /** The width in pixels at which names beside the plot wrap, and then shorten. @default the room in the frame */
  labelLimit?: number;
}

export type EndLabelsComponent = <Scale extends AxisScale | string>(
  props: EndLabelsProps<Scale> & RefAttributes<SVGGElement>,
) => ReactElement;

/** What the layout needs of the props, besides those of an axis. */
type Settings = Pick<EndLabelsProps, "items" | "labelPadding">;

function layout(axis: PreparedAxis): AxisLayout {
  const { scale, side, styling } = axis;
  const { drawing, room, aria } = styling.options as InternalProps;
  const { items, labelPadding } = drawing?.key as Settings;
  const { names, leaders, spoken } = layoutEndLabels(axis, items, room, labelPadding);
  const { low, high } = outToPlot(scale);
  return {
    ...blankLayout(axis),
    extra: [...leaders, ...names],
    description: (aria && spoken) || undefined,
    spoken: { role: speaker(styling, END_LABEL_WORDS)("role") },
    thickness: outwardReach(side, names),
    overhang: [
      largest(names, (name) => low - startAlong(side.horizontal, name)),
      largest(names, (name) => endAlong(side.horizontal, name) - high),
    ],
  };
}

function paint({ extra = [] }: AxisLayout): ReactElement | undefined {
  const names = extra.filter(isText);
  if (!names.length) return undefined;
  const inherited = inheritedBy(names);
  return (
    <g data-part="end-labels" textAnchor={inherited.anchor} {...inherited.style}>
      {mergedLines(extra.filter(isLine), { style: {} })}
      {names.map((name) => textElement(name, inherited))}
    </g>
  );
}

/** The names fit themselves to their room, and do not move, whatever a theme says of axes. */
const DEFAULTS = { fit: false, transition: 0 };

/**
 * Turns our props into those that a frame lays out. The items go in the drawing's `key`, which is
 * what a frame compares to know that they have changed, and `layout` reads them from there.
 */
function toEntry({ items, labelPadding, orient = "right", ...props }: EndLabelsProps): AxisProps {
  const drawing: Drawing<ReactNode> = { key: { items, labelPadding }, layout, paint };
  return { ...DEFAULTS, ...props, orient, drawing } as AxisProps;
}

/** Names at the ends of a chart's lines, in place of a legend. A frame makes room for them. */
export const EndLabels = /* @__PURE__ */ createAxis({ locales }, toEntry) as EndLabelsComponent;
