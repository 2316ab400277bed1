import type { AxisScale } from "../../base/scales/types.js";

// The types of Vega's encodings. A channel is one property of a mark, such as its `fill`, and the
// `encode` prop sets channels for each part of an axis. Most props take the same forms of value.

/** What a tick, a grid line or a label stands for. */
export interface AxisDatum<Value = unknown> {
  /** The value in the scale's domain. */
  value: Value;
  /** The formatted text; a list if it has several lines. */
  label: string | string[];
  /** From 0 at the first tick to 1 at the last. */
  index: number;
}

/** A name that is computed, or read from the datum or from `signals`. */
interface FieldRef {
  signal?: string;
  datum?: string | FieldRef;
  group?: string | FieldRef;
  /** Vega's types allow it, but an axis has no parent's datum. */
  parent?: unknown;
}

/** What Vega's types allow and an axis does not draw. Each gets a warning. */
interface UnreadForms {
  /** Ignored: use `url(#id)` with a gradient of your own. */
  gradient?: unknown;
  /** Ignored: use a CSS colour. */
  color?: unknown;
}

/** Vega's value reference: a source, passed through a scale and then through arithmetic. */
export interface ValueRef<Result = unknown> extends UnreadForms {
  /** A constant; with `scale`, a value of its domain. */
  value?: Result | string | number | boolean | Date | null | { gradient: string };
  /** A field of the datum: "value", "label" or "index". */
  field?: string | FieldRef;
  /** A Vega expression. */
  signal?: string;
  /** A scale, or its name in `scales`, to pass the source through. */
  scale?: string | AxisScale | FieldRef;
  /** Adds this share of the scale's bandwidth. */
  band?: number | boolean | ValueRef<number>;
  /** Raises the result to this power. */
  exponent?: number | ValueRef<number>;
  /** Multiplies the result. */
  mult?: number | ValueRef<number>;
  /** Adds to the result. */
  offset?: number | ValueRef<number>;
  /** Rounds the result. */
  round?: boolean;
}

/** A production rule. The first in a list whose `test` holds, or that has none, applies. */
export interface ValueRule<Result = unknown> extends ValueRef<Result> {
  /** A Vega expression. */
  test?: string;
}

/** A value for a whole axis: a literal, a reference or rules. */
export type Setting<Result> = Result | ValueRef<Result> | readonly ValueRule<Result>[] | null;

/** A value for each item: a setting, or a function of the datum. */
export type Channel<Result, Value = unknown> =
  Setting<Result> | ((datum: AxisDatum<Value>) => Result | null | undefined);

export type Align = "left" | "center" | "right";
export type Baseline = "alphabetic" | "top" | "middle" | "bottom" | "line-top" | "line-bottom";
export type Cap = "butt" | "round" | "square";

/** The channels that lines and text share. */
export interface MarkValues {
  x: number;
  y: number;
  opacity: number;
  stroke: string;
  strokeOpacity: number;
  strokeWidth: number;
  strokeCap: Cap;
  strokeJoin: "miter" | "round" | "bevel";
  strokeDash: readonly number[];
  strokeDashOffset: number;
  cursor: string;
  tooltip: string;
}

export interface LineValues extends MarkValues {
  x2: number;
  y2: number;
}

export interface TextValues extends MarkValues {
  text: string | number | readonly string[];
  fill: string;
  fillOpacity: number;
  font: string;
  fontSize: number | string;
  fontStyle: string;
  fontWeight: string | number;
  align: Align;
  baseline: Baseline;
  angle: number;
  dx: number;
  dy: number;
  radius: number;
  theta: number;
  limit: number;
  ellipsis: string;
  dir: "ltr" | "rtl";
  lineBreak: string;
  lineHeight: number;
}

export type ChannelSet<Values, Value> = { [Name in keyof Values]?: Channel<Values[Name], Value> };

/** The encoding of one part of an axis. */
export interface EncodeBlock<Values, Value = unknown> {
  /** Set first, so `update` and the axis's own positions and text win. A transition starts here. */
  enter?: ChannelSet<Values, Value>;
  /** Wins over everything but `hover`. */
  update?: ChannelSet<Values, Value>;
  /** Applies under the pointer and with keyboard focus. */
  hover?: ChannelSet<Values, Value>;
  /** Where a transition takes an item that leaves. */
  exit?: ChannelSet<Values, Value>;
  /** Reported to handlers as `item.name`. */
  name?: string;
  /** Whether the part answers to the pointer. Default: whether it has a `hover` block. */
  interactive?: boolean;
  /**
   * Names in the theme's `style` to take defaults from. Default: "guide-label" or "guide-title" for
   * text.
   */
  style?: string | readonly string[];
}

/** Encodings by part. */
export interface AxisEncode<Value = unknown> {
  axis?: EncodeBlock<Pick<MarkValues, "opacity" | "cursor">, undefined>;
  domain?: EncodeBlock<LineValues, undefined>;
  ticks?: EncodeBlock<LineValues, Value>;
  grid?: EncodeBlock<LineValues, Value>;
  labels?: EncodeBlock<TextValues, Value>;
  title?: EncodeBlock<TextValues, undefined>;
  minorTicks?: EncodeBlock<LineValues, Value>;
  minorGrid?: EncodeBlock<LineValues, Value>;
  groups?: EncodeBlock<TextValues>;
}
