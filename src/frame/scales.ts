import type { AxisLayout } from "../axis/layout.js";
import { layoutWith } from "../axis/layoutAxis.js";
import { AxisError, lookUp } from "../base/errors.js";
import type { LocaleSetting } from "../base/formats/locale.js";
import { largest, smallest } from "../base/numbers.js";
import { findScale, isDiscrete, isScale, isStepped, readScale } from "../base/scales/read.js";
import { noteCopy } from "../base/scales/snapshot.js";
import type { AnyScale } from "../base/scales/types.js";
import { isHorizontal, type Orient } from "../base/sides.js";
import { insetAlong } from "./inset.js";
import type { GivenScales } from "./options.js";
import { propsFor, type Pass, type SidedAxis } from "./roomForAxis.js";
import { hasRows } from "./rows.js";

// Gives the scales of a frame their ranges. It works on copies, and never changes a user's scale.

/** Spans that differ by less than this share are the same but for rounding. */
const SAME_SPAN = 1e-6;

/** A copy that keeps any `ticks`, `tickFormat` or `bins` that the user has put on the scale. */
export function copyScale(given: unknown, name: string): AnyScale {
  const scale = findScale(given, undefined, `scales.${name}`);
  if (!scale.copy)
    throw new AxisError(
      `scales.${name}`,
      scale,
      "Give it a `copy` method: the frame sets the range of a copy.",
    );
  const copy = scale.copy();
  // A method that `copy` has built anew reads the copy's domain, and must stay. Any other was put
  // on the scale afterwards, which `copy` knows nothing of.
  for (const method of ["ticks", "tickFormat"] as const)
    if (`${copy[method]}` !== `${scale[method]}`) Object.assign(copy, { [method]: scale[method] });
  if (copy.bins !== scale.bins) copy.bins = scale.bins;
  if (scale.plotInset) copy.plotInset = scale.plotInset;
  noteCopy(copy, scale);
  return copy;
}

/** How many values the range of a scale has. */
function stopCount(scale: AnyScale): number {
  if (scale.bandwidth) return 2;
  return isStepped(scale) ? scale.range().length : Math.max(2, scale.domain().length);
}

/**
 * Where each stop of a piecewise range lies along the axis, from 0 to 1. A range of [0, 100, 400]
 * keeps its proportions, as [0, 0.25, 1]. Without such a range, the stops are spread evenly.
 */
function sharesOf(original: AnyScale, stops: number): number[] {
  const given = original.range().map(Number);
  const [least, most] = [smallest(given, Number), largest(given, Number, -Infinity)];
  // A range that only falls was written for a vertical axis. Categories may stand in any order.
  const falls = given.every((pixel, i) => !i || pixel <= given[i - 1]);
  const [from, to] = falls ? [most, least] : [least, most];
  const shares = given.map((pixel) => (pixel - from) / (to - from));
  const isUsable = given.length === stops && shares.every((share) => share >= 0 && share <= 1);
  return isUsable ? shares : Array.from({ length: stops }, (_, i) => i / (stops - 1 || 1));
}

/**
 * Sets the range of `copy`. A horizontal scale runs left to right. A vertical one runs upward,
 * unless it has categories, which are read from the top. It keeps the given pixels clear at its
 * start and at its end.
 */
export function setRange(
  copy: AnyScale,
  original: AnyScale,
  horizontal: boolean,
  length: number,
  [before, after] = [0, 0] as number[],
): void {
  const rises = horizontal || hasRows(copy);
  const [start, end] = rises ? [before, length - after] : [length - before, after];
  if (before || after) copy.plotInset = rises ? [before, after] : [after, before];
  else delete copy.plotInset;
  const pixelAt = (share: number): number => start + (end - start) * share;
  const stops = stopCount(copy);
  // A sequential quantile scale has a range to read, but none to set.
  if (copy.quantiles && copy.interpolator) copy.interpolator(pixelAt);
  else copy.range(stops === 2 ? [start, end] : sharesOf(original, stops).map(pixelAt));
}

/**
 * Whether the change is a pan: each continuous scale has the same span, and has moved by less than
 * that span.
 */
export function isPan(before: Record<string, AnyScale>, after: GivenScales): boolean {
  let moved = false;
  for (const name in before) {
    const scale = after[name];
    if (!isScale(scale)) return false;
    if (isDiscrete(scale)) continue;
    const [from, to] = [before[name], scale].map(readScale);
    const span = from.max - from.min;
    if (!(
      Math.abs(to.max - to.min - span) < SAME_SPAN * span && Math.abs(to.min - from.min) < span
    ))
      return false;
    moved ||= from.min !== to.min;
  }
  return moved;
}

/** What a Chart.js scale class is told of its place in a frame. Pixels are in plot coordinates. */
export interface ScaleSite {
  /** The scale's name in the frame. */
  id: string;
  orient: Orient;
  /** The plot's size. */
  width: number;
  height: number;
  margin: Record<Orient, number>;
  /** The most pixels across that the axis may take. */
  maxThickness: number;
  data: unknown;
  locale: LocaleSetting | undefined;
  timeZone: string | undefined;
  /** The layout that the frame's axis would have on `scale`. */
  layout(scale: AnyScale): AxisLayout;
}

export function siteOf(pass: Pass, axis: SidedAxis): ScaleSite {
  const { setup, width, height, margin, limits } = pass;
  const { data, locale, timeZone } = setup.input;
  return {
    id: axis.entry.scale,
    orient: axis.orient,
    width,
    height,
    margin,
    maxThickness: limits.room[axis.orient],
    data,
    locale,
    timeZone,
    layout: (scale) => layoutWith(propsFor(pass, axis, scale), setup.environment),
  };
}

/**
 * Filled in when a scale class is registered, so that an app without one ships none of that code.
 */
export const scaleClasses: { create?(config: object, pass: Pass, axis: SidedAxis): AnyScale } = {};

/** A config's scale, from the class that is registered for it. */
function classScale(pass: Pass, axis: SidedAxis, config: object): AnyScale {
  if (!scaleClasses.create) {
    throw new AxisError(
      `scales.${axis.entry.scale}`,
      config,
      "Pass a d3 scale, or first call `register`: with no arguments for the built-in classes.",
    );
  }
  return scaleClasses.create(config, pass, axis);
}

/** The scale that an axis names, with the range that it has along that axis. */
export function scaleAlong(pass: Pass, axis: SidedAxis): AnyScale {
  const { input, copies } = pass.setup;
  const name = axis.entry.scale;
  const given = lookUp(input.scales, name, "scale", "name from `scales`") as AnyScale;
  if (typeof given === "object" && given) return classScale(pass, axis, given);
  const horizontal = isHorizontal(axis.orient);
  const key = `${horizontal} ${name}`;
  // A domain that is widened must start from the original each time.
  const isWidened = input.axes.some(
    (entry) => entry.scale === name && (entry.nice || entry.alignTo != null),
  );
  const copy = (!isWidened && copies.get(key)) || copyScale(given, name);
  copies.set(key, copy);
  const length = horizontal ? pass.width : pass.height;
  setRange(copy, given, horizontal, length, insetAlong(pass, axis));
  return copy;
}

/**
 * Gives each position scale its range. The copies replace the user's scales in the pass, and are
 * returned by name.
 */
export function positionScales(pass: Pass): Record<string, AnyScale> {
  const { setup } = pass;
  const ranged: Record<string, AnyScale> = {};
  for (const [name, { orient, axes }] of setup.model.scales) {
    // A scale with no axis gets its range as if it had one on that side.
    const axis = axes.find((each) => each.orient === orient) ?? {
      entry: { scale: name, orient },
      orient,
      index: -1,
      kind: "plain",
    };
    pass.scales[name] = ranged[name] = scaleAlong(pass, axis);
  }
  return ranged;
}
