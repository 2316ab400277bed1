import { hasRepeats } from "../../base/labels/checkTruth.js";
import type { Wording } from "../../base/labels/wordings.js";
import { gapsOf, largest } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { ladder, type RoundTicks } from "../../base/ticks/ladder.js";
import type { TickSource } from "../../base/ticks/source.js";
import {
  endingAt,
  everWider,
  everyNth,
  isEven,
  roundSubsets,
  strides,
  unsqueezed,
} from "../../base/ticks/thin.js";
import { commonUnit, unitNumber } from "../../base/time/intervals.js";
import { leastStride } from "./area.js";

// A choice is a set of ticks and those of them that have labels. This file has the choices for a
// row of ticks that is given, where only the labels can be thinned. Nothing here measures text.

/** Some ticks, and those of them that have labels. */
export interface TickChoice {
  ticks: TickValues;
  labelled: TickValues;
  /** The pixel of a value's label, if that is not at its tick, as with `centerPeriods`. */
  position?: ScaleInfo["position"];
  /** The least gap between labels in em, where it is not the usual one for numbers. */
  gap?: number;
  /** Whether wide labels need wider gaps. That is asked where fewer ticks would do as well. */
  spacious?: boolean;
  /** Whether the user has ruled out thinning. */
  forced?: boolean;
}

/**
 * The choices for one axis, in order of preference. Each list depends on what a wording can state.
 */
export interface TickChoices {
  /** Round values at even steps. */
  preferred(wording: Wording): Iterable<TickChoice>;
  /** What is left if none of those will do. */
  fallback(wording: Wording): Iterable<TickChoice>;
  /** The ticks that the user has fixed. */
  fixed?: TickValues;
  /** Whether the user has asked for too few ticks to cover the axis. */
  sparse?: boolean;
}

/** The choice in which every tick has a label. */
export const allLabelled = (ticks: TickValues): TickChoice => ({ ticks, labelled: ticks });

/** The ticks at some indices. */
export const pick = (ticks: TickValues, indices: number[]): TickValues => ({
  ...ticks,
  values: indices.map((i) => ticks.values[i]),
});

export const pixelsOf = ({ scale }: TickSource, { values }: TickValues): number[] =>
  values.map(scale.position);

/**
 * Keeps the ticks whose labels are true in a wording. With the format "d", that drops 0.5 and 1.5.
 */
export function stated(ticks: TickValues, wording: Wording): TickValues {
  const states = wording.states?.(ticks);
  return states ? { ...ticks, values: ticks.values.filter((_, i) => states[i]) } : ticks;
}

/**
 * Keeps one tick for each label. If the format "d" writes 1.5 and 2 alike, the label goes to 2, the
 * value that it states. Where it states none of a run of ticks, it goes to the first.
 */
export function oncePerLabel(ticks: TickValues, wording: Wording): TickValues {
  const texts = wording.states ? wording.write(ticks).map(String) : [];
  if (!hasRepeats(texts)) return stated(ticks, wording);
  const exact = wording.states?.({ ...ticks, chosen: undefined }) ?? [];
  const runs: number[][] = [];
  texts.forEach((text, i) =>
    text && text === texts[i - 1] ? runs[runs.length - 1].push(i) : runs.push([i]),
  );
  const firsts = runs.map((run) => run.find((i) => exact[i]) ?? run[0]);
  // With monthly ticks from June 2020 and the format "%Y", the first run lacks its January. The
  // others have theirs, so "2020" is dropped, which would otherwise stand at June.
  const exactOnes = firsts.filter((i) => exact[i]);
  const onlyEndsLack =
    runs.length <= ticks.values.length / 2 && exactOnes.length >= Math.max(2, runs.length - 2);
  return stated(pick(ticks, onlyEndsLack ? exactOnes : firsts), wording);
}

/** How a row of ticks may be thinned. */
export interface Thinning {
  source: TickSource;
  /** The round values, which thinning keeps if it can. */
  round: RoundTicks;
  /** The font size. No two labels can be closer than this. */
  size: number;
  thin: boolean;
  keepEnds: boolean;
  /** Whether labels need not be evenly spaced. */
  greedy?: boolean;
}

/** The ways to keep only rounder values, whose labels do not jump while the domain moves. */
function rounderSubsets(
  { source, round, size }: Thinning,
  keys: number[],
  nearly: boolean,
): Iterable<number[]> {
  const most = Math.min(keys.length, source.scale.length / (size || 1));
  return roundSubsets(keys, ladder(round, most), nearly);
}

/**
 * The index at which to start keeping every `stride`th value, so that zero would be kept if the row
 * reached it. The same values then keep their labels while the domain moves.
 */
function anchorOf({ temporal, calendar }: TickSource, keys: number[], stride: number): number {
  const unit = temporal ? commonUnit(keys.slice(0, 2), calendar) : undefined;
  // Months differ in length, so dates are counted in their unit.
  const [first, second] = keys
    .slice(0, 2)
    .map((key) => (unit ? unitNumber(unit, key, calendar) : key));
  const steps = Math.round(-first / (second - first));
  return ((steps % stride) + stride) % stride || 0;
}

/** The ways to keep every second value, every third and so on, from every `least`th. */
function* strided(
  { source, keepEnds }: Thinning,
  keys: number[],
  least: number,
): Generator<number[]> {
  const count = keys.length;
  for (const stride of strides(Math.max(2, least), count)) {
    const indices = keepEnds
      ? endingAt(everyNth(count, stride), count - 1)
      : everyNth(count, stride, anchorOf(source, keys, stride));
    if (indices.length > 1) yield indices;
  }
}

/** Whether the values are a dense row of dates that may have holes, such as trading days. */
function areCloseDates({ source, size }: Thinning, pixels: number[], areListed: boolean): boolean {
  if (!source.temporal) return false;
  return source.scale.discrete || (areListed && largest(gapsOf(pixels), Number) <= size);
}

/** The even ways to thin some ticks, the densest first. */
function* evenThinnings(
  thinning: Thinning,
  ticks: TickValues,
  keys: number[],
  least: number,
): Generator<TickValues> {
  const { source, keepEnds } = thinning;
  // All the categories of a scale are evenly spaced, and may be too many to look at.
  const pixels = source.scale.discrete && !ticks.chosen ? [] : pixelsOf(source, ticks);
  const isRegular = isEven(pixels);
  const areListed = ticks.chosen?.size === keys.length;
  // Days that are thinned to the 1st of each month may read "Feb", so their unit is found anew.
  // With `keepEnds`, the ends are still plain days.
  const subset = (indices: number[]): TickValues => ({
    ...pick(ticks, indices),
    unit: keepEnds ? ticks.unit : undefined,
  });

  const squeezed = !isRegular && unsqueezed(pixels);
  if (squeezed) yield pick(ticks, squeezed);
  // In a dense row, the first trading day of a month can stand for its 1st.
  const isDense = areCloseDates(thinning, pixels, areListed);
  const mayBeRounder = !keepEnds && (isRegular || isDense || !areListed);
  for (const indices of mayBeRounder ? rounderSubsets(thinning, keys, isDense) : [])
    yield subset(indices);
  for (const indices of isRegular ? strided(thinning, keys, least) : [])
    if (!ticks.encloses || isEven(indices)) yield subset(indices);
}

/**
 * The ways to label some ticks evenly, the densest first: all of them, those on rounder steps, and
 * every so many. `keys` are their values as numbers.
 */
export function* evenly(
  thinning: Thinning,
  ticks: TickValues,
  keys = ticks.values.map(Number),
): Generator<TickValues> {
  const { source, size, thin, greedy } = thinning;
  const least = thin ? leastStride(keys.length, source.scale.length, size) : 1;
  if (least <= 1) yield ticks;
  if (thin && !greedy) yield* evenThinnings(thinning, ticks, keys, least);
}

/** The ways to label some ticks by distance alone, the densest first. The steps may be uneven. */
export function* byPixel(
  { source, size, thin }: Thinning,
  ticks: TickValues,
): Generator<TickValues> {
  if (!thin) return;
  for (const indices of everWider(pixelsOf(source, ticks), size)) yield pick(ticks, indices);
  // The ways above all keep an end, whose label may be the one that does not fit.
  if (ticks.values.length > 2) yield pick(ticks, [ticks.values.length >> 1]);
}

/** The choices for ticks that the user has fixed: they all stay, and only their labels thin. */
export function fixedChoices(
  thinning: Thinning,
  ticks: TickValues,
  labelable = ticks,
  position?: TickChoice["position"],
): TickChoices {
  function* choices(subsets: typeof byPixel, wording: Wording): Generator<TickChoice> {
    for (const labelled of subsets(thinning, oncePerLabel(labelable, wording)))
      yield { ticks, labelled, position, forced: !thinning.thin };
  }
  return {
    preferred: (wording) => choices(evenly, wording),
    fallback: (wording) => choices(byPixel, wording),
    fixed: ticks,
  };
}
