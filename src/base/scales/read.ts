import { AxisError, checkLimit, lookUp, MAX_CATEGORIES, warnOnce } from "../errors.js";
import { largest, smallest, toFinite } from "../numbers.js";
import { isDate, isDateLike } from "../objects.js";
import { localZone, utcZone, type Zone } from "../time/zone.js";
import { extensionOf, type ScaleExtension } from "./extension.js";
import type { AnyScale, ScaleType } from "./types.js";

declare const process: { env: { NODE_ENV?: string } };

// Reads any d3-like scale into one plain record, so that layout never has to ask what kind it is.

/** What layout needs to know of a scale, read once. */
export interface ScaleInfo {
  source: AnyScale;
  extension: ScaleExtension;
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
  /** A value's pixel, or NaN if it has none. On a band scale it is the start of the band. */
  position: (value: unknown) => number;
}

const NO_LIMITS = { min: NaN, max: NaN };

export const isScale = (value: unknown): value is AnyScale =>
  typeof value === "function" &&
  typeof (value as AnyScale).domain === "function" &&
  typeof (value as AnyScale).range === "function";

export const isDiscrete = (scale: AnyScale): boolean =>
  !!scale.bandwidth || !(scale.ticks || scale.invert);

/** The scale that a prop holds, or that it names in `scales`. */
export function findScale(
  given: unknown,
  scales: Readonly<Record<string, unknown>> | undefined,
  prop: string,
): AnyScale {
  const scale =
    typeof given === "string" ? lookUp(scales, given, prop, "name from `scales`") : given;
  if (!isScale(scale)) {
    let fix = "Pass a d3 scale, or the name of one in `scales`.";
    if (process.env.NODE_ENV !== "production" && typeof scale === "function")
      fix +=
        " This has no `domain` and `range`, like the scales of Recharts. To make one that has, see axiskit/docs/recipes.md#inside-recharts.";
    throw new AxisError(prop, scale, fix);
  }
  // An ordinal scale adds every value that it is asked about to its domain, so a copy is used.
  return typeof scale.unknown?.() === "symbol" && scale.copy
    ? (scale.copy().unknown?.(undefined) as AnyScale)
    : scale;
}

// d3's intervals loop for ever if they step past the last valid date.
export const LATEST_TIME = 8.6e15;

/** d3 scales do not name their type, so it is told from what they can do. */
function typeOf(scale: AnyScale, domain: unknown[]): ScaleType {
  if (scale.bandwidth) return scale.paddingInner || scale.bandwidth() ? "band" : "point";
  if (isDiscrete(scale)) return "ordinal";
  // If the domain is empty, `invert` still returns a date on a time scale.
  if (isDate(domain[0] ?? scale.invert?.(0))) return "time";
  if (scale.base) return "log";
  if (scale.constant) return "symlog";
  return scale.exponent ? "pow" : "linear";
}

/** The ends of a continuous domain in order, or NaN if no tick can be placed between them. */
export function limitsOf(type: ScaleType, domain: unknown[]): { min: number; max: number } {
  const [first, last] = [Number(domain[0]), Number(domain.at(-1))];
  const [min, max] = [Math.min(first, last), Math.max(first, last)];
  const holdsZero = type === "log" && min <= 0 && max >= 0;
  if (process.env.NODE_ENV !== "production" && holdsZero) {
    warnOnce(
      "A log scale's domain includes zero, so it has no ticks. Start it above zero, or use scaleSymlog.",
    );
  }
  const bound = type === "time" ? LATEST_TIME : Number.MAX_VALUE;
  return !holdsZero && Math.max(-min, max) <= bound ? { min, max } : NO_LIMITS;
}

export function readScale(source: AnyScale): ScaleInfo {
  const domain = source.domain();
  const pixels = source.range();
  const type = typeOf(source, domain);
  const discrete = isDiscrete(source);
  checkLimit("scale", source, domain.length, MAX_CATEGORIES, "categories");

  const { min, max } = discrete ? NO_LIMITS : limitsOf(type, domain);
  const start = toFinite(pixels[0]);
  const end = toFinite(pixels.at(-1));
  const extension = extensionOf(source);
  const place = extension.tickPosition ?? source;
  // Some time scales take only dates.
  const position = (value: unknown): number =>
    toFinite(place(type === "time" && typeof value === "number" ? new Date(value) : value), NaN);
  return {
    source,
    extension,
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
    position,
  };
}

/**
 * The scale with its ends at the edges of the plot, for what spans the plot in spite of an `inset`.
 * Values keep their pixels.
 */
export function outToPlot(scale: ScaleInfo): ScaleInfo {
  const inset = scale.source.plotInset;
  if (!inset) return scale;
  const [low, high] = [scale.low - inset[0], scale.high + inset[1]];
  const [start, end] = scale.start > scale.end ? [high, low] : [low, high];
  return { ...scale, start, end, low, high, length: high - low };
}

/** Turns a number into a value of a continuous scale: a `Date` on a time scale, and else itself. */
export const toValue = ({ type }: ScaleInfo, number: number): unknown =>
  type === "time" ? new Date(number) : number;

/** Whether the domain runs from its maximum to its minimum. */
export const isDescending = ({ domain, min }: ScaleInfo): boolean => Number(domain[0]) > min;

/** Whether d3 can make ticks in the domain. It cannot if the span is zero, tiny or infinite. */
export const isCountable = ({ min, max }: Pick<ScaleInfo, "min" | "max">): boolean =>
  max - min > 1e-300 && max - min < Infinity;

/**
 * Whether a scale's values are written as dates. Those of a time scale always are. On any other,
 * `formatType` decides, and without it the domain does.
 */
export function isTemporal({ type, domain }: ScaleInfo, formatType: unknown): boolean {
  return type === "time" || (formatType ? formatType !== "number" : domain.some(isDateLike));
}

/** A sequential quantile scale has no breaks of its own, and is marked at its quartiles. */
const QUARTERS = 4;

/** Whether a scale maps numbers to a few steps, as quantize, quantile and threshold scales do. */
export const isStepped = (scale: AnyScale): boolean => !!(scale.invertExtent ?? scale.quantiles);

/** The values at which a stepped scale moves to its next step. */
export const thresholdsOf = (scale: AnyScale): unknown[] =>
  scale.thresholds?.() ?? scale.quantiles?.(QUARTERS) ?? scale.domain();

/**
 * Corrects two readings that are Vega's but would surprise a reader, for `fit`. A quantize,
 * quantile or threshold scale measures numbers, where Vega lists categories. And an ordinal scale
 * with the range [50, 0, 100] spans 0 to 100, where Vega goes by the first and the last pixel.
 */
export function asRead(scale: ScaleInfo): ScaleInfo {
  const { source, domain } = scale;
  if (scale.type !== "ordinal") return scale;
  if (isStepped(source) && typeof domain[0] !== "string") {
    const type = isDate(domain[0]) ? "time" : "linear";
    return { ...scale, ...limitsOf(type, domain), type, discrete: false };
  }
  const pixels = [scale.start, ...source.range()].map((pixel) => toFinite(pixel));
  const [low, high] = [smallest(pixels, Number), largest(pixels, Number, -Infinity)];
  const [start, end] = scale.start > scale.end ? [high, low] : [low, high];
  return { ...scale, start, end, low, high, length: high - low };
}

/**
 * Every local zone differs from UTC at one of these: London does in summer, and Reykjavik did
 * before there were standard zones.
 */
const PROBES = [Date.UTC(2020, 0), Date.UTC(2020, 6), Date.UTC(1800, 0)];

const offsetIn = (scale: AnyScale | undefined, time: number): string | undefined =>
  /^[-+]\d{4}/.exec(`${scale?.tickFormat?.(1, "%Z")(new Date(time))}`)?.[0];

/**
 * The zone of a time scale. d3 does not say whether a scale is UTC or local, so its formatter is
 * asked for the offset ("%Z") at a time when the two differ.
 */
export function zoneOf(scale: AnyScale): Zone {
  const probe = PROBES.find((time) => new Date(time).getTimezoneOffset());
  if (probe === undefined) return utcZone;
  // A `tickFormat` that the user has replaced may ignore the specifier. A copy has d3's again.
  const offset = offsetIn(scale, probe) ?? offsetIn(scale.copy?.(), probe);
  return offset === "+0000" ? utcZone : localZone;
}
