import { range } from "d3-array";
import { isFigure, toText } from "../labels/label.js";
import type { Wording } from "../labels/wordings.js";
import { all, evenly, pick, pixelsOf, type TickPlan } from "../layout/fit/choices.js";
import { wordingsOn } from "../layout/fit/continuous.js";
import { figureCandidates, writeTicks } from "../layout/fit/figures.js";
import { choose, NAME_GAP, NARROW_GAP, type Rules } from "../layout/fit/judge.js";
import { evenSubsets, leastStride } from "../layout/fit/names.js";
import { orderOf } from "../layout/fit/order.js";
import { draftOutside } from "../layout/fit/place.js";
import { rulesOf, widestGapOf } from "../layout/fit/stage.js";
import { linesOf } from "../marks/draft.js";
import type { Tick } from "../marks/tick.js";
import type { TickValues } from "../scales/extension.js";
import { givenValues, halved } from "../ticks/given.js";
import { everyNth, strides } from "../ticks/thin.js";
import { dialTicks } from "./dialTicks.js";
import { unplacedRow } from "./polarFigures.js";
import { atLargest, draftOnRim, roundTheRim, type Rim, type RimCandidate } from "./rim.js";
import { figuresOnRim, type RimLabelling } from "./rimFigures.js";
import { arrangeNames, type Treatment } from "./rimNames.js";

/** A candidate, with the ticks that it labels. */
type Labelled = RimCandidate & { ticks: Tick[] };

const LINE_COUNTS = [3, 2, 1];
/** With less room than this many em, a shortened name says less than fewer whole ones would. */
const FAIR_LENGTH = 4;
/** On a full turn, a stride gives way to one up to this many times as long that divides it evenly. */
const EVEN_STRIDE = 1.5;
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

/** Every category, or every second, third or further one. */
function* subsetsOf(
  { dial, fit, scale, typesetter }: Rim,
  count: number,
  stride: number,
): Generator<number[]> {
  const needed = fit.thin ? leastStride(count, scale.length, typesetter.face.size) : 1;
  const least = Math.max(needed, stride);
  if (!dial.full || !fit.thin) return yield* evenSubsets(count, least, fit);
  const divides = (each: number): boolean => count % each === 0 && each < count;
  let last = 0;
  for (const near of strides(least, count)) {
    if (near <= last) continue;
    const each = (last = range(near, Math.floor(EVEN_STRIDE * near) + 1).find(divides) ?? near);
    const indices = everyNth(count, each);
    yield indices;
    // The last is nearer to the first than the others are to theirs.
    if (count % each && indices.length > 2) yield indices.slice(0, -1);
  }
}

/** Whole names in ever fewer lines, and then the same cut down to `shortest` pixels. */
function treatments({ fit, radial }: Rim, shortest: number, staggers: boolean): Treatment[] {
  const counts = fit.wrap ? LINE_COUNTS.slice(radial ? 1 : 0) : [1];
  const whole = counts.map((lines) => ({ lines, staggers }));
  return fit.shorten ? [...whole, ...whole.map((each) => ({ ...each, shortest }))] : whole;
}

function* nameRings(
  rim: Rim,
  every: TickValues,
  stride: number,
  wording: Wording,
  rules: Rules,
): Generator<Labelled> {
  const count = every.values.length;

  function* arranged(
    indices: number[],
    ways: Treatment[],
    makeshift?: boolean,
  ): Generator<Labelled> {
    const ticks = writeTicks(rim.scale, pick(every, indices), wording);
    const names = ticks.map((tick) => draftOnRim(rim, tick));
    for (const way of ways) {
      const labels = arrangeNames(rim, names, rules, way);
      if (!labels) continue;
      yield {
        ...atLargest(rim, labels, way.forced ? rim.least : 0),
        ticks,
        truthful: true,
        gap: NARROW_GAP,
        missing: 1 - labels.length / names.length,
        mayRepeat: indices.length === count,
        forced: way.forced,
        makeshift,
      };
    }
  }

  const fair = FAIR_LENGTH * rules.size;
  if (!rim.fit.thin) {
    const [indices] = subsetsOf(rim, count, stride);
    const ways = treatments(rim, 0, true);
    for (const each of arranged(indices, [...ways, { ...ways[ways.length - 1], forced: true }]))
      if (!each.missing) yield each;
    return;
  }
  for (const indices of subsetsOf(rim, count, stride))
    yield* arranged(indices, treatments(rim, fair, indices.length === count));
  for (const indices of rim.fit.shorten ? subsetsOf(rim, count, stride) : [])
    yield* arranged(indices, [{ lines: 1, shortest: 0 }], true);
}

/** Categories that are numbers or dates in order are thinned to round values, as a continuous scale's are. */
function* figureRings(
  rim: Rim,
  every: TickValues,
  most: number,
  wordings: Wording[],
  rules: Rules,
): Generator<Labelled> {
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

  function* candidates(): Generator<Labelled> {
    yield* figureRings(rim, every, (COUNT_SURPLUS * count) / stride, wordings, rules);
    for (const wording of wordings) yield* nameRings(rim, every, stride, wording, rules);
  }

  const chosen = choose(candidates(), rules);
  const [densest] = subsetsOf(rim, count, stride);
  const unlabelled = (): Tick[] =>
    writeTicks(scale, every.chosen ? every : pick(every, densest), wordings[0]);
  return { ...chosen, majors: [], ticks: (!every.chosen && chosen.ticks) || unlabelled() };
}
