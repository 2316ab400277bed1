import type { AxisEntry, FrameOptions, Margin } from "../../frame/options.js";

/** An axis runs round the rim, or along a spoke. */
export type PolarOrient = "angle" | "radius";

/** The shape of a polar plot. */
export interface DialOptions {
  /** Where the angle scale starts, in degrees clockwise from twelve o'clock. @default 0 */
  startAngle?: number;
  /** Where it ends. Below `startAngle`, it runs anticlockwise. @default a full turn after `startAngle` */
  endAngle?: number;
  /** Where the radius scale starts, as a share of the radius. @default 0 */
  innerRadius?: number;
  /** Whether rings are round, or run straight from spoke to spoke. @default "circle" */
  gridShape?: "circle" | "polygon";
}

/** The props that only a radius axis has. */
export interface SpokeOptions {
  /** The spoke that the axis runs along, in degrees clockwise from twelve o'clock. @default `startAngle` */
  angle?: number;
  /** Widen the domain to the ticks that are drawn. The marks get the widened scale. @default false */
  nice?: boolean;
}

/** The props of straight axes that mean nothing on a polar one. */
export const STRAIGHT_ONLY = [
  "alignTo",
  "convert",
  "crossAt",
  "gridScale",
  "groups",
  "labelBound",
  "labelFlush",
  "labelFlushOffset",
  "labelOnGrid",
  "labelUnit",
  "markers",
  "maxExtent",
  "minExtent",
  "position",
  "tickRound",
  "transition",
  "translate",
] as const;

export interface PolarEntry extends Omit<AxisEntry, "orient" | "labelAngle">, SpokeOptions {
  orient: PolarOrient;
  labelAngle?: AxisEntry["labelAngle"] | "radial";
}

export interface PolarInput extends DialOptions, Omit<FrameOptions, "data" | "margin"> {
  width: number;
  height: number;
  margin?: number | Margin;
  axes: readonly PolarEntry[];
}
