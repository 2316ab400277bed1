import { range } from "d3-array";
import type { AxisOptions } from "../../../axis/props/axisProps.js";
import { MAX_TICKS } from "../../../base/errors.js";
import { toLabel, type Label } from "../../../base/labels/label.js";
import { toFinite } from "../../../base/numbers.js";
import { isDate } from "../../../base/objects.js";
import type { AnyScale } from "../../../base/scales/types.js";
import { everyNth } from "../../../base/ticks/thin.js";
import type { FitOptions } from "../../../features/fit/options.js";
import { plainLabel } from "../base/mergeOptions.js";
import { overrides, type Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { hasCalendarLabels, labelledUnit, TimeScale } from "../builtins/TimeScale.js";
import type { Host, ScaleTick, TickLabel } from "../chart/chart.js";
import { pixelOf, withoutDate } from "../chart/datasets.js";

// Reads the present state of an instance as the parts of a d3 scale, and as axis props.

/**
 * Translates between a class's "inner" values, which are always numbers, and the "outer" values of
 * the d3 scale, which are numbers, dates or categories.
 */
export interface Values {
  discrete: boolean;
  /** The inner `min` and `max`, or on a category scale every index from one to the other. */
  extent: number[];
  toOuter(inner: number): unknown;
  /** Gives null for a gap, or for what the class does not know. */
  toInner(outer: unknown, index?: number): number | null;
}

/** A key for maps, under which equal dates are the same. */
const keyOf = (value: unknown): unknown => (isDate(value) ? +value : value);

function parsed(scale: Scale, outer: unknown, index?: number): number | null {
  const value = withoutDate(
    scale,
    outer == null || typeof outer === "number" ? outer : scale.parse(outer, index),
  );
  // The base `parse` returns text unchanged. Words are passed on, as a class may place them itself.
  if (typeof value === "string") {
    if (!value.trim()) return null;
    return isNaN(+value) ? (value as unknown as number) : +value;
  }
  return value == null || Number.isNaN(value) ? null : (value as number);
}

/** Each label's index, cached because an update reads the labels several times. */
const labelIndices = new WeakMap<object, Map<unknown, number>>();

function categories(scale: Scale): Values {
  const labels = scale.getLabels();
  const indices = labelIndices.get(labels) ?? new Map(labels.map((label, i) => [keyOf(label), i]));
  labelIndices.set(labels, indices);
  // If labels repeat they cannot identify their categories, so the indices are the values.
  const distinct = indices.size === labels.length;
  return {
    discrete: true,
    extent: Number.isFinite(scale.min + scale.max)
      ? range(Math.max(0, scale.min), Math.min(labels.length, scale.max + 1))
      : [],
    toOuter: (inner) => (distinct ? (labels[inner] ?? inner) : inner),
    toInner(outer, index) {
      if (distinct) return indices.get(keyOf(outer)) ?? parsed(scale, outer, index);
      return index !== undefined && index in labels && keyOf(labels[index]) === keyOf(outer)
        ? index
        : parsed(scale, outer, index);
    },
  };
}

function valuesOf(scale: Scale): Values {
  if (scale instanceof CategoryScale) return categories(scale);
  const ticks = scale.getTicks().map(({ value }): unknown => value);
  if (ticks.some((value) => typeof value === "string" && isNaN(+value))) {
    const toInner: Values["toInner"] = (outer, index) =>
      ticks.includes(outer) ? (outer as number) : parsed(scale, outer, index);
    return { discrete: true, extent: ticks as number[], toOuter: (inner) => inner, toInner };
  }
  return {
    discrete: false,
    extent: (scale.chart.host.impliedLimits ?? [scale.min, scale.max]).map((limit) =>
      Number.isFinite(limit) ? limit : NaN,
    ),
    toOuter: scale instanceof TimeScale ? (inner) => new Date(Math.round(inner)) : Number,
    toInner: (outer, index) => parsed(scale, outer, index),
  };
}

/**
 * Merges two labels at one value, such as ["12", ""] and ["", "Mar"], which Chart.js would paint
 * over each other. If their lines clash, the first wins.
 */
function overlay(first: TickLabel, second: TickLabel): TickLabel {
  const [lines, others] = [first, second].map((label) => [label].flat());
  const fits = others.every((line, i) => line === "" || (lines[i] ?? "") === "");
  if (!fits) return first;
  const length = Math.max(lines.length, others.length);
  return Array.from({ length }, (_, i) => ((lines[i] ?? "") === "" ? (others[i] ?? "") : lines[i]));
}

/**
 * A tick that is drawn: its value on the d3 scale, its index among the class's ticks, and its
 * label.
 */
interface Listed {
  value: unknown;
  index: number;
  label: TickLabel;
}

/** Lists every `stride`th tick that has a label, under the `keyOf` its value. */
function listTicks(all: ScaleTick[], { toOuter }: Values, stride: number): Map<unknown, Listed> {
  const listed = new Map<unknown, Listed>();
  for (const index of everyNth(all.length, stride)) {
    const { label } = all[index];
    if (label == null) continue;
    const value = toOuter(all[index].value);
    const sameValue = listed.get(keyOf(value));
    if (sameValue) sameValue.label = overlay(sameValue.label, label);
    else listed.set(keyOf(value), { value, index, label });
  }
  return listed;
}

/** An instance's present state, in the terms of a d3 scale and of axis props. */
export interface View {
  values: Values;
  /** In the order of the range, so a reversed scale has a reversed domain, as in d3. */
  domain: unknown[];
  range: [number, number];
  ticks: unknown[];
  /** The base, if the class spaces its values logarithmically. */
  logBase: number | undefined;
  options: AxisOptions;
  tickAt(value: unknown): ScaleTick | undefined;
  position(value: unknown, index?: number, datasetIndex?: number): number;
  tickPosition(value: unknown): number;
  label(value: unknown): Label;
}

/** A tick's position is rounded to one of this many parts of a pixel. */
const PIXEL_PARTS = 1e9;
/** Between limits that are closer than this ratio, a logarithm looks like a line. */
const LEAST_LOG_RATIO = 1.5;
/**
 * How far from the middle a logarithmic scale may put the geometric mean, as a share of its length.
 */
const LOG_TOLERANCE = 1e-6;

/** The label of a value that is not among the ticks, such as one from the `values` prop. */
function labelBetweenTicks(scale: Scale, value: number): unknown {
  const { callback } = scale.options.ticks;
  const labelsItself =
    callback === plainLabel ||
    overrides(scale, "generateTickLabels") ||
    overrides(scale, "convertTicksToLabels");
  return (
    (!labelsItself && callback.call(scale, value, 0, [{ value }])) || scale.getLabelForValue(value)
  );
}

/** Detects a logarithmic class, which puts the geometric mean of its limits in the middle. */
function logBaseOf(scale: Scale, ticks: ScaleTick[]): number | undefined {
  const { min, max } = scale;
  if (!(min > 0 && max > LEAST_LOG_RATIO * min)) return undefined;
  const [low, middle, high] = [min, Math.sqrt(min) * Math.sqrt(max), max].map((value) =>
    pixelOf(scale, value),
  );
  if (!(Math.abs(low + high - 2 * middle) < LOG_TOLERANCE * Math.abs(high - low))) return undefined;
  return ticks.length > 2 && ticks.every(({ value }) => Number.isInteger(Math.log2(value)))
    ? 2
    : 10;
}

/** The frame's margins do not bound a scale that floats over the plot. */
const BEYOND_MARGINS: FitOptions = { maxThickness: Infinity, maxOverhang: [Infinity, Infinity] };

/** The props that the instance's options and label rotation amount to. */
function propsOf(scale: Scale): AxisOptions {
  const { options, labelRotation, chart } = scale;
  const { ticks, title } = options;
  return {
    ...chart.host.fixedProps,
    // The class has already chosen the rotation, so `fit` only wraps, shortens and thins.
    fit: { rotate: false, thin: !!ticks.autoSkip, ...(chart.host.floats && BEYOND_MARGINS) },
    labelAngle: -toFinite(labelRotation) || undefined,
    locale: chart.host.locale,
    timeZone: chart.options.timeZone,
    ...(title?.display && { title: title.text }),
    ...(!ticks.display && { labels: false }),
    ...(!scale._isVisible() && { labels: false, ticks: false, domain: false, title: undefined }),
  };
}

/** Whether the ticks are simply all the categories, so that the axis needs no `values`. */
const hasEveryCategory = ({ discrete, extent }: Values, ticks: ScaleTick[]): boolean =>
  discrete &&
  ticks.length === extent.length &&
  ticks.every(({ value, label }, i) => value === extent[i] && label != null);

/** A vertical scale of numbers runs upward, and one of categories downward. */
function rangeOf(scale: Scale, discrete: boolean): View["range"] {
  const { start = 0, width, height } = scale.chart.host.site;
  if (scale.isHorizontal()) return [start, start + width];
  return discrete ? [start, start + height] : [start + height, start];
}

/** Whether the axis's `tickCount` is an interval, such as "month". */
function countsByInterval({ lastLayout }: Host): boolean {
  const tickCount = lastLayout?.axis.styling.options.tickCount;
  return tickCount != null && isNaN(Number(tickCount));
}

export function viewOf(scale: Scale): View {
  const values = valuesOf(scale);
  const { discrete, extent, toOuter, toInner } = values;
  const all = scale.getTicks();
  const everyCategory = hasEveryCategory(values, all);
  const listed = listTicks(all, values, everyCategory ? 1 : Math.ceil(all.length / MAX_TICKS));
  const ticks = [...listed.values()].map(({ value }) => value);
  const tickAt = (value: unknown): ScaleTick | undefined =>
    all[listed.get(keyOf(value))?.index ?? -1];

  function position(value: unknown, index?: number, datasetIndex?: number): number {
    const inner = toInner(value, index);
    return inner === null ? NaN : toFinite(pixelOf(scale, inner, index, datasetIndex), NaN);
  }
  function tickPosition(value: unknown): number {
    const index = listed.get(keyOf(value))?.index;
    const pixel = index === undefined ? NaN : toFinite(scale.getPixelForTick(index), NaN);
    // Rounding error would put an end tick outside the range.
    return Math.round((isNaN(pixel) ? position(value) : pixel) * PIXEL_PARTS) / PIXEL_PARTS;
  }
  function label(value: unknown): Label {
    const tick = listed.get(keyOf(value));
    if (tick) return toLabel(tick.label);
    const inner = toInner(value);
    return toLabel(inner === null ? "" : (labelBetweenTicks(scale, inner) ?? ""));
  }

  const range = rangeOf(scale, discrete);
  const domain = extent.map(toOuter);
  if ((position(domain.at(-1)) - position(domain[0])) * (range[1] - range[0]) < 0) domain.reverse();
  const isDated = hasCalendarLabels(scale);
  const namesInterval = isDated && countsByInterval(scale.chart.host);
  const byCalendar = namesInterval || (isDated && !labelledUnit(scale));
  const options: AxisOptions = {
    ...propsOf(scale),
    values: everyCategory || namesInterval ? undefined : ticks,
    // A date's label depends on the one before it, which `format` cannot see. So the axis writes
    // the dates itself, unless the class has changed their labels.
    format: byCalendar ? undefined : label,
  };
  const logBase = discrete || isDate(domain[0]) ? undefined : logBaseOf(scale, all);
  return { values, domain, range, ticks, logBase, options, tickAt, position, tickPosition, label };
}

/** The methods by which layout recognises a log scale or a scale of categories. */
export function typeMembers({ values, domain, logBase, range, position }: View): Partial<AnyScale> {
  if (!values.discrete)
    return { base: logBase ? () => logBase : undefined, bandwidth: undefined, step: undefined };
  return {
    base: undefined,
    bandwidth: () => 0,
    step: () =>
      Math.abs(position(domain[1]) - position(domain[0])) || Math.abs(range[1] - range[0]),
  };
}
