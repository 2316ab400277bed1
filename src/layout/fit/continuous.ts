import { hasDigit, type Writing } from "../../labels/label.js";
import { plainWording, wordingsOf, type Wording } from "../../labels/wordings.js";
import type { Draft } from "../../marks/draft.js";
import type { Tick } from "../../marks/tick.js";
import type { TickValues } from "../../scales/extension.js";
import type { ScaleInfo } from "../../scales/read.js";
import { clamp, largest } from "../../shared/numbers.js";
import { roundTicksOf } from "../../ticks/round.js";
import type { Labelling } from "../parts/labelling.js";
import { DEFAULT_LABEL_LIMIT } from "../parts/labels.js";
import { directionOf } from "../parts/side.js";
import { pixelsOf } from "./choices.js";
import { refined } from "./coarse.js";
import { figureCandidates, ticksOf, type FigureRow } from "./figures.js";
import { choose, WIDE_GAP } from "./judge.js";
import { draftOutside, setRow } from "./place.js";
import { planTicks, readableCount } from "./planTicks.js";
import { depthOf, isWithinEnds, rulesOf, widestGapOf, type Stage } from "./stage.js";

/** The ticks of an axis and their labels. */
export interface Fitted extends Pick<Labelling, "ticks" | "majors" | "labels"> {
  /** Whether there are as many labels as it takes to read the axis. */
  enough: boolean;
  /** Whether round numbers may have been given up for want of room across. */
  cramped?: boolean;
}

/** The distance between ticks that reads well, in em. */
export const SPACING = { horizontal: 7.5, vertical: 3.8 };
/** Numbers are written in full while there is room for this many, with this many em between. */
const ENOUGH = { labels: 5.5, gap: 2 };
/** Powers of ten with more characters than this are abbreviated, as rows of zeros are hard to compare. */
const LONG_POWER = { horizontal: 7, vertical: 9 };
/** A number on a vertical axis may take this share of the room before it is abbreviated. */
const NUMBER_SHARE = 0.5;

/** The ways to write an axis's values in the room that it has. */
export function wordingsOn(stage: Stage, writing: Writing): Wording[] {
  const { scale, side, fit, typesetter, styling } = stage;
  const { size, width } = typesetter.face;
  // An encoded text is written for Vega's label, which is one line.
  if (writing.temporal && styling.options.encode?.labels?.update?.text !== undefined)
    return [plainWording(writing)];

  function isScarce(labels: string[]): boolean {
    const byPowers = scale.type === "log" || scale.type === "symlog";
    if (byPowers && largest(labels, ({ length }) => length) > LONG_POWER[directionOf(side)])
      return true;
    const widest = largest(labels, width);
    return side.horizontal
      ? scale.length < ENOUGH.labels * (widest + ENOUGH.gap * size)
      : widest > NUMBER_SHARE * depthOf(stage);
  }

  const twoLines = !side.horizontal || depthOf(stage) >= 2 * size + 1;
  return wordingsOf(writing, { twoLines, abbreviate: fit.shorten, isScarce });
}

/** Numbers or dates on a straight axis. Words among them are cut to the margin, as names are. */
export function figureRow(stage: Stage, position: ScaleInfo["position"]): FigureRow {
  const cutsWords =
    !stage.side.horizontal && stage.fit.shorten && stage.styling.options.format != null;

  function draft(tick: Tick, { tiered }: Wording): Draft {
    const drafted = draftOutside(stage, tick, tiered);
    if (cutsWords && !hasDigit(`${tick.text}`))
      drafted.channels.limit ??= clamp(depthOf(stage), 1, 2 * DEFAULT_LABEL_LIMIT);
    return drafted;
  }

  return {
    position,
    set: (ticks, wording) =>
      setRow(
        stage,
        ticks.map((tick) => draft(tick, wording)),
      ),
    isWithinEnds: (label) => isWithinEnds(stage, label),
    gap: () => WIDE_GAP,
  };
}

/** The values that minor ticks divide: those on the step, or all if the user chose them all. */
export const onStep = ({ values, chosen }: TickValues): unknown[] =>
  chosen && chosen.size < values.length ? values.filter((value) => !chosen.has(value)) : values;

/** Chooses and labels the ticks of a continuous axis. `step` is the ticks that a frame has chosen. */
export function fitContinuous(stage: Stage, writing: Writing, step?: TickValues): Fitted {
  const {
    scale,
    side,
    fit,
    typesetter,
    styling: { options },
  } = stage;
  const wordings = wordingsOn(stage, writing);
  const spacing = SPACING[directionOf(side)];
  const plan = planTicks(
    { writing, options, fit, size: typesetter.face.size, spacing, step },
    wordings[0],
  );
  const { fixed, position } = plan;
  const rules = rulesOf(
    stage,
    fixed?.values.length ?? Infinity,
    () => [],
    (text) => !writing.temporal && !hasDigit(text),
  );
  if (fixed) rules.widestGap = widestGapOf(scale, pixelsOf(writing, fixed));
  if (plan.sparse) rules.widestGap = Infinity;

  const {
    labels,
    choice,
    makeshift,
    wording = wordings[0],
    ticks = [],
  } = choose(figureCandidates(figureRow(stage, position), plan, wordings), rules);
  const enough = labels.length >= rules.fewest;
  // A frame tries other ticks if the format cannot state these.
  const finer = !enough && !step && refined(writing, fixed, labels.length);
  if (finer) return fitContinuous(stage, finer, step);
  // Where no label has room, ticks and grid lines are still of use.
  const unlabelled = choice ?? {
    ticks: fixed ?? roundTicksOf(writing)(readableCount(scale.length, spacing, rules.size)),
    labelled: { values: [] },
  };
  return {
    ticks: ticksOf(scale, { choice: unlabelled, wording, ticks }, position),
    majors: onStep(unlabelled.ticks),
    labels,
    enough,
    cramped: makeshift && !side.horizontal,
  };
}
