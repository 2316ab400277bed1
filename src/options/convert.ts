/** A pair of functions between a scale's values and other units, each the inverse of the other. */
export interface Conversion<Value = unknown> {
  /** Turns a value of the scale into the axis's units. */
  to(value: Value): number;
  /** Turns a value in the axis's units back into one of the scale. */
  from(value: number): Value | number;
}
