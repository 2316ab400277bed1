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
