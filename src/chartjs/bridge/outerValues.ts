import { range } from "d3-array";
import { isDate } from "../../shared/objects.js";
import type { Scale } from "../base/Scale.js";
import { CategoryScale } from "../builtins/CategoryScale.js";
import { TimeScale } from "../builtins/TimeScale.js";
import { withoutDate } from "../data/datasets.js";

/** Translates between a class's values, which are numbers, and those of the d3 scale: numbers, dates or categories. */
export interface Values {
  discrete: boolean;
  /** The class's values at the ends of the scale, or for every category, from `min` to `max`. */
  extent: number[];
  toOuter(inner: number): unknown;
  /** Gives null for a gap, or for what the class does not know. */
  toInner(outer: unknown, index?: number): number | null;
}

/** Equal dates are one key. */
export const keyOf = (value: unknown): unknown => (isDate(value) ? +value : value);

function parsed(scale: Scale, outer: unknown, index?: number): number | null {
  const value = withoutDate(
    scale,
    outer == null || typeof outer === "number" ? outer : scale.parse(outer, index),
  );
  // The base `parse` leaves text alone, and a class may well place words itself.
  if (typeof value === "string") {
    if (!value.trim()) return null;
    return isNaN(+value) ? (value as unknown as number) : +value;
  }
  return value == null || Number.isNaN(value) ? null : (value as number);
}

/** An update reads one instance's labels several times, and there may be many. */
const labelIndices = new WeakMap<object, Map<unknown, number>>();

function categories(scale: Scale): Values {
  const labels = scale.getLabels();
  const indices = labelIndices.get(labels) ?? new Map(labels.map((label, i) => [keyOf(label), i]));
  labelIndices.set(labels, indices);
  // Labels that repeat cannot tell their categories apart, so their indices stand in.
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

export function valuesOf(scale: Scale): Values {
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
