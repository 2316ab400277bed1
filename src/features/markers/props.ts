import type { FocusEvent, KeyboardEvent, MouseEvent, PointerEvent } from "react";
import type { ScaleValue, ValueInput } from "../../base/scales/types.js";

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

declare module "../../axis/props/axisProps.js" {
  interface AxisOptions<Value> {
    /** Lines and bands across the plot, with labels and badges. @default none */
    markers?: readonly AxisMarker<Value>[];
  }
}

declare module "../../react/props.js" {
  // These are methods, so that a handler may name its own kind of marker, which has more keys.
  interface AxisProps<Scale> {
    /** Called with a marker when it is clicked, tapped, or activated by Enter or Space. @default none */
    onMarkerClick?(marker: AxisMarker<ScaleValue<Scale>>, event: MouseEvent | KeyboardEvent): void;
    /** Called with a marker when the pointer or the focus reaches it, and with null when it leaves. @default none */
    onMarkerHover?(
      marker: AxisMarker<ScaleValue<Scale>> | null,
      event: PointerEvent | FocusEvent,
    ): void;
  }
}
