/**
 * A d3 scale, or anything shaped like one. `ticks`, `tickFormat`, `bandwidth` and `copy` are used
 * where present.
 */
export interface AxisScale extends CallableFunction {
  domain(): readonly unknown[];
  // This and the scale itself have no call signature. One would leak into the types that d3 infers
  // for a scale that is built in place, as in `scale={scaleLinear()}`.
  range: CallableFunction;
}

/**
 * The type of a scale's domain values. d3 overloads `domain` as getter and setter, and TypeScript
 * infers from the getter only if both are named.
 */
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
 * Props that no real value matches. TypeScript reports a mistake by the overload with the fewest
 * errors, so there are several of these, which keeps that overload from being `SettleScales`. The
 * other props keep their types, because calls inside them infer from those.
 */
type UnmatchedProps = Partial<
  Record<"scale" | "orient" | "width" | "height" | "children", Unmatched>
> & { scales?: Record<string, Unmatched> };

/**
 * An overload that never matches, to put before one that infers from a scale.
 *
 * In `<Axis scale={scaleLinear()} format={(value) => …} />`, TypeScript puts off the generic call
 * `scaleLinear()` until callbacks have their types, so `value` would be unknown. Trying an overload
 * that is not generic makes it resolve that call first.
 */
export type SettleScales<Props, Result> = (props: Props & UnmatchedProps) => Result;

export type ScaleType = "linear" | "log" | "pow" | "symlog" | "time" | "band" | "point" | "ordinal";

/** Every method of any kind of scale that the library calls. Most scales have only some. */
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
  /** On a frame's copy, how far the plot reaches past the low and the high end of the range. */
  plotInset?: number[];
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
