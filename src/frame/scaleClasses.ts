import type { LocaleSetting } from "../format/locale.js";
import type { AxisLayout } from "../layout/result.js";
import type { AnyScale } from "../scales/shape.js";
import type { Orient } from "../shared/sides.js";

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

/** Filled in when a scale class is registered, so that a frame without one ships none of that code. */
export const scaleClasses: { create?(config: object, site: ScaleSite): AnyScale } = {};
