import type { Wording } from "../../labels/wordings.js";
import type { TickValues } from "../../scales/extension.js";
import { gapsOf, largest } from "../../shared/numbers.js";
import { tickLadder, type RoundTicks } from "../../ticks/round.js";
import type { TickSource } from "../../ticks/source.js";
import {
  endingAt,
  everWider,
  everyNth,
  isEven,
  landmarks,
  strides,
  unsqueezed,
} from "../../ticks/thin.js";
import { commonUnit, unitNumber } from "../../time/intervals.js";
import { oncePerLabel, pick, pixelsOf, type TickChoice, type TickChoices } from "./choices.js";
import { leastStride } from "./spacing.js";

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
