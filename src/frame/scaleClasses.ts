import type { LocaleSetting } from "../format/locale.js";
import { layoutWith } from "../layout/axis.js";
import type { AxisLayout } from "../layout/result.js";
import type { AnyScale } from "../scales/shape.js";
import type { Orient } from "../shared/sides.js";
import { propsFor, type Pass } from "./axisRoom.js";
import type { SidedAxis } from "./setup.js";

/** Where a frame wants a scale. Pixels are in plot coordinates. */
export interface ScaleSite {
  /** The scale's name in the frame. */
  id: string;
  orient: Orient;
  /** The plot's size. */
  width: number;
  height: number;
  margin: Record<Orient, number>;
  /** The most pixels across that the axis may take. */
  maxThickness: number;
  data: unknown;
  locale: LocaleSetting | undefined;
  timeZone: string | undefined;
  /** The layout that the frame's axis would have on `scale`. */
  layout(scale: AnyScale): AxisLayout;
}

export function siteOf(pass: Pass, axis: SidedAxis): ScaleSite {
  const { setup, width, height, margin, limits } = pass;
  const { data, locale, timeZone } = setup.input;
  return {
    id: axis.entry.scale,
    orient: axis.orient,
    width,
    height,
    margin,
    maxThickness: limits.room[axis.orient],
    data,
    locale,
    timeZone,
    layout: (scale) => layoutWith(propsFor(pass, axis, scale), setup.environment),
  };
}

/** Filled in when a scale class is registered, so that a frame without one ships none of that code. */
export const scaleClasses: { create?(config: object, pass: Pass, axis: SidedAxis): AnyScale } = {};
