import { range, sort } from "d3-array";
import type { Wording } from "../labels/wordings.js";
import { pick } from "../layout/fit/choices.js";
import { writeTicks } from "../layout/fit/figures.js";
import { NARROW_GAP, type Candidate, type Rules } from "../layout/fit/judge.js";
import { evenSubsets, leastStride } from "../layout/fit/names.js";
import type { Tick } from "../marks/tick.js";
import type { TickValues } from "../scales/extension.js";
import { largest } from "../shared/numbers.js";
import { everyNth, strides } from "../ticks/thin.js";
import { atLargest, draftOnRim, type Rim, type RimCandidate, type Spoked } from "./rim.js";
import { arrangeNames, wouldCrowd, type Treatment } from "./rimNames.js";

/** A candidate, with the ticks that it labels. */
export type LabelledRing = RimCandidate & { ticks: Tick[] };

/** Some of the categories, with their names. */
interface Subset {
  ticks: Tick[];
  names: Spoked[];
  staggers: boolean;
}

/** Past one name in this many, names are only landmarks, and read best whole. It takes a few to be of use. */
const LANDMARK_STRIDE = 4;
const FEWEST_LANDMARKS = 8;
const LINE_COUNTS = [3, 2, 1];
/** Each further line is worth it if it makes the radius larger by this share. */
const LINE_COST = 0.07;
/** With less room than this many em, a shortened name says less than fewer whole ones would. */
const FAIR_LENGTH = 4;
/** On a full turn, a stride gives way to one up to this many times as long that divides it evenly. */
const EVEN_STRIDE = 1.5;

/** Every category, or every second, third or further one. */
export function* rimSubsets(
  { dial, fit, scale, typesetter }: Rim,
  count: number,
  leastAsked: number,
): Generator<number[]> {
  const needed = fit.thin ? leastStride(count, scale.length, typesetter.face.size) : 1;
  const least = Math.max(needed, leastAsked);
  if (!dial.full || !fit.thin) return yield* evenSubsets(count, least, fit);
  const divides = (each: number): boolean => count % each === 0 && each < count;
  let stride = 0;
  for (const near of strides(least, count)) {
    if (near <= stride) continue;
    stride = range(near, Math.floor(EVEN_STRIDE * near) + 1).find(divides) ?? near;
    const indices = everyNth(count, stride);
    yield indices;
    // The last is nearer to the first than the others are to theirs.
    if (count % stride && indices.length > 2) yield indices.slice(0, -1);
  }
}

const mostLines = ({ labels }: Candidate): number =>
  largest(labels, ({ lines }) => lines.length, 1);

/** The ways to label a rim with names, in order of preference. */
export function* nameRings(
  rim: Rim,
  every: TickValues,
  stride: number,
  wording: Wording,
  rules: Rules,
): Generator<LabelledRing> {
  const { fit, radial, least } = rim;
  const count = every.values.length;
  const lineCounts = fit.wrap ? LINE_COUNTS.slice(radial ? 1 : 0) : [1];

  function ringOf({ ticks, names, staggers }: Subset, way: Treatment): LabelledRing | undefined {
    const { forced, shortest } = way;
    const labels = arrangeNames(rim, names, rules, { ...way, staggers });
    if (!labels || (labels.length < names.length && !fit.thin)) return undefined;
    return {
      ...atLargest(rim, labels, forced ? least : 0),
      ticks,
      truthful: true,
      gap: NARROW_GAP,
      missing: 1 - labels.length / names.length,
      mayRepeat: ticks.length === count,
      makeshift: shortest === 0 && fit.thin,
      forced,
    };
  }

  /** The names with nothing lost, in as few lines as cost the plot little. */
  function wholeRings(subset: Subset): LabelledRing[] {
    const rings: LabelledRing[] = [];
    for (const lines of lineCounts) {
      const isKnown = rings.some((ring) => mostLines(ring) <= lines);
      const ring = !isKnown && ringOf(subset, { lines });
      if (ring) rings.push(ring);
    }
    return sort(rings, (ring) => -ring.radius * (1 - LINE_COST * mostLines(ring)));
  }

  function* cutRings(subset: Subset, shortest: number): Generator<LabelledRing> {
    for (const lines of fit.shorten ? lineCounts : []) {
      const ring = ringOf(subset, { lines, shortest });
      if (ring) yield ring;
    }
  }

  /** The subsets that could stand round the rim with names of `length` pixels. */
  function* subsets(length: number): Generator<Subset> {
    for (const indices of rimSubsets(rim, count, stride)) {
      const ticks = writeTicks(rim.scale, pick(every, indices), wording);
      const names = ticks.map((tick) => draftOnRim(rim, tick));
      // Among unlabelled spokes, a name that stood off the rim could be taken for that of another.
      const staggers = ticks.length === count;
      if (staggers || !fit.thin || !wouldCrowd(rim, names, rules, length))
        yield { ticks, names, staggers };
    }
  }

  const fair = FAIR_LENGTH * rules.size;
  const areLandmarks =
    fit.thin && leastStride(count, rim.scale.length, rules.size) > LANDMARK_STRIDE;
  for (const subset of areLandmarks ? subsets(fair) : [])
    if (subset.names.length >= FEWEST_LANDMARKS) yield* wholeRings(subset);
  for (const subset of subsets(fair)) {
    yield* wholeRings(subset);
    yield* cutRings(subset, fair);
  }
  for (const subset of subsets(0)) {
    yield* cutRings(subset, 0);
    // Every name has to show, so at worst they touch.
    const shortest = fit.shorten ? 0 : undefined;
    const forced = !fit.thin && ringOf(subset, { lines: 1, shortest, forced: true });
    if (forced) yield forced;
  }
}
