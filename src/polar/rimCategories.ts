import { isFigure, toText } from "../labels/label.js";
import type { Wording } from "../labels/wordings.js";
import { all, evenly, pick, pixelsOf, type TickPlan } from "../layout/fit/choices.js";
import { wordingsOn } from "../layout/fit/continuous.js";
import { figureCandidates, writeTicks } from "../layout/fit/figures.js";
import { choose, NAME_GAP, type Rules } from "../layout/fit/judge.js";
import { orderOf } from "../layout/fit/order.js";
import { draftOutside } from "../layout/fit/place.js";
import { rulesOf, widestGapOf } from "../layout/fit/stage.js";
import { linesOf } from "../marks/draft.js";
import type { Tick } from "../marks/tick.js";
import type { TickValues } from "../scales/extension.js";
import { givenValues, halved } from "../ticks/given.js";
import { everyNth } from "../ticks/thin.js";
import { dialTicks } from "./dialTicks.js";
import { nameRings, rimSubsets, type LabelledRing } from "./nameRings.js";
import { unplacedRow } from "./polarFigures.js";
import { roundTheRim, type Rim } from "./rim.js";
import { figuresOnRim, type RimLabelling } from "./rimFigures.js";

/** Up to this many categories, a shortened label is kept distinct from all the hidden ones too. */
const MOST_RIVALS = 100_000;
/** A `tickCount` may be exceeded by this factor to reach a round step. */
const COUNT_SURPLUS = 1.3;

/** The categories that may have ticks. */
export function rimValues({ scale, writing, styling }: Rim): TickValues {
  const { values, tickCount } = styling.options;
  if (!values) return { values: scale.domain };
  const given = halved(givenValues(writing, values), Number(tickCount));
  return { values: given, chosen: new Set(given) };
}

/** Categories that are numbers or dates in order are thinned to round values, as a continuous scale's are. */
function* figureRings(
  rim: Rim,
  every: TickValues,
  most: number,
  wordings: Wording[],
  rules: Rules,
): Generator<LabelledRing> {
  const { dial, scale, fit, writing } = rim;
  const order = orderOf(writing, every.values);
  const ends = writeTicks(scale, pick(every, [0, every.values.length - 1]), wordings[0]);
  if (!order || !(order.source.temporal || ends.every(({ text }) => isFigure(toText(text)))))
    return;
  const { keys, source } = order;
  const steps = dial.full ? keys.length / (keys.length - 1) : 1;
  const round = dialTicks(source, (source.scale.max - source.scale.min) * steps);
  const chooser = { source, round, size: rules.size, thin: fit.thin, keepEnds: fit.keepEnds };
  const plan: TickPlan = {
    *regular() {
      for (const some of evenly(chooser, every, keys))
        if (some.values.length <= most) yield all(some);
    },
    makeshift: () => [],
  };
  for (const candidate of figureCandidates(unplacedRow(scale.position, NAME_GAP), plan, wordings))
    if (candidate.truthful) yield* figuresOnRim(rim, candidate, rules);
}

/** The rules for names, which a shortened one must tell apart. */
export function nameRules(rim: Rim, every: TickValues, stride = 1): Rules {
  const { scale, writing } = rim;
  const count = every.values.length;
  const texts = (): string[] => {
    const rivals = pick(every, everyNth(count, Math.ceil(count / MOST_RIVALS)));
    return writeTicks(scale, rivals, wordingsOn(rim, writing)[0]).map((tick) =>
      linesOf(draftOutside(rim, tick).channels).join(" "),
    );
  };
  const mayCut = (text: string): boolean => !writing.temporal && !isFigure(text);
  const stops = pixelsOf(writing, every).map((start) => start + scale.bandwidth / 2);
  const usual = rulesOf(rim, Math.ceil(count / stride), texts, mayCut);
  return roundTheRim(rim, { ...usual, widestGap: widestGapOf(scale, stops) * stride }, stops);
}

/** Chooses and labels the ticks of a band or point angle axis. */
export function labelRimCategories(rim: Rim): RimLabelling {
  const { scale, writing, styling } = rim;
  const every = rimValues(rim);
  const count = every.values.length;
  if (!count) return { ticks: [], majors: [], labels: [] };
  const wordings = wordingsOn(rim, writing);
  const wanted = every.chosen ? count : Math.max(1, Number(styling.options.tickCount));
  const stride = Math.ceil(count / wanted) || 1;
  const rules = nameRules(rim, every, stride);

  function* candidates(): Generator<LabelledRing> {
    yield* figureRings(rim, every, (COUNT_SURPLUS * count) / stride, wordings, rules);
    for (const wording of wordings) yield* nameRings(rim, every, stride, wording, rules);
  }

  const chosen = choose(candidates(), rules);
  const [densest] = rimSubsets(rim, count, stride);
  const unlabelled = (): Tick[] =>
    writeTicks(scale, every.chosen ? every : pick(every, densest), wordings[0]);
  return { ...chosen, majors: [], ticks: (!every.chosen && chosen.ticks) || unlabelled() };
}
