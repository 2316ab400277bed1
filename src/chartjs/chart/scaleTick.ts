import { isDate, isObject } from "../../shared/objects.js";

export type TickLabel = string | number | readonly (string | number)[];

/** One tick of a scale class. A tick whose label is null or undefined is left out. */
export interface ScaleTick {
  value: number;
  label?: TickLabel | null;
  major?: boolean;
  /** On a logarithmic scale, the leading digits: 2 for 200. A power of ten has 10, or 1 if the scale starts there. */
  significand?: number;
}

/** Bare values, to an older class. The second member lets such a class still pass for a `Scale`. */
export type OlderTicks = number[] & ScaleTick[];

/** Dates are bare values, and arrays are labels of several lines. */
export const isTickObject = (tick: unknown): tick is ScaleTick =>
  isObject(tick) && !Array.isArray(tick) && !isDate(tick);

export const bareValue = (tick: ScaleTick | number): number =>
  isTickObject(tick) ? tick.value : tick;
