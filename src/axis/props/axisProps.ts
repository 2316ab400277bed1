import type { LabelFormat } from "../../base/labels/label.js";
import type { AxisScale, ScaleType, ScaleValue, ValueInput } from "../../base/scales/types.js";
import type { Orient } from "../../base/sides.js";
import type { MeasureText } from "../../base/text/measure.js";
import type { TickCount } from "../../base/ticks/step.js";
import type { AxisEncode, LineValues, Setting, TextValues, ValueRef } from "./channels.js";
import type {
  DomainOptions,
  GridOptions,
  LabelOptions,
  MinorOptions,
  TickOptions,
  TitleOptions,
} from "./partProps.js";

// The props that decide an axis's layout, and the theme that gives them defaults. A feature's own
// props, such as `fit` and `markers`, are declared in its folder and merged into these interfaces.

/** What an axis's spoken description is made from. Its values are already formatted. */
export interface AxisSummary {
  orient: Orient;
  /** Empty if there is none. */
  title: string;
  type: ScaleType;
  /** The two ends of a continuous domain, or all the categories. */
  values: string[];
  /** The number of values in the domain. */
  count: number;
  /** The full text of the labels that are shown shortened. */
  shortened: string[];
  /** The names in each tier of `groups`. */
  groups: string[][];
  /** The first three intervals that are cut out of the scale. */
  breaks: string[][];
  /** How many intervals are cut out. */
  breakCount: number;
  /** The markers that are drawn: the label, which may be empty, and the value or the two ends of a band. */
  markers: { label: string; values: string[] }[];
}

/** Where an axis crosses another scale. */
export interface Crossing {
  /** The scale that runs across this axis, or its name in `scales`. */
  scale: string | AxisScale;
  /** The value of that scale to cross at. @default 0 */
  value?: string | number | Date;
  /** Whether ticks and labels move with the axis or stay at the plot's edge. @default "axis" */
  labels?: "axis" | "edge";
}

/** The props that a theme can set too. */
export interface AxisOptions<Value = unknown>
  extends
    DomainOptions,
    TickOptions<Value>,
    GridOptions<Value>,
    MinorOptions<Value>,
    LabelOptions<Value>,
    TitleOptions {
  /**
   * About how many ticks to draw, or an interval of time such as "month".
   * @remarks With `fit`, it thins categories too. `{ interval: "day", step: 3 }` restarts each
   * month, as in Vega, but with `fit` the gaps are equal.
   * @default 10; by length with `fit`
   */
  tickCount?: Setting<TickCount>;
  /** The least step between ticks, in domain units. @default none */
  tickMinStep?: Setting<number>;
  /**
   * The exact step between ticks, in domain units, from zero.
   * @remarks It gives way to `values`, and wins over `tickCount` and `tickMinStep`. 0, NaN and
   * Infinity set nothing. On a time scale it counts milliseconds from 1970 UTC.
   * @default none
   */
  tickStep?: Setting<number>;
  /** The values to put ticks at. @default chosen by the scale */
  values?: Setting<readonly (ValueInput<Value> | ValueRef | null | undefined)[]>;
  /**
   * A d3 specifier, a time multi-format, an `Intl` formatter or a function.
   * @remarks With `fit`, one that can state fewer than two ticks warns and is given more digits. An
   * `Intl.DateTimeFormat` reads in the axis's `timeZone`, or else in its own.
   * @default chosen by the scale
   */
  format?: Setting<LabelFormat<Value>>;
  /** How to read values for `format`, where the scale does not say. @default by scale */
  formatType?: Setting<"number" | "time" | "utc">;
  /** The scale whose range grid lines span, or its name in `scales`. @default the plot */
  gridScale?: string | AxisScale;
  /**
   * Moves the axis away from the plot.
   * @remarks In a frame, it takes the axis out of the stack on its side.
   * @default 0
   */
  offset?: Setting<number>;
  /** Moves the axis along itself. @default 0 */
  position?: Setting<number>;
  /** Moves the axis on both x and y, to put 1 px lines on whole pixels. @default 0.5 */
  translate?: Setting<number>;
  /**
   * In a frame, 1 or more draws the axis above the marks.
   * @remarks An explicit 0 on a child `Axis` keeps the labels of markers below the marks. In
   * `axes`, 1 lifts the lines of markers but not their bands. Left unset, a radius axis has its
   * lines below the marks and its text above.
   * @default 0
   */
  zindex?: Setting<number>;
  /** Whether screen readers are told of the axis. @default true */
  aria?: Setting<boolean>;
  /** What screen readers say, or a function that words it. @default a sentence from the theme's `words` */
  description?: Setting<string> | ((summary: AxisSummary) => string);
  /** Vega's encoding blocks, by part. @default none */
  encode?: AxisEncode<Value>;
  /** The IANA zone that ticks and labels follow. @default the scale's: local or UTC */
  timeZone?: string;
  /**
   * Makes the axis cross another scale at a value: `{ scale, value, labels }`.
   * @remarks A value outside the domain goes to the nearer end.
   * @default at the plot's edge
   */
  crossAt?: Crossing;
  /**
   * Gives the width of text in a CSS font.
   * @remarks The default sees inherited fonts, classes, letter and word spacing, `text-transform`
   * and late web fonts, but not `font-variant`.
   * @default a canvas in the browser, a table elsewhere
   */
  measureText?: MeasureText;
}

/**
 * A section of a theme. It takes any key, because a config that has Vega's types must be accepted,
 * and those allow more than an axis uses.
 */
type Section<Known> = Known | Readonly<Record<string, unknown>> | object;

/**
 * A Vega config. Later sections win: `axis`, then direction, then side, then `axisBand`. Its
 * `background` colours the halo of text inside the plot, which is otherwise white, or near black
 * where the page's text is light.
 */
export interface AxisTheme {
  axis?: Section<AxisOptions>;
  axisX?: Section<AxisOptions>;
  axisY?: Section<AxisOptions>;
  axisTop?: Section<AxisOptions>;
  axisBottom?: Section<AxisOptions>;
  axisLeft?: Section<AxisOptions>;
  axisRight?: Section<AxisOptions>;
  axisBand?: Section<AxisOptions>;
  /** Named sets of channels. Labels take "guide-label" and titles "guide-title". */
  style?: Readonly<Record<string, Section<Partial<TextValues & LineValues>> | undefined>>;
  /** The zone of every axis. */
  timeZone?: string;
  /** Text that breaks a label or a title into lines. */
  lineBreak?: string | object;
  /** What screen readers are told, in the shape of `englishWords`. A missing entry is in English. */
  words?: Readonly<Record<string, Readonly<Record<string, string | undefined>> | undefined>>;
}

/** Everything that decides an axis's layout. */
export interface AxisLayoutProps<
  Scale extends AxisScale | string = AxisScale | string,
> extends AxisOptions<ScaleValue<Scale>> {
  /** A d3 scale, or its name in `scales`. It is never changed. @default required */
  scale: Scale;
  /** The side of the plot that the axis is on. @default required */
  orient: Orient | ValueRef<Orient>;
  /** The plot's width: where a right axis sits, and how long a vertical axis's grid lines are. @default 0 */
  width?: number;
  /** The plot's height: where a bottom axis sits, and how long a horizontal axis's grid lines are. @default 0 */
  height?: number;
  /** A theme or a Vega config, on top of the provider's. @default none */
  theme?: AxisTheme;
  /** Scales that props, references and expressions may name. @default none */
  scales?: Readonly<Record<string, AxisScale>>;
  /** Values that expressions may name, besides `width` and `height`. @default none */
  signals?: Readonly<Record<string, unknown>>;
}

type WithoutFunctions<Props> = { [Name in keyof Props]: Exclude<Props[Name], CallableFunction> };

/**
 * An axis that was loaded as data, such as one of Vega's, so that its scale's name has the type
 * `string`. For a literal name this is `never`, which keeps a misspelt name an error.
 */
export type SavedAxis<Name extends string> = string extends Name
  ? WithoutFunctions<Omit<AxisOptions, "encode" | "groups">> &
      Pick<AxisLayoutProps, "orient"> & { scale: Name; encode?: object }
  : never;
