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
