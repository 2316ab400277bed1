import type { FocusEvent, KeyboardEvent, MouseEvent, PointerEvent } from "react";
import type { ScaleValue, ValueInput } from "../../base/scales/types.js";

/** A line across the plot at one value, or a band between two. */
export interface AxisMarker<Value = unknown> {
  /** Where the line is, or where the band starts. @default required */
  value: ValueInput<Value>;
  /**
   * Where the band ends.
   * @remarks Infinity runs to the end, and null, "" or NaN makes a line. A band covers categories
   * whole.
   * @default none: a line
   */
  to?: ValueInput<Value>;
  /**
   * Text to write in the plot.
   * @remarks One with no room is only spoken, with a warning.
   * @default none
   */
  label?: string;
  /**
   * Puts the value, or the given text, on the axis.
   * @remarks It hides the labels that it covers. Badges that would collide move apart.
   * @default false
   */
  badge?: boolean | string;
  /** The colour of the line or band, and of its badge. @default "currentColor", and a grey badge */
  color?: string;
  /** The lengths of dashes and gaps in the line. @default solid */
  dash?: readonly number[];
  /**
   * In a frame, widens the domain to show the marker.
   * @remarks It comes before `nice`, and does nothing to a zoomed domain, categories, ramps or
   * scale classes.
   * @default false
   */
  extend?: boolean;
}

declare module "../../axis/props/axisProps.js" {
  interface AxisOptions<Value> {
    /**
     * Lines and bands across the plot, with labels and badges.
     * @remarks Outside a frame they need the plot's `width` and `height`. On a ramp they cross the
     * ramp, and the label goes in the badge.
     * @default none
     */
    markers?: readonly AxisMarker<Value>[];
  }
}

declare module "../../react/props.js" {
  // These are methods, so that a handler may name its own kind of marker, which has more keys.
  interface AxisProps<Scale> {
    /** Called with a marker when it is clicked, tapped, or activated by Enter or Space. @default none */
    onMarkerClick?(marker: AxisMarker<ScaleValue<Scale>>, event: MouseEvent | KeyboardEvent): void;
    /**
     * Called with a marker when the pointer or the focus reaches it, and with null when it leaves.
     * @remarks A tap is a hover until the next tap elsewhere. A drag from a marker still pans, and
     * is no click.
     * @default none
     */
    onMarkerHover?(
      marker: AxisMarker<ScaleValue<Scale>> | null,
      event: PointerEvent | FocusEvent,
    ): void;
  }
}
