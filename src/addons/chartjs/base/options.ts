import type { LocaleSetting } from "../../../base/formats/locale.js";
import type { Orient } from "../../../base/sides.js";
import type { Unit } from "../../../base/time/intervals.js";
import type { OlderTicks, ScaleTick, TickLabel } from "../chart/chart.js";
import type { HookName } from "./Box.js";
import type { Looks } from "./looks.js";
import type { Scale } from "./Scale.js";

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
  /** On a time scale, measure `offset` between the ticks that remain. */
  offsetAfterAutoskip?: boolean;
  stacked?: boolean;
  display?: boolean;
  labels?: readonly unknown[];
  title?: { display?: boolean; text?: string | string[] };
  /** The older `title`. */
  scaleLabel?: { display?: boolean; labelString?: string | string[] };
  ticks?: TickOptions;
  time?: {
    unit?: Unit | "quarter";
    minUnit?: Unit | "quarter";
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

/**
 * The type of a class's static `defaults`. It is widened because TypeScript infers `string` for the
 * "data" in `{ bounds: "data" }`.
 */
export type ScaleDefaults = Widened<ScaleOptions>;

/** The options as an instance sees them, with the defaults merged in. */
export interface ResolvedOptions extends ScaleOptions<number> {
  axis: "x" | "y";
  position: Orient;
  ticks: TickOptions &
    Required<Pick<TickOptions, "callback" | "autoSkip" | "minRotation" | "maxRotation" | "major">> &
    Looks["ticks"];
  grid: Looks["grid"];
  border: Looks["border"];
  backgroundColor?: string;
}
