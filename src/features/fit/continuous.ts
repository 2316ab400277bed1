import type { Tick } from "../../axis/marks/mark.js";
import { warnOnce } from "../../base/errors.js";
import { significand } from "../../base/formats/number.js";
import { probe } from "../../base/labels/checkTruth.js";
import { hasDigit, type Formatter, type Writing } from "../../base/labels/label.js";
import type { Wording } from "../../base/labels/wordings.js";
import type { TickValues } from "../../base/scales/extension.js";
import { roundTicksOf } from "../../base/ticks/ladder.js";
import { rulesOf, widestGapOf, type LabelArea } from "./area.js";
import {
  valueCandidates,
  wordingsOn,
  writeTicks,
  type Fitted,
  type Shape,
  type ValueCandidate,
} from "./candidates.js";
import { pixelsOf, type TickChoice, type TickChoices } from "./choices.js";
import { finerFormat } from "./coarse.js";
import { mostLabels } from "./density.js";
import { choose, type Rules } from "./judge.js";
import { tickChoices, type TickHints } from "./tickChoices.js";

declare const process: { env: { NODE_ENV?: string } };

// Fits an axis of numbers or dates: it gathers the wordings and the choices of ticks, and has the
// judge pick among them.

/** The shape of a continuous axis. It may also restrict the wordings and the choices of ticks. */
export interface ContinuousShape<Placed> extends Shape<Placed>, TickHints {
  wordings?(usual: Wording[]): Wording[];
  choices?(usual: TickChoices): TickChoices;
}

/**
 * The ticks that minor ticks divide. Ends that `keepEnds` added off the step are not among them.
 */
const onStep = ({ values, chosen }: TickValues): unknown[] =>
  chosen && chosen.size < values.length ? values.filter((value) => !chosen.has(value)) : values;

function rulesFor(
  area: LabelArea,
  writing: Writing,
  shape: Shape<unknown>,
  { fixed, sparse }: TickChoices,
): Rules {
  const stops = fixed && pixelsOf(writing, fixed);
  const mayCut = (text: string): boolean => !writing.temporal && !hasDigit(text);
  const rules = rulesOf(area, stops?.length ?? Infinity, () => [], mayCut);
  if (stops) rules.widestGap = widestGapOf(area.scale, stops);
  if (sparse) rules.widestGap = Infinity;
  return shape.rules?.(rules, stops) ?? rules;
}

/** Where no label has room, ticks and grid lines are still of use. */
function withoutLabels(
  area: LabelArea,
  writing: Writing,
  choices: TickChoices,
  wording: Wording,
): TickValues {
  const [first] = choices.preferred(wording);
  return first?.ticks ?? choices.fixed ?? roundTicksOf(writing)(mostLabels(area, writing));
}

/** The ticks that a candidate has already written, if they are all the ticks of the axis. */
const labelledTicks = ({ choice, ticks }: Partial<ValueCandidate>): Tick[] | undefined =>
  choice?.ticks === choice?.labelled && !choice?.position ? ticks : undefined;

/** Chooses and labels the ticks of a continuous axis of any shape. */
export function chooseTicks<Placed>(
  area: LabelArea,
  writing: Writing,
  shape: ContinuousShape<Placed>,
): Fitted & Partial<Placed> {
  const { scale } = area;
  const usualWordings = wordingsOn(area, writing);
  const wordings = shape.wordings?.(usualWordings) ?? usualWordings;
  const usualChoices = tickChoices(area, writing, shape, wordings[0]);
  const choices = shape.choices?.(usualChoices) ?? usualChoices;
  const rules = rulesFor(area, writing, shape, choices);

  const chosen = choose(valueCandidates(scale, choices, wordings, shape, rules), rules);
  const { labels, choice, wording = wordings[0] } = chosen;
  const enough = labels.length >= rules.fewest;
  // If `nice` chose these ticks, it is left to try others before the format is changed.
  const finer = !enough && !shape.step && finerFormat(writing, choices.fixed, labels.length);
  if (finer) return chooseTicks(area, finer, shape);
  if (process.env.NODE_ENV !== "production") checkRounding(writing, choice);

  const values = choice?.ticks ?? withoutLabels(area, writing, choices, wording);
  const ticks = labelledTicks(chosen) ?? writeTicks(scale, values, wording);
  return Object.assign({}, chosen, {
    ticks,
    majors: onStep(values),
    enough,
    uneven: chosen.fallback,
  });
}

// The rest warns, in development only, of a format whose labels are not at their ticks.

/** A label may stand this share of the axis from the value that it names. */
const SLACK = 0.02;
/**
 * The search for values that are written alike goes this many `SLACK`s each way, in so many `steps`
 * for each.
 */
const SEARCH = { slacks: 25, steps: 4 };

/** Whether the first number in a label has the value's own digits, as "1.5k" has those of 1500. */
const spells = (label: string, value: number): boolean =>
  /[1-9][\d.,]*/.exec(label)?.[0].replace(/\D/g, "").replace(/0+$/, "") === significand(value)[0];

/**
 * Whether a format writes a value as some other value that is visibly far from it. A true label's
 * value is in the middle of all those that are written alike, or at their end if the format rounds
 * down. A format that rounds to multiples of π/2 writes 2 as "1π/2", and 2 is at neither.
 */
function isOffItsLabel(
  { scale }: Writing,
  write: Formatter,
  value: number,
  index: number,
): boolean {
  const label = probe(write, value, index) ?? "";
  if (!/\d/.test(label) || !value || spells(label, value)) return false;
  const step = (SLACK * (scale.max - scale.min)) / SEARCH.steps;
  const most = SEARCH.slacks * SEARCH.steps;
  const [below, above] = [-step, step].map((move) => {
    let steps = 0;
    while (steps < most && probe(write, value + (steps + 1) * move, index) === label) steps++;
    return steps;
  });
  const isInside = Math.min(below, above) > 0 && Math.max(below, above) < most;
  return isInside && Math.abs(above - below) / 2 > SEARCH.steps;
}

/**
 * Warns of a `format` that rounds to steps of its own, which round ticks do not fall on. For
 * development only.
 */
function checkRounding(writing: Writing, choice: TickChoice | undefined): void {
  const { values = [], chosen } = choice?.labelled ?? {};
  const { format, temporal, scale } = writing;
  if (typeof format !== "function" || "onAxis" in format || temporal || scale.type !== "linear")
    return;
  const isOff = (value: unknown, i: number): boolean =>
    !chosen?.has(value) && isOffItsLabel(writing, format as Formatter, value as number, i);
  if (values.some(isOff))
    warnOnce(
      "`format` rounds to steps of its own, so a label names a value that is not at its tick. Give that step as `tickStep`, or for multiples of π use formatPi().",
    );
}
