/** A d3 scale, or anything shaped like one. `ticks`, `tickFormat`, `bandwidth` and `copy` are used where present. */
export interface AxisScale extends CallableFunction {
  domain(): readonly unknown[];
  // Signatures for this and for the scale itself would leak into the types that d3 infers for a scale built in place.
  range: CallableFunction;
}

/** The type of a scale's domain values. d3 overloads `domain`, and both signatures must be named to infer from the first. */
export type ScaleValue<Scale> = Scale extends {
  domain(): readonly (infer Value)[];
  domain(values: never): unknown;
}
  ? Value
  : unknown;

/** Dates and numbers may also be given as text, and dates as epoch milliseconds. */
export type ValueInput<Value> = Value extends Date
  ? Date | number | string
  : Value extends number
    ? number | string
    : Value;

type Unmatched = { unmatched: never };

/**
 * There are several, because TypeScript reports a mistake as the overload with the fewest errors
 * sees it. The other props keep their types, which calls inside them infer from.
 */
type UnmatchedProps = Partial<
  Record<"scale" | "orient" | "width" | "height" | "children", Unmatched>
> & { scales?: Record<string, Unmatched> };

/**
 * An overload that nothing matches, to put before one that infers from a scale. TypeScript puts off
 * a generic call that gives a function, such as `scaleLinear()`, until callbacks have their types.
 * Trying an overload that is not generic settles the call first.
 */
export type SettleScales<Props, Result> = (props: Props & UnmatchedProps) => Result;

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
  invertExtent?(output: unknown): unknown[];
  thresholds?(): unknown[];
  quantiles?(count: number): unknown[];
  interpolator?(interpolate: (share: number) => number): unknown;
  /** On a Vega scale, the edges of its bins. */
  bins?: unknown[];
  /** Read it through `extensionOf`. */
  axiskit?: object;
}

/** What the library's own scales share with d3's continuous ones. */
export interface ContinuousScale<Value> {
  (value: Value | number): number;
  invert(position: number): Value;
  domain(): Value[];
  domain(values: Iterable<Value | number>): this;
  range(): number[];
  range(pixels: Iterable<number>): this;
  ticks(count?: number): Value[];
  tickFormat(count?: number, specifier?: string): (value: Value) => string;
  copy(): this;
}

/** The count that d3 takes when it is given none. */
export const USUAL_COUNT = 10;
