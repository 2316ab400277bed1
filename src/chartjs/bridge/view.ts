import { toLabel, type Label } from "../../labels/label.js";
import type { AxisOptions } from "../../options/axisProps.js";
import type { FitOptions } from "../../options/fit.js";
import { MAX_TICKS } from "../../shared/limits.js";
import { toFinite } from "../../shared/numbers.js";
import { isDate } from "../../shared/objects.js";
import { plainLabel } from "../base/mergeOptions.js";
import { overrides } from "../base/overrides.js";
import { pixelOf } from "../base/pixelOf.js";
import type { Scale } from "../base/Scale.js";
import { hasCalendarLabels, labelledUnit } from "../builtins/calendarLabels.js";
import type { Host } from "../chart/host.js";
import type { ScaleTick } from "../chart/scaleTick.js";
import { listTicks } from "./listTicks.js";
import { keyOf, valuesOf, type Values } from "./outerValues.js";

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
/** How far from the middle a logarithmic scale may put the geometric mean, as a share of its length. */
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

/** A class does not say what kind of scale it is, but where it puts the geometric mean does. */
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
    // The class has had its say on rotation, so `fit` only wraps, shortens and thins.
    fit: { rotate: false, thin: !!ticks.autoSkip, ...(chart.host.floats && BEYOND_MARGINS) },
    labelAngle: -toFinite(labelRotation) || undefined,
    locale: chart.host.locale,
    timeZone: chart.options.timeZone,
    ...(title?.display && { title: title.text }),
    ...(!ticks.display && { labels: false }),
    ...(!scale._isVisible() && { labels: false, ticks: false, domain: false, title: undefined }),
  };
}

/** Whether the ticks are all the categories in order, which the axis then need not be told. */
const hasEveryCategory = ({ discrete, extent }: Values, ticks: ScaleTick[]): boolean =>
  discrete &&
  ticks.length === extent.length &&
  ticks.every(({ value, label }, i) => value === extent[i] && label != null);

/** Numbers run upward, and categories downward. */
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
    // A date's label depends on the one before it, so the axis writes those that the class left alone.
    format: byCalendar ? undefined : label,
  };
  const logBase = discrete || isDate(domain[0]) ? undefined : logBaseOf(scale, all);
  return { values, domain, range, ticks, logBase, options, tickAt, position, tickPosition, label };
}
