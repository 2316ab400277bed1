/** A scale class's instance in the shape of a d3 scale. */
export interface ClassScale {
  (value: unknown): number;
  invert(position: number): unknown;
  domain(): unknown[];
  range(): number[];
}
