"use client";
import { group } from "d3-array";
import type { ReactElement, ReactNode, RefAttributes } from "react";
import type { Drawing } from "../../axis/drawing.js";
import type { InternalProps } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { isLine, isText } from "../../axis/marks/mark.js";
import type { AxisScale } from "../../base/scales/types.js";
import { locales } from "../../features/locales/feature.js";
import { markers } from "../../features/markers/feature.js";
import { createAxis } from "../../react/Axis.js";
import type { GroupProps } from "../../react/paint/marks.js";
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
  | "classNames"
  | "locale"
  | "timeZone"
  | "measureText"
  | "aria"
  | "description";

export interface TimeTiersProps<Scale extends AxisScale | string = AxisScale | string>
  extends TierOptions, Pick<AxisProps<Scale>, SharedProp>, RootProps {}

declare module "../../axis/layout.js" {
  interface AxisLayout<Value> {
    /** @internal The class of each row of a calendar header. */
    tierClass?: string;
  }
}

const NOT_INTERACTIVE = { feature: undefined };

/**
 * A group for each row, with its lines and names. The key of a mark starts with its row's index.
 */
function paintRows(layout: AxisLayout): ReactElement[] {
  const rows = group([...layout.ticks, ...layout.labels], ({ key }) => parseInt(key));
  return [...rows].map(([index, marks]) => {
    const row = {
      ...layout,
      ticks: marks.filter(isLine),
      labels: marks.filter(isText),
      interactive: {},
    };
    // A row that has a class carries the colour and font of its names, so that the class beats them.
    const { fill, fontFamily, fontSize, fontStyle, fontWeight } = row.labels[0]?.style ?? {};
    const lifted = layout.tierClass
      ? ({ fill, fontFamily, fontSize, fontStyle, fontWeight } as GroupProps)
      : {};
    const unset = Object.fromEntries(Object.keys(lifted).map((name) => [name, undefined]));
    return (
      <g key={index} data-part="tier" className={layout.tierClass} {...lifted}>
        {partElement(row, "ticks", NOT_INTERACTIVE)}
        {partElement(row, "labels", NOT_INTERACTIVE, row.labels.length ? unset : undefined)}
      </g>
    );
  });
}

/** These are the same functions in every render, so that a memo can compare them. */
const STEPS: Drawing<ReactNode> = {
  // Names stay inside their cells, so a frame need keep no room for them past the ends.
  options: { labelFlush: true },
  layout(axis) {
    const { drawing } = axis.styling.options as InternalProps;
    const tierClass = axis.styling.options.classNames?.tier;
    return { ...layoutTiers(axis, drawing?.key as TierOptions), tierClass };
  },
  paint: (layout, usual) => (
    <>
      {paintRows(layout)}
      {usual({ ...layout, ticks: [], labels: [] })}
    </>
  ),
};

function toEntry({ tiers, yearStart, format, ...props }: TimeTiersProps): AxisProps {
  const drawing = { ...STEPS, key: { tiers, yearStart, format } };
  // A theme that leaves out an axis's lines would leave the cells open.
  return {
    ...props,
    ticks: props.ticks ?? true,
    domain: props.domain ?? true,
    title: "",
    drawing,
  } as AxisProps;
}

/** A calendar header for a time scale: rows of cells, from hours to years, chosen by the zoom. */
export const TimeTiers = /* @__PURE__ */ createAxis({ locales, markers }, toEntry) as <
  Scale extends AxisScale | string,
>(
  props: TimeTiersProps<Scale> & RefAttributes<SVGGElement>,
) => ReactElement;
