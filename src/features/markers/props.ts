import type { ValueInput } from "../../base/scales/types.js";

/** A line across the plot at one value, or a band between two. */
export interface AxisMarker<Value = unknown> {
  /** Where the line is, or where the band starts. @default required */
  value: ValueInput<Value>;
  /** Where the band ends. @default none: a line */
  to?: ValueInput<Value>;
  /** Text to write in the plot. @default none */
  label?: string;
  /** Puts the value, or the given text, on the axis. @default false */
  badge?: boolean | string;
  /** The colour of the line or band, and of its badge. @default "currentColor", and a grey badge */
  color?: string;
  /** The lengths of dashes and gaps in the line. @default solid */
  dash?: readonly number[];
  /** In a frame, widens the domain to show the marker. @default false */
  extend?: boolean;
}

/** Values that the axis points out. */
export interface MarkerOptions<Value> {
  /** Lines and bands across the plot, with labels and badges. @default none */
  markers?: readonly AxisMarker<Value>[];
}
