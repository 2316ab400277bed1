import type { Draft } from "../../marks/draft.js";
import { endingAt, everyNth, strides } from "../../ticks/thin.js";
import type { LabelArea } from "./area.js";
import type { Candidate } from "./judge.js";
import type { Fit } from "./settings.js";
import { leastStride } from "./spacing.js";

/** Names that stand in a row, drafted only when they are to be shown. */
export interface NameRow {
  count: number;
  drafts(indices: number[]): Draft[];
  /** The least stride to try. */
  stride?: number;
  /** The pixels along the axis that a name is centred on. Such names may stand upright, but not slant. */
  span?(index: number): number;
  /** Whether the names are values in order, so that a reader can infer those that are left out. */
  ordered?: boolean;
  /** Whether they are dates, of which a run that is written alike needs one label. */
  dated?: boolean;
  /** Whether a `format` writes them. */
  formatted?: boolean;
}

/** How much names may lose: nothing, no more than leaves a fair part, or any part. */
export type Effort = "whole" | "fair" | "any";

/** What differs between names in a straight row and names round a rim. */
export interface NameShape<Placed extends Candidate> {
  /** Past one name in `stride`, names are only landmarks, and are not cut. It takes the `fewest` to be of use. */
  landmarks?: { stride: number; fewest: number };
  /** The sets of names to try, from every `least`th on. */
  subsets(least: number): Iterable<number[]>;
  /** The ways to put some names in their places. */
  arrange(indices: number[], effort: Effort): Iterable<Placed>;
}

/** Every name, or every second, third or further one. */
export function* evenSubsets(
  count: number,
  least: number,
  { thin, keepEnds }: Fit,
): Generator<number[]> {
  for (const stride of thin ? strides(least, count) : [least]) {
    const indices = everyNth(count, stride);
    const withEnds = keepEnds && count > 1;
    yield withEnds ? endingAt(indices, count - 1) : indices;
    if (withEnds && stride >= count) yield indices;
  }
}

/** The ways to label a row of names, in order of preference, each with the names that it shows. */
export function* nameCandidates<Placed extends Candidate>(
  { scale, fit, typesetter }: LabelArea,
  { count, stride = 1, dated }: NameRow,
  { landmarks, subsets, arrange }: NameShape<Placed>,
): Generator<Placed & { indices: number[] }> {
  const needed = fit.thin ? leastStride(count, scale.length, typesetter.face.size) : 1;
  const efforts: Effort[] = ["fair", "any"];
  if (landmarks && needed > landmarks.stride) efforts.unshift("whole");
  for (const effort of efforts) {
    for (const indices of subsets(Math.max(needed, stride))) {
      if (effort === "whole" && indices.length < Number(landmarks?.fewest)) continue;
      const mayRepeat = !dated && indices.length === count;
      const fallback = effort === "any" && fit.thin;
      for (const placed of arrange(indices, effort))
        yield Object.assign(placed, { indices, mayRepeat, fallback });
    }
  }
}
