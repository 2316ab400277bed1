import type { ScaleOptions } from "../chartjs/types.js";
import type { AxisLayout } from "../layout/types.js";
import type { LocaleSetting, Orient } from "../options/types.js";
import type { AnyScale } from "./types.js";

/** A registered scale class by its key, with the options to give it. */
export interface ScaleConfig extends ScaleOptions {
  // The literals keep a key from widening to `string`, so that it decides the type of the values.
  type: "linear" | "logarithmic" | "category" | "time" | (string & {});
}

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
export const scaleClasses: { create?: (config: ScaleConfig, site: ScaleSite) => AnyScale } = {};
