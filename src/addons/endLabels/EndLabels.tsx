"use client";
import type { ReactElement, RefAttributes } from "react";
import type { AxisVariant } from "../../axis/drawing.js";
import type { InternalProps } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { endAlong, outwardReach, startAlong } from "../../axis/steps/side.js";
import { largest } from "../../base/numbers.js";
import type { AxisScale, ScaleValue } from "../../base/scales/types.js";
import type { Orient } from "../../base/sides.js";
import { ESTIMATED_FONT, GENERIC_FONT } from "../../base/text/measure.js";
import { locales } from "../../features/locales/feature.js";
import { createAxis } from "../../react/Axis.js";
import { estimateOnServer } from "../../react/measure/useMeasurer.js";
import { inheritedBy, mergedLines, textElement } from "../../react/paint/marks.js";
import type { AxisProps, RootProps } from "../../react/props.js";
import { layoutEndLabels, type EndLabel, type EndLabelLayout } from "./layoutEndLabels.js";

/** The props that mean what they do on an axis. */
type SharedProp =
  | "scales"
  | "width"
  | "height"
  | "offset"
  | "theme"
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

interface WithEndLabels extends AxisLayout {
  endLabels?: EndLabelLayout;
}

type Settings = Pick<EndLabelsProps, "items" | "labelPadding">;

/** An axis with nothing of its own to draw, whatever a theme says. */
const BARE: Partial<AxisProps> = {
  values: [],
  title: "",
  domain: false,
  ticks: false,
  grid: false,
  minorTicks: false,
  minorGrid: false,
  fit: false,
  transition: 0,
  "aria-roledescription": "legend",
};

const finish: AxisVariant["finish"] = (layout, axis): WithEndLabels => {
  const { scale, side, styling } = axis;
  const { variant, room, aria, measureText } = styling.options as InternalProps;
  const { items, labelPadding } = variant?.settings as Settings;
  const endLabels = layoutEndLabels(axis, items, room, labelPadding);
  const { names, spoken } = endLabels;
  // A file from a server is drawn by any renderer, whose own sans-serif may be wider than the table says.
  if (styling.measure === estimateOnServer && !measureText) {
    for (const name of names)
      if (name.style.fontFamily === GENERIC_FONT)
        name.style = { ...name.style, fontFamily: ESTIMATED_FONT };
  }
  return {
    ...layout,
    endLabels,
    description: (aria && spoken) || undefined,
    thickness: outwardReach(side, names),
    overhang: [
      largest(names, (name) => scale.low - startAlong(side.horizontal, name)),
      largest(names, (name) => endAlong(side.horizontal, name) - scale.high),
    ],
  };
};

function paint({ endLabels }: WithEndLabels): ReactElement | undefined {
  if (!endLabels?.names.length) return undefined;
  const inherited = inheritedBy(endLabels.names);
  return (
    <g data-part="end-labels" textAnchor={inherited.anchor} {...inherited.style}>
      {mergedLines(endLabels.leaders, { style: {} })}
      {endLabels.names.map((name) => textElement(name, inherited))}
    </g>
  );
}

function asAxis({ items, labelPadding, orient = "right", ...props }: EndLabelsProps): AxisProps {
  const variant: AxisVariant = { settings: { items, labelPadding }, finish, paint };
  return { ...BARE, ...props, orient, variant } as AxisProps;
}

/** Names at the ends of a chart's lines, in place of a legend. A frame keeps their margin. */
export const EndLabels = /* @__PURE__ */ createAxis({ locales }, asAxis) as EndLabelsComponent;
