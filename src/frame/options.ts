import type { InternalProps } from "../axis/features.js";
import type { AxisLayout } from "../axis/layout.js";
import type { AxisLayoutProps, AxisTheme } from "../axis/props/axisProps.js";
import { toFinite } from "../base/numbers.js";
import { isObject } from "../base/objects.js";
import type { AnyScale } from "../base/scales/types.js";
import { isHorizontal, type Orient } from "../base/sides.js";
import type { MeasureText } from "../base/text/measure.js";
import type { FrameModel } from "./model.js";

export type Margin = Record<Orient, number>;

export const OPPOSITE = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;

export const bySide = (value: (side: Orient) => number): Margin => ({
  top: value("top"),
  right: value("right"),
  bottom: value("bottom"),
  left: value("left"),
});

/** The sides at the ends of an axis. */
export const endsOf = (orient: Orient): [Orient, Orient] =>
  isHorizontal(orient) ? ["left", "right"] : ["top", "bottom"];

/** One side's pixels from a prop that has a number for all sides, or one for each. */
export const marginAt = (
  setting: number | Partial<Margin> | undefined,
  side: Orient,
  fallback: number,
): number => toFinite(isObject(setting) ? setting[side] : setting, fallback);

/** d3 scales, or configs of scale classes, by name. */
export type GivenScales = Readonly<Record<string, object>>;

/** The props by which an axis widens its domain in a frame. The `nice` feature fills them in. */
export interface DomainWidening {}

/** What decides a frame's layout, besides its axes. */
export interface FrameOptions<Scales extends GivenScales = GivenScales> {
  /** The outer width, margins included. @default the container's */
  width?: number;
  /** The outer height, margins included. @default 300 */
  height?: number;
  /** Empty pixels around the axes, for all sides or by side. @default 4 */
  padding?: number | Partial<Margin>;
  /** Fixes the distance from an edge to the plot, for all sides or by side. @default measured */
  margin?: number | Partial<Margin>;
  /** d3 scales, or configs of registered scale classes, by name. The frame sets the ranges of copies. @default required */
  scales: Scales;
  /** Chart.js data, for scale classes to read. @default none */
  data?: object;
  /** A Vega config for every axis, on top of the provider's. @default none */
  theme?: AxisTheme;
  /** Values that expressions may name, besides the plot's `width` and `height`. @default none */
  signals?: Readonly<Record<string, unknown>>;
  /** The IANA zone of every axis. @default each scale's: local or UTC */
  timeZone?: string;
  /** Gives the width of text in a CSS font. @default a canvas in the browser, a table elsewhere */
  measureText?: MeasureText;
}

export type AxisEntry = Omit<AxisLayoutProps, "scale"> & DomainWidening & { scale: string };

export interface FrameInput extends FrameOptions {
  width: number;
  height: number;
  axes: readonly AxisEntry[];
  /** The scales whose `nice` is suspended, because the user has zoomed to their domains. */
  exact?: readonly string[];
  /** The margins from before a zoom. None shrinks, and the axes keep to them while they can be read. */
  held?: Margin;
  /** The held sides that grow as soon as their labels do. */
  growing?: readonly Orient[];
}

export interface FrameLayout {
  model: FrameModel<AxisEntry>;
  margin: Margin;
  /** The plot's size. */
  width: number;
  height: number;
  /** The scales that the frame gave a range. */
  scales: Record<string, AnyScale>;
  axes: { props: InternalProps; layout: AxisLayout }[];
  /** What the next layout may build on, by the names that its steps give. */
  memos: Map<string, unknown>;
}
