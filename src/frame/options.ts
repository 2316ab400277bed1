import type { InternalProps } from "../axis/features.js";
import type { AxisLayout } from "../axis/layout.js";
import type { AxisLayoutProps, AxisTheme } from "../axis/props/axisProps.js";
import { toFinite } from "../base/numbers.js";
import { isObject } from "../base/objects.js";
import type { TickValues } from "../base/scales/extension.js";
import type { Snapshot } from "../base/scales/snapshot.js";
import type { AnyScale } from "../base/scales/types.js";
import { isHorizontal, type Orient } from "../base/sides.js";
import type { MeasureText } from "../base/text/measure.js";
import type { FrameModel } from "./model.js";

// What a frame's solver is given, and what it gives back.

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

/** Reads one side of `margin` or `padding`, which may be a number for all sides or an object. */
export const marginAt = (
  setting: number | Partial<Margin> | undefined,
  side: Orient,
  fallback: number,
): number => toFinite(isObject(setting) ? setting[side] : setting, fallback);

/** d3 scales, or configs of scale classes, by name. */
export type GivenScales = Readonly<Record<string, object>>;

/** Pixels at both ends of a range, at its start and its end, or half of one of so many bars. */
export type Inset = number | readonly [start: number, end: number] | { bars: number };

/** The props by which an axis changes its scale in a frame. The `nice` feature adds to them. */
export interface DomainWidening {
  /**
   * Room at the ends of the range: pixels, or with `{ bars: 7 }` half of one of seven bars.
   * @remarks Every axis of the scale has it, as do those aligned to it, and of several the largest
   * counts. Vertical categories end at the bottom.
   * @default 0
   */
  inset?: Inset;
}

/** What decides a frame's layout, besides its axes. */
export interface FrameOptions<Scales extends GivenScales = GivenScales> {
  /** The outer width, margins included. @default the container's */
  width?: number;
  /** The outer height, margins included. @default 300 */
  height?: number;
  /**
   * In place of `height`: the pixels for each category of the vertical scale.
   * @remarks The frame's height follows. It has no effect beside `height`, or with no vertical
   * categories. A row must be as high as its label.
   * @default none
   */
  rowHeight?: number;
  /** Empty pixels around the axes, for all sides or by side. @default 4 */
  padding?: number | Partial<Margin>;
  /**
   * Fixes the distance from an edge to the plot, for all sides or by side.
   * @remarks With no room for a line of text, only ticks are drawn. With 0, labels are outside the
   * `<svg>`, where `overflow="visible"` shows them.
   * @default measured
   */
  margin?: number | Partial<Margin>;
  /**
   * d3 scales, or configs of registered scale classes, by name.
   * @remarks The frame sets the ranges of copies. A horizontal scale runs rightward, and a vertical
   * one upward, or downward for categories. One with no axis gets a range only if it is named x or
   * y, or by `crossAt` or `gridScale`.
   * @default required
   */
  scales: Scales;
  /** Chart.js data, for scale classes to read. @default none */
  data?: object;
  /** A theme or a Vega config for every axis, on top of the provider's. @default none */
  theme?: AxisTheme;
  /** Values that expressions may name, besides the plot's `width` and `height`. @default none */
  signals?: Readonly<Record<string, unknown>>;
  /** The IANA zone of every axis. @default each scale's: local or UTC */
  timeZone?: string;
  /** Gives the width of text in a CSS font. @default a canvas in the browser, a table elsewhere */
  measureText?: MeasureText;
}

/** The props of something that takes room in a frame: an axis, or a component with a `drawing`. */
export interface AxisEntry extends Omit<AxisLayoutProps, "scale">, DomainWidening {
  scale: string;
  /** Set on an axis that is drawn in another `<svg>`, as a sticky header is. It takes no room. */
  outside?: boolean;
  /** Set by a group that has settled the scale's domain, with the ticks that go with it. */
  pinned?: { ticks?: TickValues };
}

export interface FrameInput extends FrameOptions {
  width: number;
  height: number;
  axes: readonly AxisEntry[];
  /** The scales whose `nice` is suspended, because the user has zoomed to their domains. */
  exact?: readonly string[];
  /** The insets that other frames of a group have on this one's scales. */
  sharedInsets?: readonly { orient: Orient; entry: Pick<AxisEntry, "scale" | "inset"> }[];
  /**
   * The margins from before a zoom. They do not shrink, and labels keep within them if they can.
   */
  held?: Margin;
  /** The sides of `held` that grow all the same when their labels get longer. */
  growing?: readonly Orient[];
}

export interface LaidOutAxis {
  /** The axis's own props, with what the frame has added. */
  props: InternalProps;
  layout: AxisLayout;
}

/** The data that a `steady` scale has had, and the size and props that it had them with. */
export interface SteadyDomain {
  ends: number[];
  setting: Snapshot;
}

export interface FrameLayout {
  /** What was laid out. Its domains hold the markers that have `extend`, but are not yet rounded. */
  input: FrameInput;
  model: FrameModel<AxisEntry>;
  margin: Margin;
  /** The plot's size. */
  width: number;
  height: number;
  /** The frame's height, if `rowHeight` has decided it. */
  outerHeight: number | undefined;
  /** The scales that the frame gave a range. */
  scales: Record<string, AnyScale>;
  /** In the order of the entries. */
  axes: LaidOutAxis[];
  /** The work done on each axis, which the next layout reuses if the axis has not changed. */
  memos: Map<string, unknown>;
  /** By the name of the scale. */
  steady: ReadonlyMap<string, SteadyDomain>;
}

/** What a layout builds on. With neither, it is as at a fresh mount. */
export interface Carried {
  /** The layout that is on the page, if only the data have changed since. */
  previous?: FrameLayout;
  /** The domains that `steady` holds. They outlast changes that the margins do not. */
  steady?: FrameLayout["steady"];
}
