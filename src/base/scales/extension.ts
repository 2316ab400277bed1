import { AxisError } from "../errors.js";
import type { Locale } from "../formats/locale.js";
import type { NumberFormat } from "../formats/number.js";
import type { Calendar, Step, Unit } from "../time/intervals.js";
import type { AnyScale } from "./types.js";

/** A row of ticks, with what is known of how they were chosen. Labels are written from both. */
export interface TickValues {
  values: unknown[];
  /** The calendar unit that dates step by, such as "month". */
  unit?: Unit;
  /** The count that was asked of the scale, which sets the precision of labels. */
  count?: number;
  /** Whether labels should name the weekday, as they do on a scale that skips weekends. */
  weekdays?: boolean;
  /**
   * Whether `nice` made the first and the last tick the domain's ends, so both keep their labels.
   */
  encloses?: boolean;
  /**
   * Whether the year or date that usually goes with the first label moves to the second, for room.
   */
  opensLate?: boolean;
  /** Whether they are the multiples of a `tickStep`, whose labels share its decimals. */
  stepped?: boolean;
  /**
   * The values that are ticks because the user asked for them, with `values` or `keepEnds`. They
   * need not be round, so their labels may need more digits than the others.
   */
  chosen?: ReadonlySet<unknown>;
}

/**
 * An app may hold two versions of the library, and pass a scale from one to an axis of the other.
 * Raise this number whenever an extension, or a record that its steps are given, changes shape.
 */
export const EXTENSION_VERSION = 1;

/**
 * How the library's own scales take part in choosing and writing ticks. The code lives with the
 * scale, so only its users ship it. `axis/drawing.ts` adds `drawings`.
 */
export interface ScaleExtension {
  version: typeof EXTENSION_VERSION;
  /** Plain data that changes whenever the axis would. */
  key?: unknown;
  /** About `count` tick values, or one at each `step`, in place of the usual ones. */
  ticks?(count: number, calendar: Calendar, step?: Step): TickValues;
  /** The same ticks in ascending order, continued past both ends of the domain, for `nice`. */
  ticksAround?(count: number, calendar: Calendar, step?: Step): TickValues;
  /** The ends of the widest domain that `nice` may make of this one. */
  widest?(): [min: number, max: number];
  /**
   * The round step nearest to `target`, in units that are not decimal: 1024 for about 1000 bytes.
   */
  stepNear?(target: number): number;
  /**
   * The sets of minor ticks to try between ascending major ones, the finest first. It is used only
   * if the extension also has `format`.
   */
  divide?(majors: number[]): Iterable<number[]>;
  /**
   * Makes the format for these values, if the user gives none. It writes them exactly, or else to
   * within `resolution`.
   */
  format?(values: number[], locale: Locale, resolution?: number): NumberFormat;
  /** The pixel of a value's tick, if that is not where the scale maps the value. */
  tickPosition?(value: unknown): number;
  /** Whether a value is cut out of the scale. */
  hides?(value: number): boolean;
  /** The intervals that are cut out. */
  breaks?: readonly (readonly [number, number])[];
}

export const NO_EXTENSION: ScaleExtension = { version: EXTENSION_VERSION };

/**
 * A scale's extension. One from another installed version cannot be called. If it only chose ticks,
 * as that of `scaleBytes` does, the scale's own d3 methods stand in for it. If it drew something,
 * the axis would mislead without that: a broken scale would show no break.
 */
export function extensionOf<Extension extends ScaleExtension>(scale: AnyScale): Extension {
  const extension = (scale.axiskit ?? NO_EXTENSION) as Extension;
  if (extension.version === EXTENSION_VERSION) return extension;
  // The versions that have no number keep a drawing's steps in the extension itself.
  if ("drawings" in extension || "finish" in extension)
    throw new AxisError("scale", scale, "It is from another version of axiskit. Install only one.");
  return NO_EXTENSION as Extension;
}
