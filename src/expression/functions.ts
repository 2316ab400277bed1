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
import { readMember, type Scope } from "../encode/scope.js";
import { parseSpecifier } from "../format/number.js";
import { checkLimit, MAX_TEXT_LENGTH, MAX_TICKS } from "../shared/limits.js";
import { contrast, luminance } from "../shared/luminance.js";
import type { Dictionary } from "../shared/objects.js";
import { dateFunctions } from "./dateFunctions.js";
import { scaleFunctions } from "./scaleFunctions.js";

/** The interpreter's own functions that are allowed. The rest read the clock, chance or events. */
export const BUILT_IN = [
  "if isNaN isFinite utc time",
  "abs ceil floor round clamp min max pow sqrt exp log hypot cos sin tan acos asin atan atan2",
  "length join indexof lastindexof slice reverse sort",
  "parseFloat parseInt upper lower substring split trim regexp test",
].flatMap((names) => names.split(" "));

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
