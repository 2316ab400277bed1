import type { LocaleSetting } from "../format/locale.js";
import type { InternalProps } from "../layout/internalProps.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisLayoutProps, AxisTheme } from "../options/axisProps.js";
import type { AnyScale } from "../scales/shape.js";
import type { Orient } from "../shared/sides.js";
import type { MeasureText } from "../text/measure.js";
import type { Margin } from "./margins.js";

/** d3 scales, or configs of scale classes, by name. */
export type GivenScales = Readonly<Record<string, object>>;

export interface DomainWidening {
  /** The name of the scale whose ticks and zero this axis shares pixels with. Its own domain is widened to suit. @default none */
  alignTo?: string;
  /** With `alignTo`, whether the zeros share a pixel as well as the ticks. @default true */
  alignZero?: boolean;
  /** Widen the domain to the ticks that are drawn. The marks get the widened scale. @default false */
  nice?: boolean;
  /** With `nice`: while only the data change, the domain grows at once, and shrinks when they take less than half of it. @default false */
  steady?: boolean;
}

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
  /** The locale of every axis. @default American English */
  locale?: LocaleSetting;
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
