import type { Wording } from "../../labels/wordings.js";
import type { AxisText } from "../../marks/mark.js";
import { placeTicks, type Tick } from "../../marks/tick.js";
import type { TickValues } from "../../scales/extension.js";
import type { ScaleInfo } from "../../scales/read.js";
import type { TickChoice, TickPlan } from "./choices.js";
import type { Candidate } from "./judge.js";

// Candidates for numbers and dates, which are never turned or cut: they are written otherwise, or thinned.

/** A candidate, with what it was made from. */
export interface Figured extends Candidate {
  choice: TickChoice;
  wording: Wording;
  /** The ticks that have labels. */
  ticks: Tick[];
}

/** Sets the labels of some ticks, wherever the axis has them. */
export type RowSetter = (ticks: Tick[], wording: Wording) => AxisText[];

/** How the figures of one axis are placed. */
export interface FigureRow {
  /** The pixel that a value's label stands for. */
  position: ScaleInfo["position"];
  set: RowSetter;
  /** Whether a label passes neither end of the room. */
  isWithinEnds(label: AxisText): boolean;
  /** The least gap between labels in em, for a choice. */
  gap(choice: TickChoice): number;
}

export const writeTicks = (
  place: Pick<ScaleInfo, "position">,
  ticks: TickValues,
  wording: Wording,
): Tick[] =>
  placeTicks(place, ticks.values, ticks.values.length ? wording.write(ticks) : [], wording.tiered);

function candidateOf(
  row: FigureRow,
  choice: TickChoice,
  wording: Wording,
  makeshift: boolean,
): Figured {
  const { labelled, airy, forced } = choice;
  const truthful =
    (wording.states?.(labelled).every(Boolean) ?? true) && !wording.misleads?.(labelled);
  const ticks = truthful ? writeTicks(row, labelled, wording) : [];
  const labels = row.set(ticks, wording);
  const stops = ticks.map(({ position }) => position);
  return {
    choice,
    wording,
    ticks,
    labels,
    stops,
    truthful,
    gap: row.gap(choice),
    airy,
    forced,
    makeshift,
  };
}

const KINDS = ["regular", "makeshift"] as const;

/** Each choice of a plan in each wording: the regular choices in all of them, and then the makeshift ones. */
export function* figureCandidates(
  row: FigureRow,
  plan: TickPlan,
  wordings: Wording[],
): Generator<Figured> {
  for (const kind of KINDS) {
    for (const wording of wordings) {
      for (const choice of plan[kind](wording)) {
        const candidate = candidateOf(row, choice, wording, kind === "makeshift");
        yield candidate;
        // Slanted text cannot move inward, so a label that passes an end has to go.
        const inside = candidate.labels.filter(row.isWithinEnds).map(({ datum }) => datum.value);
        if (
          inside.length === candidate.labels.length ||
          inside.length < candidate.labels.length - 2
        )
          continue;
        yield candidateOf(
          row,
          { ...choice, labelled: { ...choice.labelled, values: inside } },
          wording,
          kind === "makeshift",
        );
      }
    }
  }
}

/** The ticks of a choice, each with the text that it has or would have. */
export function ticksOf(
  scale: ScaleInfo,
  { choice, wording, ticks }: Pick<Figured, "choice" | "wording" | "ticks">,
  position = scale.position,
): Tick[] {
  const isSame = choice.ticks === choice.labelled && position === scale.position;
  return isSame ? ticks : writeTicks(scale, choice.ticks, wording);
}
