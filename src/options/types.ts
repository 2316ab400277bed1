import type { FormatLocaleDefinition } from "d3-format";
import type { TimeLocaleDefinition } from "d3-time-format";
import type { AxisScale, ScaleType } from "../scales/types.js";

export type Orient = "top" | "bottom" | "left" | "right";

type TimeUnit =
  "millisecond" | "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";
export type TimeIntervalName = TimeUnit | `${TimeUnit}s` | "date";

/** About how many ticks, or the calendar interval between them. */
export type TickCount = number | TimeIntervalName | { interval: TimeIntervalName; step?: number };

/** A d3-time-format specifier for the dates that start each unit. */
export type TimeMultiFormat = Partial<
  Record<
    | "milliseconds"
    | "seconds"
    | "minutes"
    | "hours"
    | "date"
    | "day"
    | "week"
    | "month"
    | "quarter"
    | "year",
    string
  >
>;

export type LabelFormat<Value> =
  | string
  | TimeMultiFormat
  | Intl.NumberFormat
  | Intl.DateTimeFormat
  | ((value: Value, index: number) => string | number | readonly string[] | null | undefined);

/** A BCP 47 tag, or d3's locale definitions. `firstDay` is the first day of the week; 0 is Sunday. */
export type LocaleSetting =
  | string
  | FormatLocaleDefinition
  | TimeLocaleDefinition
  | { number?: FormatLocaleDefinition; time?: TimeLocaleDefinition; firstDay?: number };

/** What `fit` may do, and in how much room. */
export interface FitOptions {
  /** Break labels into lines. @default true */
  wrap?: boolean;
  /** Slant labels or stand them upright. @default true */
  rotate?: boolean;
  /** Cut labels with an ellipsis, and abbreviate long numbers. @default true */
  shorten?: boolean;
  /** Leave labels out. @default true */
  thin?: boolean;
  /** Label the first and the last value, even if the last gap is then uneven. @default false */
  keepEnds?: boolean;
  /** The pixels across the axis that ticks, labels and title may take. @default 180 for the labels alone */
  maxThickness?: number;
  /** The pixels that labels may reach past the left and right, or the top and bottom, end. @default no limit */
  maxOverhang?: readonly [number, number];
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

/** What an axis's spoken description is made from. Values are already formatted for the locale and the zone. */
export interface AxisSummary {
  orient: Orient;
  /** Empty if there is none. */
  title: string;
  type: ScaleType;
  /** The two ends of a continuous domain, or the categories: all of a few, the first five and the last of many. */
  values: string[];
  /** The number of values in the domain. */
  count: number;
  /** The full text of the labels that are shown shortened. */
  shortened: string[];
  /** The names in each tier of `groups`, abridged like the categories. */
  groups: string[][];
  /** The first three intervals that are cut out of the scale. */
  breaks: string[][];
  /** How many intervals are cut out. */
  breakCount: number;
}
