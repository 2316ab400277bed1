import { ticks as linearTicks } from "d3-array";
import { warnOnce } from "../../base/errors.js";
import { hasDigit, type Formatter, type Writing } from "../../base/labels/label.js";
import { hasRepeats, probe } from "../../base/labels/truth.js";
import { ROOMY, withMoreDigits, wordingsOf } from "../../base/labels/wordings.js";
import type { TickValues } from "../../base/scales/extension.js";
import { isCountable, toValue } from "../../base/scales/read.js";
import { roundest, roundTicksOf } from "../../base/ticks/round.js";
import type { TickSource } from "../../base/ticks/source.js";
import { oncePerLabel } from "./choices.js";

// Ticks for a format that is coarser than the round ones: it says where its own labels belong.

/** How many values are sampled to find the words of a format. */
const SAMPLES = 100;
/** With up to this many changes of label, the period that the axis opens in may be named too. */
const FEW_CHANGES = 3;
/** It is named in any case if this share of it is on the axis. */
const NEARLY_WHOLE = 0.95;

/** One value for each word, if a format writes ranges of numbers as words, such as Low and High. */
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

/** The instants at which a date format's label changes, as one of fiscal years or of another zone does between the calendar's ticks. */
export function whereLabelsChange(
  { scale }: TickSource,
  write: Formatter,
  round: TickValues,
): TickValues[] {
  const textAt = (instant: number): unknown => probe(write, toValue(scale, instant), 0);
  const posts = [scale.min, ...round.values.map(Number).sort((a, b) => a - b), scale.max];
  const changes = posts.flatMap((post, i) =>
    i && textAt(post) !== textAt(posts[i - 1]) ? changeBetween(textAt, posts[i - 1], post) : [],
  );
  const values = changes.map((instant) => toValue(scale, instant));
  const opening = toValue(scale, scale.min);
  const withOpening = { values: [opening, ...values], chosen: new Set([opening]) };
  const opensWhole = changes[0] - scale.min >= NEARLY_WHOLE * (changes[1] - changes[0]);
  if (opensWhole) return [withOpening, { values }];
  return changes.length > FEW_CHANGES ? [{ values }] : [{ values }, withOpening];
}

/** How many round values a format is tried on. */
const TRIAL_COUNT = 20;

function isTooCoarse(writing: Writing, fixed: TickValues | undefined): boolean {
  const ticks = fixed ?? roundTicksOf(writing)(TRIAL_COUNT);
  return (
    oncePerLabel(ticks, wordingsOf(writing, ROOMY)[0]).values.length <
    Math.min(2, ticks.values.length)
  );
}

/** If the user's format is why an axis has only `count` labels, says so, and gives it with more digits if that helps. */
export function refined(
  writing: Writing,
  fixed: TickValues | undefined,
  count: number,
): Writing | undefined {
  if (writing.format == null || !isTooCoarse(writing, fixed)) return undefined;
  warnOnce(
    "A `format` is too coarse for its domain: it can state fewer than two values there. Give it more digits, or leave it out.",
  );
  // Whole numbers were asked for by name, so one of them is better than fractions.
  const keepsWhole =
    count > 0 && typeof writing.format === "string" && writing.format.endsWith("d");
  const finer = keepsWhole ? undefined : withMoreDigits(writing);
  return finer && !isTooCoarse(finer, fixed) ? finer : undefined;
}
