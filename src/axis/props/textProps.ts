import type { Align, Baseline, Channel, Setting } from "./channels.js";

// The props of an axis's labels and title. `AxisOptions` gathers them.

/** The text at each tick. */
export interface LabelOptions<Value> {
  /** Draw labels. @default true */
  labels?: Setting<boolean>;
  /** Hide labels that pass the range's ends by more than this many pixels; `true` is 1. @default false */
  labelBound?: Setting<boolean | number>;
  /** Align labels within this many pixels of an end with that end; `true` is 1. @default false */
  labelFlush?: Setting<boolean | number>;
  /** Moves flush labels outward. @default 0 */
  labelFlushOffset?: Setting<number>;
  /** Hide overlapping labels: every other one (`true`, "parity"), or each that hits the last shown ("greedy"). @default false */
  labelOverlap?: Setting<boolean | "parity" | "greedy">;
  /** The least gap between labels that does not count as overlap. @default 0 */
  labelSeparation?: Setting<number>;
  /** On a vertical axis, each label sits on its grid line, which runs on beneath it. @default false */
  labelOnGrid?: Setting<boolean>;
  /** Text after the label of the greatest value drawn, as in 0, 20, 40%. @default none */
  labelUnit?: Setting<string>;
  /** Moves labels along the axis, on top of `tickOffset`. @default 0 */
  labelOffset?: Channel<number, Value>;
  /** The gap between ticks and labels. @default 2 */
  labelPadding?: Channel<number, Value>;
  /** The horizontal anchor of labels. @default by side */
  labelAlign?: Channel<Align, Value>;
  /** The rotation of labels, in degrees clockwise. @default 0 */
  labelAngle?: Channel<number, Value>;
  /** The vertical anchor of labels. @default by side */
  labelBaseline?: Channel<Baseline, Value>;
  /** The colour of labels. @default "currentColor" */
  labelColor?: Channel<string, Value>;
  /** The font family of labels. @default "sans-serif" */
  labelFont?: Channel<string, Value>;
  /** The font size of labels. @default 10 */
  labelFontSize?: Channel<number | string, Value>;
  /** The font style of labels. @default "normal" */
  labelFontStyle?: Channel<string, Value>;
  /** The font weight of labels. @default "normal" */
  labelFontWeight?: Channel<string | number, Value>;
  /** The width in pixels at which to cut labels; 0 for none. @default 180 */
  labelLimit?: Channel<number, Value>;
  /** The distance between lines in labels. @default font size + 2 */
  labelLineHeight?: Channel<number, Value>;
  /** The opacity of labels. @default 1 */
  labelOpacity?: Channel<number, Value>;
}

/** The axis's name. */
export interface TitleOptions {
  /** The title; a list gives several lines. @default none */
  title?: Setting<string | readonly string[]>;
  /** Where along the range the title sits. @default "middle" */
  titleAnchor?: Setting<"start" | "middle" | "end">;
  /** The gap between the labels and the title. @default 4 */
  titlePadding?: Setting<number>;
  /** The title's x within the axis, in place of the automatic one. @default automatic */
  titleX?: Setting<number>;
  /** The title's y within the axis, in place of the automatic one. @default automatic */
  titleY?: Setting<number>;
  /** The least room that the title leaves for ticks and labels. @default 0 */
  minExtent?: Setting<number>;
  /** The most room that the title leaves for ticks and labels. @default 200; no limit with `fit` */
  maxExtent?: Setting<number>;
  /** The horizontal anchor of the title. @default by side */
  titleAlign?: Channel<Align, undefined>;
  /** The rotation of the title, in degrees clockwise. @default along the axis */
  titleAngle?: Channel<number, undefined>;
  /** The vertical anchor of the title. @default by side */
  titleBaseline?: Channel<Baseline, undefined>;
  /** The colour of the title. @default "currentColor" */
  titleColor?: Channel<string, undefined>;
  /** The font family of the title. @default "sans-serif" */
  titleFont?: Channel<string, undefined>;
  /** The font size of the title. @default 11 */
  titleFontSize?: Channel<number | string, undefined>;
  /** The font style of the title. @default "normal" */
  titleFontStyle?: Channel<string, undefined>;
  /** The font weight of the title. @default "bold" */
  titleFontWeight?: Channel<string | number, undefined>;
  /** The width in pixels at which to cut the title; 0 for none. @default 0 */
  titleLimit?: Channel<number, undefined>;
  /** The distance between lines in the title. @default font size + 2 */
  titleLineHeight?: Channel<number, undefined>;
  /** The opacity of the title. @default 1 */
  titleOpacity?: Channel<number, undefined>;
}
