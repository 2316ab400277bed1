import { hasDigit, type Writing } from "../../labels/label.js";
import type { Wording } from "../../labels/wordings.js";
import type { Tick } from "../../marks/tick.js";
import type { TickValues } from "../../scales/extension.js";
import { roundTicksOf } from "../../ticks/round.js";
import { rulesOf, widestGapOf, type LabelArea } from "./area.js";
import { valueCandidates, type Fitted, type Shape, type ValueCandidate } from "./candidates.js";
import { checkRounding } from "./checkRounding.js";
import { pixelsOf, type TickChoices } from "./choices.js";
import { refined } from "./coarse.js";
import { choose, type Rules } from "./judge.js";
import { readableCount } from "./spacing.js";
import { tickChoices, type TickHints } from "./tickChoices.js";
import { wordingsOn, writeTicks } from "./writeLabels.js";

declare const process: { env: { NODE_ENV?: string } };

/** The shape of a continuous axis, which may narrow what is on offer. */
export interface ContinuousShape<Placed> extends Shape<Placed>, TickHints {
  wordings?(usual: Wording[]): Wording[];
  choices?(usual: TickChoices): TickChoices;
}

/** The values that minor ticks divide: those on the step, or all if the user chose them all. */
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
  writing: Writing,
  choices: TickChoices,
  wording: Wording,
  count: number,
): TickValues {
  const [first] = choices.preferred(wording);
  return first?.ticks ?? choices.fixed ?? roundTicksOf(writing)(count);
}

/** A candidate's own ticks, if each tick has its label at its place. That spares writing them again. */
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
  // A frame tries other ticks if the format cannot state these.
  const finer = !enough && !shape.step && refined(writing, choices.fixed, labels.length);
  if (finer) return chooseTicks(area, finer, shape);
  if (process.env.NODE_ENV !== "production") checkRounding(writing, choice);

  const values =
    choice?.ticks ??
    withoutLabels(
      writing,
      choices,
      wording,
      readableCount(scale.length, shape.spacing, rules.size),
    );
  const ticks = labelledTicks(chosen) ?? writeTicks(scale, values, wording);
  return Object.assign({}, chosen, {
    ticks,
    majors: onStep(values),
    enough,
    uneven: chosen.fallback,
  });
}
