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
