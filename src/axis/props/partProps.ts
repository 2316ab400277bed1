import type { Align, Baseline, Cap, Channel, Setting } from "./channels.js";

// The props that show and style each part of an axis. `AxisOptions` gathers them.

/** The axis's baseline. */
export interface DomainOptions {
  /** Draw the domain line. @default true */
  domain?: Setting<boolean>;
  /** The shape of the ends of the domain line. @default "butt" */
  domainCap?: Channel<Cap, undefined>;
  /** The colour of the domain line. @default "#888" */
  domainColor?: Channel<string, undefined>;
  /** The lengths of dashes and gaps in the domain line. @default solid */
  domainDash?: Channel<readonly number[], undefined>;
  /** The offset into the dashes of the domain line. @default 0 */
  domainDashOffset?: Channel<number, undefined>;
  /** The opacity of the domain line. @default 1 */
  domainOpacity?: Channel<number, undefined>;
  /** The stroke width of the domain line. @default 1 */
  domainWidth?: Channel<number, undefined>;
}

/** The tick marks. */
export interface TickOptions<Value> {
  /**
   * Draw ticks.
   * @remarks `minimalTheme` and `editorialTheme` bring ticks back among minor ticks and on thinned
   * categories. `false` keeps them away.
   * @default true
   */
  ticks?: Setting<boolean>;
  /** Where in its band a tick sits, from 0 to 1. @default 0.5 */
  bandPosition?: Setting<number>;
  /**
   * Put ticks in the middle of bands or at their edges.
   * @remarks Sets `bandPosition` and `tickExtra`.
   * @default none
   */
  tickBand?: Setting<"center" | "extent">;
  /** Add a tick at the start of the first band. @default false */
  tickExtra?: Setting<boolean>;
  /** Round ticks and grid lines to whole pixels. @default true */
  tickRound?: Setting<boolean>;
  /** Moves ticks, grid lines and labels along the axis. @default 0; -0.5 on band scales */
  tickOffset?: Channel<number, Value>;
  /** The length of ticks. @default 5 */
  tickSize?: Channel<number, Value>;
  /** The shape of the ends of ticks. @default "butt" */
  tickCap?: Channel<Cap, Value>;
  /** The colour of ticks. @default "#888" */
  tickColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in ticks. @default solid */
  tickDash?: Channel<readonly number[], Value>;
  /** The offset into the dashes of ticks. @default 0 */
  tickDashOffset?: Channel<number, Value>;
  /** The opacity of ticks. @default 1 */
  tickOpacity?: Channel<number, Value>;
  /** The stroke width of ticks. @default 1 */
  tickWidth?: Channel<number, Value>;
}

/** The lines across the plot. */
export interface GridOptions<Value> {
  /** Draw grid lines. @default false */
  grid?: Setting<boolean>;
  /** The shape of the ends of grid lines. @default "butt" */
  gridCap?: Channel<Cap, Value>;
  /**
   * The colour of grid lines.
   * @remarks One that you set keeps its full opacity, and colours `editorialTheme`'s zero line too.
   * @default "#ddd"; a faint "currentColor" with `fit`
   */
  gridColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in grid lines. @default solid */
  gridDash?: Channel<readonly number[], Value>;
  /** The offset into the dashes of grid lines. @default 0 */
  gridDashOffset?: Channel<number, Value>;
  /** The opacity of grid lines. @default 1 */
  gridOpacity?: Channel<number, Value>;
  /** The stroke width of grid lines. @default 1 */
  gridWidth?: Channel<number, Value>;
}

/** Unlabelled ticks and grid lines between the labelled ones. */
export interface MinorOptions<Value> {
  /**
   * Draw minor ticks; a number is the parts in each step.
   * @remarks `true` gives even parts, 2 to 9 in each decade of a log scale, or the next smaller
   * calendar unit. Crowded ones take a coarser step. Categories ignore a theme's.
   * @default false
   */
  minorTicks?: Setting<boolean | number>;
  /** Draw minor grid lines; a number is the parts in each step. @default false */
  minorGrid?: Setting<boolean | number>;
  /** The length of minor ticks. @default 0.6 of `tickSize` */
  minorTickSize?: Channel<number, Value>;
  /** The shape of the ends of minor ticks. @default as `tickCap` */
  minorTickCap?: Channel<Cap, Value>;
  /** The colour of minor ticks. @default as `tickColor` */
  minorTickColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in minor ticks. @default as `tickDash` */
  minorTickDash?: Channel<readonly number[], Value>;
  /** The offset into the dashes of minor ticks. @default as `tickDashOffset` */
  minorTickDashOffset?: Channel<number, Value>;
  /** The opacity of minor ticks. @default as `tickOpacity` */
  minorTickOpacity?: Channel<number, Value>;
  /** The stroke width of minor ticks. @default as `tickWidth` */
  minorTickWidth?: Channel<number, Value>;
  /** The shape of the ends of minor grid lines. @default as `gridCap` */
  minorGridCap?: Channel<Cap, Value>;
  /** The colour of minor grid lines. @default as `gridColor` */
  minorGridColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in minor grid lines. @default as `gridDash` */
  minorGridDash?: Channel<readonly number[], Value>;
  /** The offset into the dashes of minor grid lines. @default as `gridDashOffset` */
  minorGridDashOffset?: Channel<number, Value>;
  /** The opacity of minor grid lines. @default 0.4 */
  minorGridOpacity?: Channel<number, Value>;
  /** The stroke width of minor grid lines. @default as `gridWidth` */
  minorGridWidth?: Channel<number, Value>;
}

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
  /**
   * On a vertical axis, each label sits on its grid line, which runs on beneath it.
   * @remarks It needs a line's height above the plot, or the top label hangs below its line. On a
   * horizontal or polar axis it only warns.
   * @default false
   */
  labelOnGrid?: Setting<boolean>;
  /**
   * Text after the label of the greatest value drawn, as in 0, 20, 40%.
   * @remarks Start a word with a space. On categories or a polar axis it only warns, so use
   * `format`.
   * @default none
   */
  labelUnit?: Setting<string>;
  /**
   * With `renderLabel`, the box in pixels that each label takes.
   * @remarks Such labels stay whole and upright, and thin out evenly. The origin is the middle of
   * the box's edge that faces the axis, or its centre on a polar axis.
   * @default the box of its text
   */
  labelSize?: { width: number; height: number };
  /** Moves labels along the axis, on top of `tickOffset`. @default 0 */
  labelOffset?: Channel<number, Value>;
  /**
   * The gap between ticks and labels.
   * @remarks A negative one puts labels inside the plot, or inside the rim of a polar one.
   * @default 2
   */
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
  /**
   * The title's y within the axis, in place of the automatic one.
   * @remarks Without it, a frame raises a level title clear of labels and other titles, or puts it
   * inside the plot if there is no room.
   * @default automatic
   */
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
