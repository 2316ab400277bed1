import { extent, range } from "d3-array";
import {
  clampRange,
  flush,
  inrange,
  isArray,
  isBoolean,
  isDate,
  isNumber,
  isObject,
  isRegExp,
  isString,
  lerp,
  pad,
  peek,
  span,
  toBoolean,
  toNumber,
  truncate,
} from "vega-util";
import { readMember, type Scope } from "../../axis/props/evaluate.js";
import { contrast, luminance } from "../../base/colors.js";
import { checkLimit, MAX_TEXT_LENGTH, MAX_TICKS } from "../../base/errors.js";
import { parseSpecifier } from "../../base/formats/number.js";
import type { Dictionary } from "../../base/objects.js";
import { findScale } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { dateFunctions } from "./dates.js";

// The functions that an expression may call, under Vega's names. Those on dates are in dates.ts.

/** A quantize, quantile or threshold scale. */
interface SteppedScale {
  invertExtent?(step: unknown): unknown[];
}

/** A pixel that is less than this past a band's end is in the band, but for a rounding error. */
const SLACK = 1e-10;

/** The categories whose bands reach into a span of pixels. */
function categoriesIn(scale: AnyScale, low: number, high: number): unknown[] | undefined {
  const width = (scale.bandwidth?.() ?? 0) + SLACK;
  const found = scale.domain().filter((value) => {
    const start = scale(value) as number;
    return start <= high && start + width >= low;
  });
  return found.length ? found : undefined;
}

/** The span of values that fall on the steps within a span of pixels. */
function extentOfSteps(scale: AnyScale & SteppedScale, low: number, high: number): unknown {
  const steps = (scale.range() as number[]).filter((step) => step >= low && step <= high);
  const ends = steps.flatMap((step) => scale.invertExtent?.(step)).filter((end) => end != null);
  return ends.length ? [ends[0], ends.at(-1)] : undefined;
}

function invertPair(scale: AnyScale & SteppedScale, [from, to]: number[]): unknown {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  if (scale.bandwidth) return categoriesIn(scale, low, high);
  if (scale.invertExtent) return extentOfSteps(scale, low, high);
  return [scale.invert?.(low), scale.invert?.(high)];
}

function invertPixel(scale: AnyScale & SteppedScale, pixel: number): unknown {
  if (scale.invert) return scale.invert(pixel);
  return scale.bandwidth ? categoriesIn(scale, pixel, pixel)?.[0] : scale.invertExtent?.(pixel);
}

/** How many steps a band scale's range is divided into. */
function bandspace(count = 0, paddingInner = 0, paddingOuter = 0): number {
  const space = count - paddingInner + 2 * paddingOuter;
  return count && (space > 0 ? space : 1);
}

/** The functions that take a scale by its name. */
export function scaleFunctions({ scales }: Scope): Dictionary {
  const named = (name: unknown): AnyScale => findScale(name, scales, "scale");
  return {
    bandspace,
    scale: (name: unknown, value: unknown) => named(name)(value),
    invert: (name: unknown, pixels: number | number[]) =>
      Array.isArray(pixels) ? invertPair(named(name), pixels) : invertPixel(named(name), pixels),
    domain: (name: unknown) => named(name).domain(),
    range: (name: unknown) => named(name).range(),
    bandwidth: (name: unknown) => named(name).bandwidth?.() ?? 0,
  };
}

/**
 * The interpreter's own functions that are allowed. The rest depend on the time, on chance or on
 * events, and would make layout impure.
 */
export const BUILT_IN = [
  "if isNaN isFinite utc time",
  "abs ceil floor round clamp min max pow sqrt exp log hypot cos sin tan acos asin atan atan2",
  "length join indexof lastindexof slice reverse sort",
  "parseFloat parseInt upper lower substring split trim regexp test",
].flatMap((names) => names.split(" "));

/** Throws for a text that is too long, or that would be at `length`, as in pad("", 1e9). */
function boundedText(text: string, length = text.length): string {
  checkLimit("signal", text, length, MAX_TEXT_LENGTH, "characters");
  return text;
}

function sequence(...given: number[]): number[] {
  const [start, stop, step = 1] = given.length < 2 ? [0, ...given] : given;
  checkLimit("signal", given, (stop - start) / step, MAX_TICKS, "values");
  return range(start, stop, step);
}

function pluck(data: unknown, path: string): unknown {
  const read = (row: unknown): unknown => path.split(".").reduce(readMember, row);
  return Array.isArray(data) ? data.map(read) : read(data);
}

/** The functions that read nothing but their arguments. */
const PLAIN_FUNCTIONS = {
  clampRange,
  contrast,
  flush,
  inrange,
  isArray,
  isBoolean,
  isDate,
  isNumber,
  isObject,
  isRegExp,
  isString,
  lerp,
  luminance,
  peek,
  pluck,
  sequence,
  span,
  toBoolean,
  toNumber,
  truncate,
  extent: (list: number[]) => extent(list ?? []),
  merge: (...objects: object[]) =>
    Object.fromEntries(objects.flatMap((object) => Object.entries(object ?? {}))),
  isDefined: (value: unknown) => value !== undefined,
  isValid: (value: unknown) => value != null && !Number.isNaN(value),
  toString: (value: unknown) => (value == null || value === "" ? null : `${value}`),
  pad: (text: unknown, length: number, ...rest: [string?, "left"?]) =>
    boundedText(pad(boundedText(`${text}`, length), length, ...rest)),
  replace: (text: unknown, pattern: string, replacement: unknown) =>
    boundedText(`${text}`.replace(pattern, `${replacement}`)),
};

/** The functions that an expression may call, bound to an axis's scales, locale and zone. */
export function createFunctions(scope: Scope): Dictionary {
  return {
    ...PLAIN_FUNCTIONS,
    ...dateFunctions(scope),
    ...scaleFunctions(scope),
    format: (value: number, specifier = "") =>
      value == null ? "null" : scope.locale.number(`${parseSpecifier(specifier)}`)(value),
  };
}
