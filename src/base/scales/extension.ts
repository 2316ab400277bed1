import type { Locale } from "../formats/locale.js";
import type { NumberFormat } from "../formats/number.js";
import type { Calendar, Step, Unit } from "../time/intervals.js";
import type { AnyScale } from "./types.js";

/** Tick values, with what is known of their step. */
export interface TickValues {
  values: unknown[];
  unit?: Unit;
  /** The count that was asked of the scale, which sets the precision of labels. */
  count?: number;
  /** Name the day of the week, because some days are left out. */
  weekdays?: boolean;
  /** Whether `nice` has widened the domain to them, so that the first and the last should keep their labels. */
  encloses?: boolean;
  /** Give the date or the year with the second label, because the first has no room for it. */
  opensLate?: boolean;
  /** Whether they are the multiples of a `tickStep`, whose labels share its decimals. */
  stepped?: boolean;
  /** The values that stand off the step because the user asked for them: `values`, or the ends. */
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
  /** Those ticks in ascending order, run on past both ends of the domain. */
  ticksAround?(count: number, calendar: Calendar, step?: Step): TickValues;
  /** The ends of the widest domain that `nice` may make of this one. */
  widest?(): [min: number, max: number];
  /** The round step that is nearest to `target`, where steps are not decimal. */
  stepNear?(target: number): number;
  /** With a `format`, the ways to divide ascending ticks into minor steps, the finest first. */
  divide?(majors: number[]): Iterable<number[]>;
  /** Writes these values, where the user gives no format: exactly, or to within `resolution`. */
  format?(values: number[], locale: Locale, resolution?: number): NumberFormat;
  /** A tick's pixel, where that is not the scale's for its value. */
  tickPosition?(value: unknown): number;
  /** Whether a value is cut out of the scale. */
  hides?(value: number): boolean;
  /** The intervals that are cut out. */
  breaks?: readonly (readonly [number, number])[];
}

export const NO_EXTENSION: ScaleExtension = { version: EXTENSION_VERSION };

export const extensionOf = <Extension extends ScaleExtension>(scale: AnyScale): Extension =>
  (scale.axiskit ?? NO_EXTENSION) as Extension;
