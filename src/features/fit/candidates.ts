import { placeTicks, type Tick } from "../../axis/marks/mark.js";
import type { Labelling } from "../../axis/steps/labels.js";
import { directionOf } from "../../axis/steps/side.js";
import type { Writing } from "../../base/labels/label.js";
import { plainWording, wordingsOf, type Wording } from "../../base/labels/wordings.js";
import { largest } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { depthOf, type LabelArea } from "./area.js";
import type { TickChoice, TickChoices } from "./choices.js";
import { WIDE_GAP, type Candidate, type Rules } from "./judge.js";

// Makes the judge's candidates for numbers and dates, by writing each choice of ticks in each
// wording. Unlike names, these labels are never turned or cut.

/**
 * Numbers are written in full while there is room for this many, with a `gap` in em between them.
 */
const ENOUGH = { labels: 5.5, gap: 2 };
/**
 * Powers of ten with more characters than this are abbreviated, as rows of zeros are hard to
 * compare.
 */
const LONG_POWER = { horizontal: 7, vertical: 9 };
/** A number on a vertical axis may take this share of the room before it is abbreviated. */
const NUMBER_SHARE = 0.5;

/** The ways to write an axis's values in the room that it has. */
export function wordingsOn(area: LabelArea, writing: Writing): Wording[] {
  const { scale, side, fit, typesetter, styling } = area;
  const { size, width } = typesetter.face;
  // A text in `encode` is written with Vega's label in mind, which has one line and no context.
  if (writing.temporal && styling.options.encode?.labels?.update?.text !== undefined)
    return [plainWording(writing)];

  function isScarce(labels: string[]): boolean {
    const byPowers = scale.type === "log" || scale.type === "symlog";
    if (byPowers && largest(labels, ({ length }) => length) > LONG_POWER[directionOf(side)])
      return true;
    const widest = largest(labels, width);
    return side.horizontal
      ? scale.length < ENOUGH.labels * (widest + ENOUGH.gap * size)
      : widest > NUMBER_SHARE * depthOf(area);
  }

  const twoLines = !side.horizontal || depthOf(area) >= 2 * size + 1;
  return wordingsOf(writing, { twoLines, abbreviate: fit.shorten, isScarce });
}

/** Gives each of some values its pixel and its text. */
export const writeTicks = (
  place: Pick<ScaleInfo, "position">,
  ticks: TickValues,
  wording: Wording,
): Tick[] =>
  placeTicks(place, ticks.values, ticks.values.length ? wording.write(ticks) : [], wording.tiered);

/** A candidate, with what it was made from. */
export interface ValueCandidate extends Candidate {
  choice: TickChoice;
  wording: Wording;
  /** The ticks that have labels. */
  ticks: Tick[];
}

/**
 * What differs between a straight axis, and the rim or a spoke of a polar frame. `Placed` is the
 * extra data that a shape adds to its candidates.
 */
export interface Shape<Placed> {
  /**
   * Adapts the judge's rules to the shape. `stops` is the pixels of the ticks, if those are fixed.
   */
  rules?(usual: Rules, stops: number[] | undefined): Rules;
  /** The ways to put the labels of numbers or dates in their places. */
  place(candidate: ValueCandidate, rules: Rules): Iterable<ValueCandidate & Placed>;
}

/** The ticks of an axis and their labels. */
export interface Fitted extends Pick<Labelling, "ticks" | "majors" | "labels" | "rewrite"> {
  /** Whether there are as many labels as it takes to read the axis. */
  enough: boolean;
  /** Whether round numbers were given up. */
  uneven?: boolean;
}

/**
 * Writes a choice of ticks in a wording. The candidate's `labels` stay empty until it is placed.
 */
export function candidateOf(
  scale: ScaleInfo,
  choice: TickChoice,
  wording: Wording,
  fallback?: boolean,
): ValueCandidate {
  const { labelled, position = scale.position, gap = WIDE_GAP, spacious, forced } = choice;
  const truthful =
    (wording.states?.(labelled).every(Boolean) ?? true) && !wording.misleads?.(labelled);
  const ticks = truthful ? writeTicks({ position }, labelled, wording) : [];
  const stops = ticks.map((tick) => tick.position + scale.bandwidth / 2);
  return { choice, wording, ticks, labels: [], stops, truthful, gap, spacious, forced, fallback };
}

const KINDS = ["preferred", "fallback"] as const;

/**
 * All the candidates, the best first. The preferred choices are tried in every wording before any
 * fallback is, so abbreviated round numbers win over uneven ones in full.
 */
export function* valueCandidates<Placed>(
  scale: ScaleInfo,
  choices: TickChoices,
  wordings: Wording[],
  shape: Shape<Placed>,
  rules: Rules,
): Generator<ValueCandidate & Placed> {
  for (const kind of KINDS) {
    for (const wording of wordings) {
      for (const choice of choices[kind](wording)) {
        const candidate = candidateOf(scale, choice, wording, kind === "fallback");
        if (candidate.truthful) yield* shape.place(candidate, rules);
      }
    }
  }
}
