import { range, sort } from "d3-array";
import { chooseCategories } from "../layout/fit/categories.js";
import { NAME_GAP, NARROW_GAP, type Candidate, type Rules } from "../layout/fit/judge.js";
import { evenSubsets, type Effort, type NameRow } from "../layout/fit/names.js";
import { largest } from "../shared/numbers.js";
import { everyNth, strides } from "../ticks/thin.js";
import { dialTicks } from "./dialTicks.js";
import { atLargest, onSpoke, roundTheRim, type Rim, type RimCandidate } from "./rim.js";
import { arrangeNames, wouldCrowd, type Treatment } from "./rimNames.js";
import { valuesOnRim, type RimLabelling } from "./rimValues.js";

/** Past one name in this many, names are only landmarks. */
const LANDMARKS = { stride: 4, fewest: 8 };
const LINE_COUNTS = [3, 2, 1];
/** Each further line is worth it if it makes the radius larger by this share. */
const LINE_COST = 0.07;
/** With less room than this many em, a shortened name says less than fewer whole ones would. */
const FAIR_LENGTH = 4;
/** On a full turn, a stride gives way to one up to this many times as long that divides it evenly. */
const EVEN_STRIDE = 1.5;

/** Every category, or every second, third or further one. */
function* rimSubsets({ dial, fit }: Rim, count: number, least: number): Generator<number[]> {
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

/** Some names round the rim: whole in as few lines as cost the plot little, and then cut. */
function* arrangeRing(
  rim: Rim,
  row: NameRow,
  rules: Rules,
  indices: number[],
  effort: Effort,
): Generator<RimCandidate> {
  const { scale, fit, radial, least } = rim;
  const names = row
    .drafts(indices)
    .map((draft) => onSpoke(rim, draft, scale.position(draft.datum.value) + scale.bandwidth / 2));
  const lineCounts = fit.wrap ? LINE_COUNTS.slice(radial ? 1 : 0) : [1];
  const shortest = effort === "any" ? 0 : FAIR_LENGTH * rules.size;
  // Among unlabelled spokes, a name that stood off the rim could be taken for that of another.
  const staggers = names.length === row.count;
  if (!staggers && fit.thin && wouldCrowd(rim, names, rules, shortest)) return;

  function ringOf(treatment: Treatment): RimCandidate[] {
    const { forced } = treatment;
    const labels = arrangeNames(rim, names, rules, { ...treatment, staggers });
    if (!labels || (labels.length < names.length && !fit.thin)) return [];
    const missing = 1 - labels.length / names.length;
    return [
      {
        ...atLargest(rim, labels, forced ? least : 0),
        truthful: true,
        gap: NARROW_GAP,
        missing,
        forced,
      },
    ];
  }

  function wholeRings(): RimCandidate[] {
    const rings: RimCandidate[] = [];
    for (const lines of lineCounts)
      if (!rings.some((ring) => mostLines(ring) <= lines)) rings.push(...ringOf({ lines }));
    return sort(rings, (ring) => -ring.radius * (1 - LINE_COST * mostLines(ring)));
  }

  if (effort !== "any") yield* wholeRings();
  if (effort !== "whole" && fit.shorten)
    for (const lines of lineCounts) yield* ringOf({ lines, shortest });
  // Every name has to show, so at worst they touch.
  if (effort === "any" && !fit.thin)
    yield* ringOf({ lines: 1, shortest: fit.shorten ? 0 : undefined, forced: true });
}

/** Chooses and labels the ticks of a band or point angle axis. */
export const labelRimCategories = (rim: Rim): RimLabelling =>
  chooseCategories<RimCandidate>(rim, rim.writing, {
    round({ keys, source }) {
      // On a full turn, there is one more step from the last category back to the first.
      const steps = rim.dial.full ? keys.length / (keys.length - 1) : 1;
      return dialTicks(source, (source.scale.max - source.scale.min) * steps);
    },
    rules: (usual, stops) => roundTheRim(rim, usual, stops),
    place: (candidate, rules) => valuesOnRim(rim, { ...candidate, gap: NAME_GAP }, rules),
    names: (row, rules) => ({
      landmarks: LANDMARKS,
      subsets: (least) => rimSubsets(rim, row.count, least),
      arrange: (indices, effort) => arrangeRing(rim, row, rules, indices, effort),
    }),
  });
