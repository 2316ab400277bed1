import { toLabel, type Label } from "../labels/label.js";
import type { AxisOptions } from "../options/axisProps.js";
import { MAX_TICKS } from "../shared/limits.js";
import { toFinite } from "../shared/numbers.js";
import { isDate } from "../shared/objects.js";
import { everyNth } from "../ticks/thin.js";
import { plainLabel } from "./options.js";
import type { Scale } from "./Scale.js";
import { hasCalendarLabels } from "./TimeScale.js";
import type { ScaleTick } from "./types.js";
import { overrides } from "./update.js";
import { keyOf, valuesOf, type Values } from "./values.js";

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
  if (!(min > 0 && max > 1.5 * min)) return undefined;
  const [low, middle, high] = [min, Math.sqrt(min) * Math.sqrt(max), max].map((value) =>
    scale.getPixelForValue(value),
  );
  if (!(Math.abs(low + high - 2 * middle) < 1e-6 * Math.abs(high - low))) return undefined;
  return ticks.length > 2 && ticks.every(({ value }) => Number.isInteger(Math.log2(value)))
    ? 2
    : 10;
}

/** The props that the instance's options and label rotation amount to. */
function propsOf({ options: { display, ticks, title }, labelRotation, chart }: Scale): AxisOptions {
  return {
    // The class has had its say on rotation, so `fit` only wraps, shortens and thins.
    fit: { rotate: false, thin: !!ticks.autoSkip },
    labelAngle: -toFinite(labelRotation) || undefined,
    locale: chart.host.locale,
    timeZone: chart.options.timeZone,
    ...(title?.display && { title: title.text }),
    ...(!ticks.display && { labels: false }),
    ...(!display && { labels: false, ticks: false, domain: false, title: undefined }),
  };
}

export function viewOf(scale: Scale): View {
  const values = valuesOf(scale);
  const { discrete, extent, toOuter, toInner } = values;
  const all = scale.getTicks();
  const indices = new Map<unknown, number>();
  const ticks: unknown[] = [];
  const everyCategory =
    discrete &&
    all.length === extent.length &&
    all.every(({ value, label }, i) => value === extent[i] && label != null);
  for (const i of everyNth(all.length, everyCategory ? 1 : Math.ceil(all.length / MAX_TICKS))) {
    const value = toOuter(all[i].value);
    if (all[i].label == null || indices.has(keyOf(value))) continue;
    indices.set(keyOf(value), i);
    ticks.push(value);
  }
  const tickAt = (value: unknown): ScaleTick | undefined => all[indices.get(keyOf(value)) ?? -1];

  function position(value: unknown, index?: number, datasetIndex?: number): number {
    const inner = toInner(value, index);
    return inner === null ? NaN : toFinite(scale.getPixelForValue(inner, index, datasetIndex), NaN);
  }
  function tickPosition(value: unknown): number {
    const index = indices.get(keyOf(value));
    const pixel = index === undefined ? NaN : toFinite(scale.getPixelForTick(index), NaN);
    // Rounding error would put an end tick outside the range.
    return Math.round((isNaN(pixel) ? position(value) : pixel) * 1e9) / 1e9;
  }
  function label(value: unknown): Label {
    const inner = tickAt(value) ? null : toInner(value);
    return toLabel((inner === null ? tickAt(value)?.label : labelBetweenTicks(scale, inner)) ?? "");
  }

  const { start = 0, width, height } = scale.chart.host.site;
  const horizontal = scale.isHorizontal();
  const range: View["range"] = horizontal
    ? [start, start + width]
    : discrete
      ? [start, start + height]
      : [start + height, start];
  const domain = extent.map(toOuter);
  if ((position(domain.at(-1)) - position(domain[0])) * (range[1] - range[0]) < 0) domain.reverse();
  const byCalendar = hasCalendarLabels(scale);
  const tickCount = scale.chart.host.lastLayout?.axis.styling.options.tickCount;
  const namesInterval = byCalendar && tickCount != null && isNaN(Number(tickCount));
  const options: AxisOptions = {
    ...propsOf(scale),
    values: everyCategory || namesInterval ? undefined : ticks,
    // A date's label depends on the one before it, so the axis writes those that the class left alone.
    format: byCalendar ? undefined : label,
  };
  const logBase = discrete || isDate(domain[0]) ? undefined : logBaseOf(scale, all);
  return { values, domain, range, ticks, logBase, options, tickAt, position, tickPosition, label };
}
