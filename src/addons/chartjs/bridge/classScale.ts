import type { Scale, ScaleOptions } from "../base/Scale.js";

/** A scale class's instance in the shape of a d3 scale. */
export interface ClassScale<Value = unknown> {
  /**
   * The pixel of a value, or NaN for a gap. `index` is its place in the data, which tells apart
   * category labels that repeat.
   */
  (value: unknown, index?: number, datasetIndex?: unknown): number;
  invert(position: number): Value;
  domain(): Value[];
  /** Sets `min` and `max`, or the labels of a category scale. */
  domain(values: Iterable<unknown>): this;
  range(): number[];
  range(pixels: Iterable<number>): this;
  ticks(): Value[];
  tickFormat(): (value: Value) => string;
  copy(): this;
  /** On a category scale, 0: a category's pixel is its centre. */
  bandwidth?(): number;
  /** On a category scale, the distance between two categories. */
  step?(): number;
  /** The instance of the class. Setting the domain or the range makes a new one. */
  readonly instance: Scale;
}

/**
 * A category scale. Its values are the labels, unless some repeat: then they are the indices,
 * whatever this type says, in `domain`, `ticks` and `invert` and in an axis's `format`,
 * `renderLabel` and handlers.
 */
export interface CategoryClassScale extends ClassScale<string> {
  bandwidth(): number;
  step(): number;
}

/** The scale that a config gives, as far as its `type` tells. */
export type ScaleOfConfig<Config> = Config extends { type: "time" | "timeseries" }
  ? ClassScale<Date>
  : Config extends { type: "category" }
    ? CategoryClassScale
    : ClassScale<number>;

/** A registered scale class by its key, with the options to give it. */
export interface ScaleConfig extends ScaleOptions {
  // The literals stop TypeScript from widening "time" to `string`, so that the key can decide the
  // type of the values.
  type: "linear" | "logarithmic" | "category" | "time" | "timeseries" | (string & {});
}

declare module "../../../react/frame/props.js" {
  interface ScaleClasses<Config> {
    config: ScaleConfig;
    scale: [Config] extends [ScaleConfig] ? ScaleOfConfig<Config> : ClassScale;
  }
}
