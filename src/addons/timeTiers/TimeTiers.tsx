"use client";
import { group } from "d3-array";
import type { ReactElement, RefAttributes } from "react";
import type { AxisVariant } from "../../axis/drawing.js";
import type { AxisLayout } from "../../axis/layout.js";
import { isLine, isText } from "../../axis/marks/mark.js";
import type { AxisScale } from "../../base/scales/types.js";
import { locales } from "../../features/locales/feature.js";
import { markers } from "../../features/markers/feature.js";
import { createAxis } from "../../react/Axis.js";
import { partElement } from "../../react/paint/painter.js";
import type { AxisProps, RootProps } from "../../react/props.js";
import { layoutTiers, type TierOptions } from "./layoutTiers.js";

/** The props of `Axis` that mean the same in a calendar header. */
type SharedProp =
  | `label${"Color" | "Font" | "FontSize" | "FontStyle" | "FontWeight" | "Opacity"}`
  | `${"tick" | "grid" | "domain"}${"Color" | "Dash" | "Opacity" | "Width"}`
  | "scale"
  | "scales"
  | "orient"
  | "width"
  | "height"
  | "offset"
  | "children"
  | "ticks"
  | "grid"
  | "domain"
  | "markers"
  | "onMarkerHover"
  | "onMarkerClick"
  | "theme"
  | "locale"
  | "timeZone"
  | "measureText"
  | "aria"
  | "description";

export interface TimeTiersProps<Scale extends AxisScale | string = AxisScale | string>
  extends TierOptions, Pick<AxisProps<Scale>, SharedProp>, RootProps {}

const PAINTED_IN_ROWS = ["ticks", "labels"] as const;
const NOT_INTERACTIVE = { feature: undefined };

function paintRows(layout: AxisLayout): ReactElement[] {
  const rows = group([...layout.ticks, ...layout.labels], ({ key }) => parseInt(key));
  return [...rows].map(([index, marks]) => {
    const row = {
      ...layout,
      ticks: marks.filter(isLine),
      labels: marks.filter(isText),
      interactive: {},
    };
    return (
      <g key={index} data-part="tier">
        {partElement(row, "ticks", NOT_INTERACTIVE)}
        {partElement(row, "labels", NOT_INTERACTIVE)}
      </g>
    );
  });
}

/** One function for every render, which a memo can then compare. */
const finish: AxisVariant["finish"] = (layout, axis) =>
  layoutTiers(
    layout,
    axis,
    (axis.styling.options as { variant?: AxisVariant }).variant?.settings as TierOptions,
  );

function asAxis({ tiers, yearStart, format, ...props }: TimeTiersProps): AxisProps {
  const variant: AxisVariant = {
    settings: { tiers, yearStart, format },
    finish,
    paint: paintRows,
    paints: PAINTED_IN_ROWS,
  };
  // Names stay inside their cells, so a frame need keep no room for them past the ends.
  const own = { values: [], labels: false, labelFlush: true, title: "", variant };
  // A theme that leaves out an axis's lines would leave the cells open.
  return { ...props, ticks: props.ticks ?? true, domain: props.domain ?? true, ...own };
}

/** A calendar header for a time scale: rows of cells, from hours to years, chosen by the zoom. */
export const TimeTiers = /* @__PURE__ */ createAxis({ locales, markers }, asAxis) as <
  Scale extends AxisScale | string,
>(
  props: TimeTiersProps<Scale> & RefAttributes<SVGGElement>,
) => ReactElement;
