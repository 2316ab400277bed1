import { scaleLinear, scaleLog } from "d3-scale";
import { AxisError, warnOnce } from "../../base/errors.js";
import { EXTENSION_VERSION, type ScaleExtension } from "../../base/scales/extension.js";
import { readScale, toValue, type ScaleInfo } from "../../base/scales/read.js";
import type { AnyScale, ScaleValue } from "../../base/scales/types.js";

declare const process: { env: { NODE_ENV?: string } };

// The `convert` feature, which shows a scale in other units, such as °F beside °C. It makes a
// second scale with the same pixels, so the rest of layout finds round ticks in those units as
// usual.

/** A pair of functions between a scale's values and other units, each the inverse of the other. */
export interface Conversion<Value = unknown> {
  /** Turns a value of the scale into the axis's units. */
  to(value: Value): number;
  /** Turns a value in the axis's units back into one of the scale. */
  from(value: number): Value | number;
}

declare module "../../axis/props/axisProps.js" {
  interface AxisLayoutProps<Scale> {
    /**
     * Shows the scale in other units, given the functions `{ to, from }`. `values`, `format` and
     * markers are then in those units.
     * @remarks It needs a continuous scale with no breaks or ramp. As a second axis it takes no
     * grid from a theme. Outside a frame, add `fit` if the conversion is not linear.
     * @default none
     */
    convert?: Conversion<ScaleValue<Scale>>;
  }
}

/**
 * An end of the domain may have no value in the other units: a wavelength of zero has no energy.
 * The value this share of the domain further in is then used.
 */
const INWARD_SHARE = 0.01;
/** Converted ends are rounded to these digits, or 211.99999999999997 would lose its tick at 212. */
const DIGITS = 13;
/**
 * A converted axis gets log ticks if the value at its middle is where a log scale would have it,
 * give or take this share of its length.
 */
const LOG_SLACK = 0.05;
/** A conversion may crowd round values at one end, so overlapping labels are hidden by default. */
const EXTENSION: ScaleExtension = {
  version: EXTENSION_VERSION,
  drawings: [{ options: { labelOverlap: "greedy" } }],
};

/** Warns if a value does not come back to its pixel, which puts every tick in a wrong place. */
function checkInverse(scale: ScaleInfo, conversion: Conversion): void {
  const { min, max, position } = scale;
  for (const share of [0, 0.13, 0.5, 0.87, 1]) {
    const value = toValue(scale, min + share * (max - min));
    const converted = conversion.to(value);
    if (!isFinite(converted)) continue;
    if (Math.abs(position(conversion.from(converted)) - position(value)) <= 0.5) continue;
    return warnOnce(
      "The functions of `convert` are not inverses, so its ticks are in the wrong places. `to` takes a value of the scale to the axis's units, and `from` takes it back.",
    );
  }
}

/**
 * Whether the values at an axis's start, middle and end grow as on a log scale, tenfold or more.
 */
function isLogarithmic(first: number, middle: number, last: number): boolean {
  const powers = Math.log10(last / first);
  return Math.abs(powers) >= 1 && Math.abs(Math.log10(middle / first) / powers - 0.5) < LOG_SLACK;
}

/** The ends of a scale's domain in the other units. */
function convertedEnds(scale: ScaleInfo, { to }: Conversion): number[] {
  const ends = isNaN(scale.min) ? [] : [scale.domain[0], scale.domain.at(-1)].map(Number);
  return ends.map((end, i) => {
    const exact = +to(toValue(scale, end));
    const nearby = (): number => +to(toValue(scale, end + INWARD_SHARE * (ends[1 - i] - end)));
    return +(isFinite(exact) ? exact : nearby()).toPrecision(DIGITS);
  });
}

/** The scale of an axis that has `convert`. */
function convertedScale(scale: ScaleInfo, conversion: Conversion): ScaleInfo {
  if (typeof conversion.to !== "function" || typeof conversion.from !== "function")
    throw new AxisError("convert", conversion, "Pass two functions, `to` and `from`.");
  const { source, extension, start, end, position } = scale;
  const { invert, plotInset } = source;
  if (!invert || extension.drawings?.some(({ finish }) => finish))
    throw new AxisError("convert", conversion, "Use a continuous scale with no breaks or ramp.");
  if (process.env.NODE_ENV !== "production") checkInverse(scale, conversion);

  const valueAt = (pixel: number): number => +conversion.to(invert(pixel));
  const ends = convertedEnds(scale, conversion);
  const isLog = ends.length && isLogarithmic(ends[0], valueAt((start + end) / 2), ends[1]);
  // The result has the ticks of this plain d3 scale, but the pixels of the given one.
  const plain = (isLog ? scaleLog : scaleLinear)(ends, [start, end]);
  const place = (value: number): number => position(conversion.from(value));
  const converted = Object.assign(place, plain, { invert: valueAt, axiskit: EXTENSION, plotInset });
  return readScale(converted as unknown as AnyScale);
}

export const convert = { name: "convert", scale: convertedScale } as const;
