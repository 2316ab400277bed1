import type { AxisContext } from "../layout/context.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisOptions } from "../options/axisProps.js";
import type { Step, Unit } from "../time/intervals.js";

export type ScaleType = "linear" | "log" | "pow" | "symlog" | "time" | "band" | "point" | "ordinal";

/** Everything that a scale may be asked. */
export interface AnyScale {
  (value: unknown): unknown;
  domain(): unknown[];
  domain(values: unknown[]): AnyScale;
  range(): unknown[];
  range(values: number[]): AnyScale;
  copy?(): AnyScale;
  ticks?(count?: unknown): unknown[];
  tickFormat?(count?: number, specifier?: string): (value: unknown, index?: number) => string;
  invert?(position: number): unknown;
  unknown?(value?: unknown): unknown;
  bandwidth?(): number;
  step?(): number;
  paddingInner?(): number;
  base?(): number;
  exponent?(): number;
  constant?(): number;
  clamp?(): boolean;
  axiskit?: ScaleExtension;
}

/** Tick values, with what is known of their step. */
export interface TickValues {
  values: unknown[];
  unit?: Unit;
  /** The count that was asked of the scale, which sets the precision of labels. */
  count?: number;
  /** Name the day of the week, because some days are left out. */
  weekdays?: boolean;
}

/** How the library's own scales take part in layout. The code lives with the scale, so only its users ship it. */
export interface ScaleExtension {
  /** Plain data that changes whenever the axis would. */
  key: unknown;
  /** Props that rank above the theme and below the user's own. */
  options?: AxisOptions;
  /** About `count` tick values, or one at each `step`, in place of the usual ones. */
  ticks?(axis: AxisContext, count: number, step?: Step): TickValues;
  /** A tick's pixel, where that is not the scale's for its value. */
  tickPosition?(value: unknown): number;
  /** Whether a value is cut out of the scale. */
  hides?(value: number): boolean;
  /** The intervals that are cut out. */
  breaks?: readonly (readonly [number, number])[];
  /** A last step on the finished layout. */
  finish?(layout: AxisLayout, axis: AxisContext): void;
  /** Replaces what is rendered, in plot coordinates. Both are React nodes. */
  draw?(standard: unknown): unknown;
}
