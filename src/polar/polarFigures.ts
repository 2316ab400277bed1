import type { Wording } from "../labels/wordings.js";
import { pixelsOf, type TickPlan } from "../layout/fit/choices.js";
import { refined } from "../layout/fit/coarse.js";
import { onStep, wordingsOn, type Fitted } from "../layout/fit/continuous.js";
import {
  figureCandidates,
  writeTicks,
  type Figured,
  type FigureRow,
} from "../layout/fit/figures.js";
import { choose, WIDE_GAP, type Candidate, type Rules } from "../layout/fit/judge.js";
import { planTicks } from "../layout/fit/planTicks.js";
import { rulesOf, widestGapOf } from "../layout/fit/stage.js";
import type { TickValues } from "../scales/extension.js";
import type { ScaleInfo } from "../scales/read.js";
import type { RoundTicks } from "../ticks/round.js";
import type { Unrolled } from "./unrolled.js";

/** What differs between the numbers or dates round a rim and those along a spoke. */
export interface FigureShape<Placed extends Candidate> {
  /** The distance between ticks that reads well, in em. */
  spacing: number;
  round?: RoundTicks;
  /** The ticks that the domain was widened to. */
  step?: TickValues;
  wordings(usual: Wording[]): Wording[];
  plan(usual: TickPlan): TickPlan;
  rules(usual: Rules, stops: number[] | undefined): Rules;
  /** The ways to put a candidate's labels in their places. */
  place(candidate: Figured, rules: Rules): Iterable<Figured & Placed>;
}

/** A row that sets nothing: where a label goes depends on all the others. */
export const unplacedRow = (position: ScaleInfo["position"], gap: number): FigureRow => ({
  position,
  set: () => [],
  isWithinEnds: () => true,
  gap: () => gap,
});

/** Chooses and labels the ticks of a continuous polar axis. */
export function chooseFigures<Placed extends Candidate>(
  axis: Unrolled,
  shape: FigureShape<Placed>,
): Pick<Fitted, "ticks" | "majors" | "labels"> & Partial<Placed> {
  const { scale, writing, fit, typesetter, styling } = axis;
  const { spacing, round, step } = shape;
  const { size } = typesetter.face;
  const wordings = shape.wordings(wordingsOn(axis, writing));
  const request = { writing, options: styling.options, fit, size, spacing, round, step };
  const usual = planTicks(request, wordings[0]);
  const { fixed, position, sparse } = usual;
  const stops = fixed && pixelsOf(writing, fixed);
  const rules = shape.rules(
    rulesOf(axis, stops?.length ?? Infinity, () => []),
    stops,
  );
  if (stops) rules.widestGap = Math.max(rules.widestGap, widestGapOf(scale, stops));
  if (sparse) rules.widestGap = Infinity;
  const plan = shape.plan(usual);

  function* candidates(): Generator<Figured & Placed> {
    for (const candidate of figureCandidates(unplacedRow(position, WIDE_GAP), plan, wordings))
      if (candidate.truthful) yield* shape.place(candidate, rules);
  }

  const chosen = choose(candidates(), rules);
  const { length } = chosen.labels;
  const finer = length < rules.fewest && !step && refined(writing, fixed, length);
  if (finer) return chooseFigures({ ...axis, writing: finer }, shape);
  // Where no label has room, ticks and grid lines are still of use.
  const [unlabelled] = chosen.choice ? [chosen.choice] : plan.regular(wordings[0]);
  const ticks = unlabelled?.ticks ?? fixed ?? { values: [] };
  return {
    ...chosen,
    ticks: writeTicks(scale, ticks, chosen.wording ?? wordings[0]),
    majors: onStep(ticks),
  };
}
