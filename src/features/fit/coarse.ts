import { ticks as linearTicks } from "d3-array";
import { warnOnce } from "../../base/errors.js";
import { hasRepeats, probe } from "../../base/labels/checkTruth.js";
import { hasDigit, type Formatter, type Writing } from "../../base/labels/label.js";
import { ROOMY, withMoreDigits, wordingsOf } from "../../base/labels/wordings.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isCountable, toValue } from "../../base/scales/read.js";
import { roundTicksOf } from "../../base/ticks/ladder.js";
import { roundest } from "../../base/ticks/round.js";
import type { TickSource } from "../../base/ticks/source.js";
import { oncePerLabel } from "./choices.js";

// Handles a `format` that is coarser than the round ticks, so that several of them read alike. The
// ticks then go where its labels belong, or the format is given more digits.

/** How many values are sampled to find the words of a format. */
const SAMPLES = 100;
/** If a date's label changes at most this often, the start of the axis may get a label too. */
const FEW_CHANGES = 3;
/** The start of the axis is labelled by preference if this share of its period is shown. */
const NEARLY_WHOLE = 0.95;

/**
 * For a format that writes ranges of numbers as words, such as "Low" and "High": one tick for each
 * word, at the roundest value in its range.
 */
export function oneForEachWord(
  { scale }: TickSource,
  write: Formatter,
  round: TickValues,
): TickValues | undefined {
  const words = round.values.map((value, i) => probe(write, value, i) ?? "");
  if (!isCountable(scale) || words.some(hasDigit) || !hasRepeats(words)) return undefined;
  const runs: { word?: string; values: number[] }[] = [];
  for (const value of new Set(
    [scale.min, ...linearTicks(scale.min, scale.max, SAMPLES), ...(round.values as number[])].sort(
      (a, b) => a - b,
    ),
  )) {
    const [word, run] = [probe(write, value, 0), runs.at(-1)];
    if (run && run.word === word) run.values.push(value);
    else runs.push({ word, values: [value] });
  }
  const values = runs
    .filter(({ word }) => word)
    .map(({ values: run }) => {
      const middle = (run[0] + run[run.length - 1]) / 2;
      return roundest(run, (value) => Math.abs(value - middle));
    });
  return values.length > 1 ? { values, chosen: new Set(values) } : undefined;
}

/** The first instant after `from` that is written as `to` is. */
function changeBetween(textAt: (instant: number) => unknown, from: number, to: number): number {
  const text = textAt(to);
  let [before, after] = [from, to];
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (textAt(middle) === text) after = middle;
    else before = middle;
  }
  return after;
}

/**
 * Ticks at the instants where a date format's label changes. A format for fiscal years may change
 * on 6 April, where no round step has a tick. The sets differ in whether the start of the axis is
 * labelled too, and the better comes first.
 */
export function whereLabelsChange(
  { scale }: TickSource,
  write: Formatter,
  round: TickValues,
): TickValues[] {
  const textAt = (instant: number): unknown => probe(write, toValue(scale, instant), 0);
  const samples = [scale.min, ...round.values.map(Number).sort((a, b) => a - b), scale.max];
  const changes = samples.flatMap((post, i) =>
    i && textAt(post) !== textAt(samples[i - 1]) ? changeBetween(textAt, samples[i - 1], post) : [],
  );
  const values = changes.map((instant) => toValue(scale, instant));
  const opening = toValue(scale, scale.min);
  const withOpening = { values: [opening, ...values], chosen: new Set([opening]) };
  const opensWhole = changes[0] - scale.min >= NEARLY_WHOLE * (changes[1] - changes[0]);
  if (opensWhole) return [withOpening, { values }];
  return changes.length > FEW_CHANGES ? [{ values }] : [{ values }, withOpening];
}

/** A format is tried on at most this many round values. */
const TRIAL_COUNT = 30;

/** Whether a format can label fewer than two ticks, as ".0%" on [0.501, 0.504]. */
function isTooCoarse(writing: Writing, fixed: TickValues | undefined): boolean {
  const ticks = fixed ?? roundTicksOf(writing)(TRIAL_COUNT);
  return (
    oncePerLabel(ticks, wordingsOf(writing, ROOMY)[0]).values.length <
    Math.min(2, ticks.values.length)
  );
}

/**
 * For an axis that is left with only `count` labels. If its format is to blame, this warns, and
 * returns the format with more digits if that helps.
 */
export function finerFormat(
  writing: Writing,
  fixed: TickValues | undefined,
  count: number,
): Writing | undefined {
  if (writing.format == null || !isTooCoarse(writing, fixed)) return undefined;
  warnOnce(
    "A `format` is too coarse for its domain: it can state fewer than two values there. Give it more digits, or leave it out.",
  );
  // The format "d" asks for whole numbers, so a single one of them is better than fractions.
  const keepsWhole =
    count > 0 && typeof writing.format === "string" && writing.format.endsWith("d");
  const finer = keepsWhole ? undefined : withMoreDigits(writing);
  return finer && !isTooCoarse(finer, fixed) ? finer : undefined;
}
