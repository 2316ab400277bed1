import { isFigure, toText, type Writing } from "../../labels/label.js";
import type { Wording } from "../../labels/wordings.js";
import { linesOf } from "../../marks/draft.js";
import type { Tick } from "../../marks/tick.js";
import type { Options } from "../../options/resolve.js";
import type { TickValues } from "../../scales/extension.js";
import { givenValues, halved } from "../../ticks/given.js";
import { roundTicksOf } from "../../ticks/round.js";
import { everyNth, isEven } from "../../ticks/thin.js";
import { all, evenly, pick, pixelsOf, type TickChoice, type TickPlan } from "./choices.js";
import { figureRow, wordingsOn, type Fitted } from "./continuous.js";
import { figureCandidates, writeTicks, type Figured } from "./figures.js";
import { choose, NAME_GAP, WIDE_GAP, type Candidate } from "./judge.js";
import { leastStride, nameCandidates, type Named, type NameRow } from "./names.js";
import { orderOf, type Order } from "./order.js";
import { draftOutside } from "./place.js";
import { rulesOf, widestGapOf, type Stage } from "./stage.js";

/** Up to this many categories, a shortened label is kept distinct from all the hidden ones too. */
const MOST_RIVALS = 100_000;
/** A `tickCount` may be exceeded by this factor to reach a round step. */
const COUNT_SURPLUS = 1.3;
/** With more categories than this, no gap between two of them is wide. */
const MANY = 50;

/** The categories that may have ticks, in the order of their pixels. */
function categoriesOf(writing: Writing, { values, tickCount }: Options): unknown[] {
  const { scale } = writing;
  if (values) return halved(givenValues(writing, values), Number(tickCount));
  if (scale.type !== "ordinal") return scale.domain;
  return scale.domain
    .filter((value) => !isNaN(scale.position(value)))
    .sort((a, b) => scale.position(a) - scale.position(b));
}

/** The plan for categories in order: level labels, on round values where they have to be thinned. */
function orderedPlan(
  { fit, typesetter }: Stage,
  { keys, source }: Order,
  ticks: TickValues,
  most: number,
): TickPlan {
  const chooser = {
    source,
    round: roundTicksOf(source),
    size: typesetter.face.size,
    thin: fit.thin,
    keepEnds: fit.keepEnds,
  };
  return {
    *regular() {
      for (const some of evenly(chooser, ticks, keys))
        if (some.values.length <= most) yield all(some);
    },
    makeshift: () => [],
  };
}

/** Chooses and labels the ticks of a band, point or ordinal axis. */
export function fitCategories(stage: Stage, writing: Writing): Fitted {
  const {
    scale,
    fit,
    typesetter,
    styling: { options },
  } = stage;
  const values = categoriesOf(writing, options);
  const count = values.length;
  if (!count) return { ticks: [], majors: [], labels: [], enough: true };
  const every: TickValues = { values, chosen: options.values && new Set(values) };
  const wordings = wordingsOn(stage, writing);
  const stride = options.values
    ? 1
    : Math.ceil(count / Math.max(1, Number(options.tickCount))) || 1;
  const order = orderOf(writing, values);
  const write = (indices: number[], wording = wordings[0]): Tick[] =>
    writeTicks(scale, pick(every, indices), wording);

  const rowIn = (wording: Wording): NameRow => ({
    count,
    stride,
    ordered: !!order,
    dated: writing.temporal,
    drafts: (indices) =>
      write(indices, wording).map((tick) => draftOutside(stage, tick, wording.tiered)),
    texts: () => {
      const indices = everyNth(count, Math.ceil(count / MOST_RIVALS));
      const textOf = (tick: Tick): string => linesOf(draftOutside(stage, tick).channels).join(" ");
      return write(indices).map(typesetter.sets("text") ? textOf : ({ text }) => toText(text));
    },
  });
  const rules = rulesOf(
    stage,
    Math.ceil(count / stride),
    rowIn(wordings[0]).texts,
    (text) => !writing.temporal && !isFigure(text),
  );
  if (count <= MANY || options.values)
    rules.widestGap = widestGapOf(scale, pixelsOf(writing, every)) * stride;

  function* candidates(): Generator<Figured | Named> {
    const areNumbers = (): boolean =>
      write([0, count - 1]).every(({ text }) => isFigure(toText(text)));
    // Numbers between two labels can be inferred only if their steps are even.
    const isFigures = order && (order.source.temporal || (isEven(order.keys) && areNumbers()));
    if (isFigures) {
      const gap = ({ labelled }: TickChoice): number => (labelled === every ? NAME_GAP : WIDE_GAP);
      const plan = orderedPlan(stage, order, every, (COUNT_SURPLUS * count) / stride);
      for (const candidate of figureCandidates(
        { ...figureRow(stage, scale.position), gap },
        plan,
        wordings,
      )) {
        yield { ...candidate, stops: candidate.stops.map((stop) => stop + scale.bandwidth / 2) };
      }
    }
    // The second line of a date is for its year.
    const names =
      writing.temporal && options.format == null
        ? { ...stage, fit: { ...fit, wrap: false } }
        : stage;
    for (const wording of wordings) {
      for (const named of nameCandidates(names, rowIn(wording), rules))
        yield isFigures && fit.thin ? { ...named, makeshift: true } : named;
    }
  }

  const chosen: Candidate & Partial<Figured & Named> = choose(candidates(), rules);
  const ticks = options.values
    ? writeTicks(scale, every, wordings[0])
    : (chosen.ticks ??
      write(chosen.indices ?? everyNth(count, leastStride(count, scale.length, rules.size))));
  return { ticks, majors: [], labels: chosen.labels, enough: chosen.labels.length >= rules.fewest };
}
