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
