import { AxisError, lookUp, warnOnce } from "../shared/errors.js";
import { checkLimit, MAX_CATEGORIES } from "../shared/limits.js";
import { toFinite } from "../shared/numbers.js";
import { DAY, localZone, utcZone, type Zone } from "../time/zone.js";
import type { AnyScale, ScaleType } from "./shape.js";

/** What layout needs to know of a scale, read once. */
export interface ScaleInfo {
  source: AnyScale;
  type: ScaleType;
  discrete: boolean;
  domain: unknown[];
  /** The domain's ends in order, or NaN if no tick can be placed. */
  min: number;
  max: number;
  /** The first and the last pixel of the range. */
  start: number;
  end: number;
  /** The same two, left or top first. */
  low: number;
  high: number;
  length: number;
  bandwidth: number;
  /** A value's pixel, at the start of its band, or NaN. */
  position: (value: unknown) => number;
}

export const isScale = (value: unknown): value is AnyScale =>
  typeof value === "function" &&
  typeof (value as AnyScale).domain === "function" &&
  typeof (value as AnyScale).range === "function";

export const isDiscrete = (scale: AnyScale): boolean =>
  !!scale.bandwidth || !(scale.ticks || scale.invert);

/** The scale that a prop holds or names, in a form that is safe to call. */
export function findScale(
  given: unknown,
  scales: Readonly<Record<string, unknown>> | undefined,
  prop: string,
): AnyScale {
  const scale =
    typeof given === "string" ? lookUp(scales, given, prop, "name from `scales`") : given;
  if (!isScale(scale))
    throw new AxisError(prop, scale, "Pass a d3 scale, or the name of one in `scales`.");
  // An ordinal scale adds every value that it is asked about to its domain.
  return typeof scale.unknown?.() === "symbol" && scale.copy
    ? (scale.copy().unknown?.(undefined) as AnyScale)
    : scale;
}

/** d3 scales do not name their type, so it is told from what they can do. */
function typeOf(scale: AnyScale, domain: unknown[]): ScaleType {
  if (isDiscrete(scale))
    return !scale.bandwidth
      ? "ordinal"
      : scale.paddingInner || scale.bandwidth()
        ? "band"
        : "point";
  return domain[0] instanceof Date
    ? "time"
    : scale.base
      ? "log"
      : scale.constant
        ? "symlog"
        : scale.exponent
          ? "pow"
          : "linear";
}

/** The zone of a time scale. Only its formatter can tell a UTC scale from a local one. */
export function zoneOf(scale: AnyScale, domain = scale.domain()): Zone {
  // Where local time is UTC at both ends and half a year on, the two cannot be told apart and need not be.
  const first = Number(domain[0]);
  const probe = [first, Number(domain.at(-1)), first + 183 * DAY].find((time) =>
    new Date(time).getTimezoneOffset(),
  );
  return probe === undefined || scale.tickFormat?.(1, "%Z")(new Date(probe)) === "+0000"
    ? utcZone
    : localZone;
}

// d3's intervals loop for ever if they step past the last valid date.
export const LATEST_TIME = 8.6e15;

export function readScale(source: AnyScale): ScaleInfo {
  const domain = source.domain();
  const pixels = source.range();
  const type = typeOf(source, domain);
  const discrete = isDiscrete(source);
  checkLimit("scale", source, domain.length, MAX_CATEGORIES, "categories");

  const first = discrete ? NaN : Number(domain[0]);
  const last = discrete ? NaN : Number(domain.at(-1));
  let min = Math.min(first, last);
  let max = Math.max(first, last);
  if (type === "log" && min <= 0 && max >= 0) {
    warnOnce(
      "A log scale's domain includes zero, so it has no ticks. Start it above zero, or use scaleSymlog.",
    );
    min = NaN;
  }
  if (!isFinite(min) || !isFinite(max) || (type === "time" && Math.max(-min, max) > LATEST_TIME))
    min = max = NaN;

  const start = toFinite(pixels[0]);
  const end = toFinite(pixels.at(-1));
  const place = source.axiskit?.tickPosition ?? source;
  return {
    source,
    type,
    discrete,
    domain,
    min,
    max,
    start,
    end,
    low: Math.min(start, end),
    high: Math.max(start, end),
    length: Math.abs(end - start),
    bandwidth: toFinite(source.bandwidth?.()),
    position: (value) => toFinite(place(value), NaN),
  };
}
