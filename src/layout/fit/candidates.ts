import type { Wording } from "../../labels/wordings.js";
import type { Tick } from "../../marks/tick.js";
import type { ScaleInfo } from "../../scales/read.js";
import type { Labelling } from "../parts/labelling.js";
import type { TickChoice, TickChoices } from "./choices.js";
import { WIDE_GAP, type Candidate, type Rules } from "./judge.js";
import { writeTicks } from "./writeLabels.js";

// Candidates for numbers and dates, which are never turned or cut: they are written otherwise, or thinned.

/** A candidate, with what it was made from. */
export interface ValueCandidate extends Candidate {
  choice: TickChoice;
  wording: Wording;
  /** The ticks that have labels. */
  ticks: Tick[];
}

/** What differs between a straight axis, a rim and a spoke. `Placed` is what it adds to a candidate. */
export interface Shape<Placed> {
  /** `stops` is the pixels of the ticks, if those are fixed. */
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

/** A choice in a wording, with its labels still to be placed. */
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

/** Each choice in each wording, in its places: the preferred choices in all of them, and then the fallbacks. */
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
