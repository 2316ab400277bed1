import { hasDigit, type Writing } from "../../labels/label.js";
import type { Draft } from "../../marks/draft.js";
import type { AxisText } from "../../marks/mark.js";
import type { Tick } from "../../marks/tick.js";
import type { TickValues } from "../../scales/extension.js";
import { clamp } from "../../shared/numbers.js";
import { DEFAULT_LABEL_LIMIT } from "../parts/labels.js";
import { lineUp } from "../parts/lineUp.js";
import { directionOf } from "../parts/side.js";
import { depthOf, isWithinEnds, type LabelArea } from "./area.js";
import { candidateOf, type Fitted, type ValueCandidate } from "./candidates.js";
import { chooseCategories } from "./categories.js";
import { chooseTicks } from "./continuous.js";
import type { Candidate } from "./judge.js";
import { draftOutside, setRow } from "./place.js";
import { SPACING } from "./spacing.js";
import { straightNames } from "./straightNames.js";

/** Sets a candidate's labels beside the axis. Words among numbers are cut to the margin, as names are. */
function inRow(area: LabelArea, candidate: ValueCandidate): ValueCandidate {
  const cutsWords =
    !area.side.horizontal && area.fit.shorten && area.styling.options.format != null;

  function draft(tick: Tick): Draft {
    const drafted = draftOutside(area, tick, candidate.wording.tiered);
    if (cutsWords && !hasDigit(`${tick.text}`))
      drafted.channels.limit ??= clamp(depthOf(area), 1, 2 * DEFAULT_LABEL_LIMIT);
    return drafted;
  }

  candidate.labels = setRow(area, lineUp(area, candidate.ticks.map(draft)));
  return candidate;
}

/** A candidate with only some of its labels, which are written anew. */
function withOnly(
  area: LabelArea,
  { choice, wording, fallback }: ValueCandidate,
  kept: AxisText[],
): ValueCandidate {
  const labelled = { ...choice.labelled, values: kept.map(({ datum }) => datum.value) };
  return inRow(
    area,
    candidateOf(area.scale, { ...choice, labelled, gap: undefined }, wording, fallback),
  );
}

/** Slanted text cannot move inward, so after all the labels come those that pass neither end. */
function* placeInRow(area: LabelArea, candidate: ValueCandidate): Generator<ValueCandidate> {
  const { labels } = inRow(area, candidate);
  yield candidate;
  const inside = labels.filter((label) => isWithinEnds(area, label));
  const outside = labels.length - inside.length;
  if (outside === 1 || outside === 2) yield withOnly(area, candidate, inside);
}

/** Chooses and labels the ticks of a straight axis. `step` is the ticks that a frame has chosen. */
export function fitStraight(area: LabelArea, writing: Writing, step?: TickValues): Fitted {
  const spacing = SPACING[directionOf(area.side)].best;
  const place = (candidate: ValueCandidate): Iterable<ValueCandidate> =>
    placeInRow(area, candidate);
  const fitted: Fitted & Partial<ValueCandidate> = area.scale.discrete
    ? chooseCategories<Candidate>(area, writing, {
        place,
        names: (row, rules) => straightNames(area, row, rules),
      })
    : chooseTicks<Candidate>(area, writing, { place, spacing, step });
  if ((writing.temporal || area.styling.options.labelUnit) && fitted.choice)
    fitted.rewrite = (shown) => withOnly(area, fitted as ValueCandidate, shown).labels;
  return fitted;
}
