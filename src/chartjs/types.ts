import type { LocaleSetting } from "../format/locale.js";
import type { Orient } from "../shared/sides.js";
import type { Unit } from "../time/intervals.js";
import type { Host } from "./host.js";
import type { OlderTicks } from "./older.js";
import type { Scale } from "./Scale.js";

export type TickLabel = string | number | readonly (string | number)[];

/** One tick of a scale class. A tick whose label is null or undefined is left out. */
export interface ScaleTick {
  value: number;
  label?: TickLabel | null;
  major?: boolean;
  /** On a logarithmic scale, the leading digits: 2 for 200. A power of ten has 10, or 1 if the scale starts there. */
  significand?: number;
}

/** Pixels by side: the edges of a rectangle, or the margins around one. */
export type ChartArea = Record<Orient, number>;

export interface Dataset {
  data: readonly unknown[];
  hidden?: boolean;
  xAxisID?: string;
  yAxisID?: string;
  /** The axis that `labels` run along. */
  indexAxis?: "x" | "y";
  stack?: string;
  /** Where a point keeps its coordinates, as dotted paths. */
  parsing?: { xAxisKey?: string; yAxisKey?: string } | false;
  [property: string]: unknown;
}

export interface ChartData {
  labels: readonly unknown[];
  xLabels?: readonly unknown[];
  yLabels?: readonly unknown[];
  datasets: readonly Dataset[];
}

/** What a scale class can ask of its chart. */
export interface Chart {
  data: ChartData;
  /** The size with the margins. */
  width: number;
  height: number;
  /** The plot. Its top left corner is the origin. */
  chartArea: ChartArea;
  options: { locale?: string; timeZone?: string };
  isDatasetVisible(index: number): boolean;
  /** @internal */
  host: Host;
}

export interface TickOptions {
  /** Gives a tick's label; null or undefined removes the tick. */
  callback?(
    this: Scale,
    value: number,
    index: number,
    ticks: ScaleTick[],
  ): TickLabel | null | undefined;
  /** The older `callback`. It is given bare values, which on a category scale are the labels. */
  userCallback?(
    this: Scale,
    value: number | string,
    index: number,
    values: (number | string)[],
  ): TickLabel | null | undefined;
  display?: boolean;
  /** Leave ticks out where their labels would collide. @default true */
  autoSkip?: boolean;
  maxTicksLimit?: number;
  /** Degrees, anticlockwise. @default 0 */
  minRotation?: number;
  /** Degrees, anticlockwise. @default 50 */
  maxRotation?: number;
  stepSize?: number;
  count?: number;
  precision?: number;
  /** Put ticks at `min` and `max`. @default true */
  includeBounds?: boolean;
  format?: Intl.NumberFormatOptions;
  /** When ticks are left out, keep the major ones. */
  major?: { enabled?: boolean };
  /** Where a time scale's ticks come from. @default "auto" */
  source?: "auto" | "data" | "labels";
  [option: string]: unknown;
}

export type HookName =
  | `${"before" | "after"}${"Update" | "SetDimensions" | "DataLimits" | "BuildTicks" | "Fit"}`
  | `${"before" | "after"}${"TickToLabelConversion" | "CalculateLabelRotation"}`;

/** A scale class's options, under Chart.js's names. `Limit` is the type of the bounds. */
export interface ScaleOptions<Limit = number | string | Date> extends Partial<
  Record<Exclude<HookName, "afterBuildTicks">, (scale: Scale) => void>
> {
  /** With a second parameter it is the older hook, which may return the ticks to use. */
  afterBuildTicks?(scale: Scale, ticks: OlderTicks): unknown;
  min?: Limit;
  max?: Limit;
  suggestedMin?: Limit;
  suggestedMax?: Limit;
  beginAtZero?: boolean;
  /** Room beyond the data, as an amount or a share such as "5%". */
  grace?: number | string;
  /** Whether the scale ends at a tick or at the data. */
  bounds?: "ticks" | "data";
  reverse?: boolean;
  /** Half a step of room at each end. */
  offset?: boolean;
  stacked?: boolean;
  display?: boolean;
  labels?: readonly unknown[];
  title?: { display?: boolean; text?: string | string[] };
  /** The older `title`. */
  scaleLabel?: { display?: boolean; labelString?: string | string[] };
  ticks?: TickOptions;
  time?: {
    unit?: Unit | "quarter";
    minUnit?: Unit;
    /** The first day of a week: true for Monday, or 0 (Sunday) to 6. @default the locale's */
    isoWeekday?: boolean | number;
    parser?(value: unknown): number | Date;
  };
  locale?: LocaleSetting;
  timeZone?: string;
  [option: string]: unknown;
}

/** `Options` with any string in place of a choice of strings, at every depth. */
type Widened<Options> = Options extends string
  ? string
  : Options extends CallableFunction | Date | readonly unknown[]
    ? Options
    : { [Name in keyof Options]: unknown extends Options[Name] ? unknown : Widened<Options[Name]> };

/** A class's static `defaults`. Without an annotation, TypeScript takes the "data" in `{ bounds: "data" }` for any string. */
export type ScaleDefaults = Widened<ScaleOptions>;

/** The options as an instance sees them, with the defaults merged in. */
export interface ResolvedOptions extends ScaleOptions<number> {
  axis: "x" | "y";
  position: Orient;
  ticks: TickOptions &
    Required<Pick<TickOptions, "callback" | "autoSkip" | "minRotation" | "maxRotation" | "major">>;
}

/** What a scale class's constructor is given. */
export interface ScaleInit {
  id: string;
  type: string;
  chart: Chart;
}

/** A class that can be registered. It need not derive from `Scale`. */
export interface ScaleClass {
  new (init: never): object;
  id?: string;
  defaults?: object;
}

/** A scale class's instance in the shape of a d3 scale. */
export interface ClassScale<Value = unknown> {
  /** The pixel of a value, or NaN for a gap. `index` is its place in the data, which tells apart category labels that repeat. */
  (value: unknown, index?: number, datasetIndex?: unknown): number;
  invert(position: number): Value;
  domain(): Value[];
  /** Sets `min` and `max`, or the labels of a category scale. */
  domain(values: Iterable<unknown>): this;
  range(): number[];
  range(pixels: Iterable<number>): this;
  ticks(): Value[];
  tickFormat(): (value: Value) => string;
  copy(): this;
  /** On a category scale, 0: a category's pixel is its centre. */
  bandwidth?(): number;
  /** On a category scale, the distance between two categories. */
  step?(): number;
  /** The instance of the class. Setting the domain or the range makes a new one. */
  readonly instance: Scale;
}

/**
 * A category scale. Its values are the labels, unless some repeat: then they are the indices, whatever this type says,
 * in `domain`, `ticks` and `invert` and in an axis's `format`, `renderLabel` and handlers.
 */
export interface CategoryClassScale extends ClassScale<string> {
  bandwidth(): number;
  step(): number;
}

/** The scale that a config gives, as far as its `type` tells. */
export type ScaleOfConfig<Config> = Config extends { type: "time" }
  ? ClassScale<Date>
  : Config extends { type: "category" }
    ? CategoryClassScale
    : ClassScale<number>;

/** A registered scale class by its key, with the options to give it. */
export interface ScaleConfig extends ScaleOptions {
  // The literals keep a key from widening to `string`, so that it decides the type of the values.
  type: "linear" | "logarithmic" | "category" | "time" | (string & {});
}
