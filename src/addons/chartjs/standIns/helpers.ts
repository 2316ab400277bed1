// The parts of Chart.js 2's `Chart.helpers` that scales use. Later versions import theirs from
// "chart.js/helpers", which works without an alias.

import { max, min } from "d3-array";
import { significand } from "../../../base/formats/number.js";
import { largest, toFinite } from "../../../base/numbers.js";
import { isRecord, toArray, type Dictionary } from "../../../base/objects.js";
import type { ResolvedFont } from "../base/Box.js";
import { isPlain } from "../base/mergeOptions.js";
import { CHART_FONT, writeFont } from "../canvas/font.js";
import type { ChartArea } from "../chart/chart.js";

type Context = CanvasRenderingContext2D;

function clone<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(clone) as Value;
  return isPlain(value) ? (merge({}, value) as Value) : value;
}

function mergeInto(target: Dictionary, sources: unknown, replaces: boolean): Dictionary {
  for (const source of toArray(sources).filter(isRecord)) {
    for (const [key, value] of Object.entries(source)) {
      if (key === "__proto__") continue;
      const old = Object.hasOwn(target, key) ? target[key] : undefined;
      if (isRecord(old) && isRecord(value)) mergeInto(old, value, replaces);
      else if (replaces || !Object.hasOwn(target, key)) target[key] = clone(value);
    }
  }
  return target;
}

/** Copies one source or a list of them into `target`, at every depth. */
export const merge = (target: Dictionary, sources: unknown): Dictionary =>
  mergeInto(target, sources, true);

function each(items: unknown, visit: CallableFunction, self?: unknown, backward?: boolean): void {
  const keyed = isRecord(items) ? Object.entries(items) : [];
  const entries: [unknown, unknown][] = Array.isArray(items) ? [...items.entries()] : keyed;
  for (const [key, item] of backward ? entries.reverse() : entries)
    Reflect.apply(visit, self, [item, key]);
}

const callback = (given: unknown, args: unknown[] = [], self?: unknown): unknown =>
  typeof given === "function" ? given.apply(self, args) : undefined;

const valueOrDefault = <Value>(value: Value | undefined, fallback: Value): Value =>
  value === undefined ? fallback : value;

const valueAtIndexOrDefault = (value: unknown, index: number, fallback?: unknown): unknown =>
  valueOrDefault(Array.isArray(value) ? value[index] : value, fallback);

/**
 * The first of `inputs` that is defined. A function is called with `context`, and a list is read at
 * `index`.
 */
function resolve(inputs: unknown[], context?: unknown, index?: number): unknown {
  for (const input of inputs) {
    const result = context !== undefined && typeof input === "function" ? input(context) : input;
    const value = index === undefined ? result : valueAtIndexOrDefault(result, index);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Rounds to 1, 2, 5 or 10 times a power of ten: to the nearest if `round`, and otherwise up. */
function niceNum(value: number, round?: boolean): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  const steps = round
    ? [1.5, 3, 7].map((edge) => value / unit < edge)
    : [1, 2, 5].map((edge) => value / unit <= edge);
  return unit * ([1, 2, 5][steps.indexOf(true)] ?? 10);
}

/** Converts a line height to pixels. A bare number is in em. */
function toLineHeight(given: unknown, size: number): number {
  const [text, amount] = [`${given}`, parseFloat(`${given}`)];
  if (isNaN(amount)) return CHART_FONT.lineHeight * size;
  if (text.endsWith("px")) return amount;
  return size * (text.endsWith("%") ? amount / 100 : amount);
}

function toPadding(given: unknown): ChartArea & { width: number; height: number } {
  const [top, right, bottom, left] = ["top", "right", "bottom", "left"].map((side) =>
    toFinite(isRecord(given) ? given[side] : given),
  );
  return { top, right, bottom, left, width: left + right, height: top + bottom };
}

function _parseFont(options: Dictionary): ResolvedFont {
  const size = toFinite(options.fontSize, CHART_FONT.size);
  const family = `${options.fontFamily ?? CHART_FONT.family}`;
  const font = { ...CHART_FONT, size, family, style: `${options.fontStyle ?? CHART_FONT.style}` };
  return { ...font, string: writeFont(font), lineHeight: toLineHeight(options.lineHeight, size) };
}

function longestText(ctx: Context, font: string, labels: unknown[]): number {
  ctx.font = font;
  return largest(labels.flat(), (line) => ctx.measureText(`${line ?? ""}`).width);
}

export const canvasHelpers = {
  clipArea(ctx: Context, { left, top, right, bottom }: ChartArea): void {
    ctx.save();
    ctx.beginPath();
    ctx.rect(left, top, right - left, bottom - top);
    ctx.clip();
  },
  unclipArea: (ctx: Context): void => ctx.restore(),
};

export const helpers = {
  noop(): void {},
  isNullOrUndef: (value: unknown): boolean => value == null,
  isArray: (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value),
  isObject: isRecord,
  isFinite: Number.isFinite,
  isNumber: (value: unknown): boolean => !isNaN(parseFloat(`${value}`)) && isFinite(Number(value)),
  valueOrDefault,
  getValueOrDefault: valueOrDefault,
  valueAtIndexOrDefault,
  getValueAtIndexOrDefault: valueAtIndexOrDefault,
  callback,
  callCallback: callback,
  each,
  where: <Item>(items: Item[], keeps: (item: Item) => unknown): Item[] => items.filter(keeps),
  indexOf: (items: unknown[], item: unknown, from?: number): number => items.indexOf(item, from),
  clone,
  extend: Object.assign,
  merge,
  mergeIf: (target: Dictionary, sources: unknown): Dictionary => mergeInto(target, sources, false),
  configMerge: (...sources: unknown[]): Dictionary => merge({}, sources),

  min: (values: number[]): number => min(values) ?? Infinity,
  max: (values: number[]): number => max(values) ?? -Infinity,
  sign: Math.sign,
  log10: Math.log10,
  math: { log10: Math.log10 },
  toRadians: (degrees: number): number => (degrees * Math.PI) / 180,
  toDegrees: (radians: number): number => (radians * 180) / Math.PI,
  almostEquals: (a: number, b: number, within: number): boolean => Math.abs(a - b) < within,
  almostWhole: (value: number, within: number): boolean =>
    Math.abs(value - Math.round(value)) <= within,
  niceNum,
  _decimalPlaces: (value: number): number => (value ? Math.max(0, -significand(value)[1]) : 0),

  /** What to add to a whole pixel to make a line of this width sharp. */
  aliasPixel: (width: number): number => (width % 2 ? 0.5 : 0),
  _alignPixel: (_chart: unknown, pixel: number, width: number): number =>
    Math.round(pixel - width / 2) + width / 2,
  fontString: (size: number, style: string, family: string): string =>
    `${style} ${size}px ${family}`,
  longestText,
  numberOfLabelLines: (labels: unknown[]): number =>
    largest(labels, (label) => toArray(label).length, 1),
  options: { resolve, toLineHeight, toPadding, _parseFont },
  canvas: canvasHelpers,
};
