import { hasRepeats } from "../../base/labels/truth.js";
import type { Wording } from "../../base/labels/wordings.js";
import { gapsOf, largest } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { tickLadder, type RoundTicks } from "../../base/ticks/round.js";
import type { TickSource } from "../../base/ticks/source.js";
import {
  endingAt,
  everWider,
  everyNth,
  isEven,
  landmarks,
  strides,
  unsqueezed,
} from "../../base/ticks/thin.js";
import { commonUnit, unitNumber } from "../../base/time/intervals.js";
import { leastStride } from "./area.js";

// Which ticks there could be, and which of them could have labels. Nothing here measures text.

/** Some ticks, and those of them that have labels. */
export interface TickChoice {
  ticks: TickValues;
  labelled: TickValues;
  /** The pixel of a value's label, where that is not its tick's. */
  position?: ScaleInfo["position"];
  /** The least gap between labels in em, where it is not the usual one for numbers. */
  gap?: number;
  /** Whether long labels need a gap in proportion, since sparser ticks would do as well. */
  spacious?: boolean;
  /** Whether the user has ruled out thinning. */
  forced?: boolean;
}

/** The choices for one axis, in order of preference. Each list depends on what a wording can state. */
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

export const all = (ticks: TickValues): TickChoice => ({ ticks, labelled: ticks });

export const pick = (ticks: TickValues, indices: number[]): TickValues => ({
  ...ticks,
  values: indices.map((i) => ticks.values[i]),
});

export const pixelsOf = ({ scale }: TickSource, { values }: TickValues): number[] =>
  values.map(scale.position);

/** The values that a wording states. */
export function stated(ticks: TickValues, wording: Wording): TickValues {
  const states = wording.states?.(ticks);
  return states ? { ...ticks, values: ticks.values.filter((_, i) => states[i]) } : ticks;
}

/**
 * The values that are worth a label. Of a run that shares one, it goes to the value that it
 * states, or else to the first.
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
  // Where ticks are finer than the format throughout, a run at either end is cut short, and may lack the value that its label states.
  const exactOnes = firsts.filter((i) => exact[i]);
  const onlyEndsLack =
    runs.length <= ticks.values.length / 2 && exactOnes.length >= Math.max(2, runs.length - 2);
  return stated(pick(ticks, onlyEndsLack ? exactOnes : firsts), wording);
}

/** How a row of ticks may be thinned. */
export interface Thinning {
  source: TickSource;
  /** The values that are best kept. */
  round: RoundTicks;
  /** The font size, which is the least pitch of labels. */
  size: number;
  thin: boolean;
  keepEnds: boolean;
  /** Whether labels need not be evenly spaced. */
  greedy?: boolean;
}

/** The indices of values that stand on rounder steps, which stay with their values in a pan. */
function rounderSubsets(
  { source, round, size }: Thinning,
  keys: number[],
  nearly: boolean,
): Iterable<number[]> {
  const most = Math.min(keys.length, source.scale.length / (size || 1));
  return landmarks(keys, tickLadder(round, most), nearly);
}

/** The index that a stride keeps in step with: that of zero, counted on from beyond the ends if need be. */
function anchorOf({ temporal, calendar }: TickSource, keys: number[], stride: number): number {
  const unit = temporal ? commonUnit(keys.slice(0, 2), calendar) : undefined;
  // Months differ in length, so dates are counted in their unit.
  const [first, second] = keys
    .slice(0, 2)
    .map((key) => (unit ? unitNumber(unit, key, calendar) : key));
  const steps = Math.round(-first / (second - first));
  return ((steps % stride) + stride) % stride || 0;
}

/** Every second, third or further index, from the `least` stride on. */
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

/** Whether the values are dates that stand close, such as trading days. */
function areCloseDates({ source, size }: Thinning, pixels: number[], areUsers: boolean): boolean {
  if (!source.temporal) return false;
  return source.scale.discrete || (areUsers && largest(gapsOf(pixels), Number) <= size);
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
  const areUsers = ticks.chosen?.size === keys.length;
  // Dates on a rounder step may be written in its larger unit, unless the ends stand among them.
  const subset = (indices: number[]): TickValues => ({
    ...pick(ticks, indices),
    unit: keepEnds ? ticks.unit : undefined,
  });

  const squeezed = !isRegular && unsqueezed(pixels);
  if (squeezed) yield pick(ticks, squeezed);
  // Among such dates, the first of a month is as good as its start.
  const isDense = areCloseDates(thinning, pixels, areUsers);
  const mayBeRounder = !keepEnds && (isRegular || isDense || !areUsers);
  for (const indices of mayBeRounder ? rounderSubsets(thinning, keys, isDense) : [])
    yield subset(indices);
  for (const indices of isRegular ? strided(thinning, keys, least) : [])
    if (!ticks.encloses || isEven(indices)) yield subset(indices);
}

/** Even choices among some ticks, the densest first: all, those on rounder steps, and every so many. */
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

/** Choices among some ticks by their pixels alone, the densest first. */
export function* byPixel(
  { source, size, thin }: Thinning,
  ticks: TickValues,
): Generator<TickValues> {
  if (!thin) return;
  for (const indices of everWider(pixelsOf(source, ticks), size)) yield pick(ticks, indices);
  // An end may be all that does not fit.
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
