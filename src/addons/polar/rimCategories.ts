import { range, sort } from "d3-array";
import { hasText, type Bounds } from "../../axis/marks/mark.js";
import { linesOf, type Draft } from "../../axis/marks/typesetter.js";
import { DEFAULT_LABEL_LIMIT } from "../../axis/steps/labels.js";
import { largest, toFinite } from "../../base/numbers.js";
import { wholeLines } from "../../base/text/lines.js";
import { everyNth, strides } from "../../base/ticks/thin.js";
import { chooseCategories } from "../../features/fit/categories.js";
import { NAME_GAP, NARROW_GAP, type Candidate, type Rules } from "../../features/fit/judge.js";
import { evenSubsets, withinRoom, type Effort, type NameRow } from "../../features/fit/names.js";
import { pointOn } from "./dial.js";
import { lengthOfText, touch, withChannels } from "./facing.js";
import {
  atLargest,
  onSpoke,
  roundTheRim,
  setOnRim,
  type Rim,
  type RimCandidate,
  type RimDraft,
  type RimLabel,
  type RimLabelling,
} from "./rim.js";
import { dialTicks, valuesOnRim } from "./rimValues.js";
import { ANYWHERE, fitsAt, largestRadius, overflowOf, RADIUS_PRECISION, roomAt } from "./space.js";

// Arranges the names of categories round the rim. Those at three and nine o'clock are placed first,
// since they can only stack above one another. Those nearer twelve and six then step outward, wrap
// or are cut to clear them.

/** The changes that one attempt may make to the names, such as wrapping to two `lines`. */
export interface Treatment {
  lines: number;
  /** The least length in pixels that a name may be cut to. Without one, names stay whole. */
  shortest?: number;
  /** Whether a name may step outward to clear its neighbour. */
  staggers?: boolean;
  /** Whether every name has to show, even if they touch. */
  forced?: boolean;
}

/** Why names could not be arranged: the frame's edge is too near, or their neighbours are. */
type Failure = "cramped" | "crowded";

interface Attempt extends Treatment {
  rim: Rim;
  rules: Rules;
  radius: number;
  room: Bounds;
}

/**
 * The distances in em that a name may step outward, if it is within 45° of twelve or six o'clock.
 */
const STAGGERS = [0, 0.3, 0.6, 0.9, 1.2, 1.6, 2];
const NEAR_POLE = Math.SQRT1_2;
/** A name that touches another is tried at this share of its length. */
const NARROWER = 0.85;
/** Text is not wrapped to a width of less than this many em, where it would be hard to read. */
const LEAST_WRAP = 3;
/** A name that passes the frame's edge is tried again at least this many pixels shorter. */
const LEAST_TRIM = 2;
/** The radius is tried in steps of this share of the largest. */
const RADIUS_STEP = 0.03;
const EPSILON = 0.01;

/** The longest line in pixels that `labelLimit` and `fit.maxThickness` allow a name. */
function limitOf({ fit }: Rim, { draft, gap }: RimDraft): number {
  const { limit } = draft.channels;
  const given = limit == null ? DEFAULT_LABEL_LIMIT : toFinite(limit) || Infinity;
  return Math.min(given, fit.maxThickness - gap);
}

/** Wraps a name as narrowly as it can be in so many lines without being cut. */
function narrowest(rim: Rim, name: RimDraft, lines: number): RimDraft {
  const limit = limitOf(rim, name);
  const text = linesOf(name.draft.channels);
  let draft = withChannels(name.draft, { limit });
  for (
    let length = limit;
    length >= LEAST_WRAP * draft.face.size;
    length = lengthOfText(draft) - 1
  ) {
    const wrapped = wholeLines(text, { length, lines }, draft.face);
    if (!wrapped) break;
    draft = withChannels(draft, { text: wrapped, limit: 0 });
  }
  return { ...name, draft };
}

/**
 * The pixels by which a label overflows, counting only those that shortening would save. A shorter
 * horizontal text is no less tall, so its top and bottom are ignored.
 */
function excessOf({ text: { bounds, angle } }: RimLabel, room: Bounds): number {
  return overflowOf(bounds, angle ? room : { ...room, y1: -Infinity, y2: Infinity });
}

/** Wraps or cuts a name to `length` pixels. Gives undefined if the attempt does not allow that. */
function formOf(
  { rim, rules, lines, shortest }: Attempt,
  name: RimDraft,
  length: number,
): Draft | undefined {
  const mayCut = length >= (shortest ?? Infinity);
  // The user's `labelLimit` cuts even with `shorten: false`, but only to exactly that length.
  const atLimit = length === toFinite(name.draft.channels.limit);
  const cutsToLimit = atLimit && (shortest !== undefined || !rim.fit.shorten);
  const draft = cutsToLimit ? name.draft : withChannels(name.draft, { limit: undefined });
  const room = { length, lines: length < LEAST_WRAP * rules.size ? 1 : lines };
  return length > 0 ? withinRoom(draft, undefined, room, rules, mayCut) : undefined;
}

/**
 * Moves a label outward, if it may, until it clears those already placed. Fails if it never does.
 */
function clearOf(attempt: Attempt, label: RimLabel, placed: RimLabel[]): RimLabel | undefined {
  const { rim, rules, radius, room, staggers, forced } = attempt;
  if (forced) return label;
  const mayStep =
    staggers && !label.text.angle && label.gap >= 0 && Math.abs(label.drift[1]) > NEAR_POLE;
  for (const ems of mayStep ? STAGGERS : [0]) {
    const moved = ems
      ? setOnRim(rim, { ...label, gap: label.gap + ems * rules.size }, radius)
      : label;
    const isClear = !placed.some(({ text }) => touch(text, moved.text, rules));
    if (isClear && excessOf(moved, room) <= EPSILON) return moved;
  }
  return undefined;
}

/** Shortens a name step by step until it is inside the frame and clear of those already placed. */
export function placeName(
  attempt: Attempt,
  name: RimDraft,
  placed: RimLabel[],
): RimLabel | Failure {
  const { rim, radius, room } = attempt;
  let failure: Failure = "cramped";
  let length = limitOf(rim, name);
  for (let draft; (draft = formOf(attempt, name, length));) {
    const label = setOnRim(rim, { ...name, draft }, radius);
    if (!hasText(label.text)) return label;
    const taken = Math.min(length, lengthOfText(draft));
    const excess = excessOf(label, room);
    if (excess > EPSILON) {
      length = taken - Math.max(excess, LEAST_TRIM);
      continue;
    }
    const clear = clearOf(attempt, label, placed);
    if (clear) return clear;
    failure = "crowded";
    length = NARROWER * taken - 1;
  }
  return failure;
}

/**
 * Places all the names at one radius. If names may be cut, one that still overflows the frame is
 * left out, and otherwise the attempt fails.
 */
function arrangeAt(attempt: Attempt, names: RimDraft[]): RimLabel[] | Failure {
  const { rim, radius, shortest, forced } = attempt;
  const fromEquator = ({ turn }: RimDraft): number => Math.abs(pointOn(rim.dial, turn)[1]);
  const placed: RimLabel[] = [];
  for (const name of sort(names, fromEquator)) {
    const label = placeName(attempt, name, placed);
    if (typeof label !== "string") placed.push(label);
    else if (forced) placed.push(setOnRim(rim, name, radius));
    else if (label === "crowded" || shortest === undefined) return label;
  }
  return sort(placed, ({ turn }) => turn);
}

/**
 * Whether the names would touch even on the largest rim, each as one line of at most `length`
 * pixels. This is a quick way to reject a set of names before wrapping and cutting each.
 */
function wouldCrowd(rim: Rim, names: RimDraft[], rules: Rules, length: number): boolean {
  const stubs = names.map((name) => {
    const { face, channels } = name.draft;
    const width = (text: string): number => Math.min(length, face.width(text));
    const draft = withChannels(name.draft, { text: linesOf(channels).join(" "), limit: 0 });
    return { ...name, draft: { ...draft, face: { ...face, width } } };
  });
  const attempt = { rim, rules, radius: rim.most, room: ANYWHERE, lines: 1 };
  return arrangeAt(attempt, stubs) === "crowded";
}

/** The names at the largest radius that a treatment allows, if there is one. */
function arrangeNames(
  rim: Rim,
  names: RimDraft[],
  rules: Rules,
  treatment: Treatment,
): RimLabel[] | undefined {
  const { space, most, least } = rim;
  const tight = names.map((name) => setOnRim(rim, narrowest(rim, name, treatment.lines), most));
  // Before any name is cut, the plot shrinks as far as it may.
  let radius =
    treatment.shortest === undefined ? most : Math.max(least, largestRadius(space, tight));
  for (;;) {
    const room = roomAt(space, radius, tight);
    const labels = arrangeAt({ ...treatment, rim, rules, radius, room }, names);
    // Names that touch here would also touch on a smaller rim, so there is no use in going on.
    if (labels === "crowded") return undefined;
    if (labels !== "cramped" && (treatment.forced || fitsAt(space, radius, labels))) return labels;
    if (radius <= least) return undefined;
    const fitting = labels === "cramped" ? 0 : largestRadius(space, labels);
    radius = Math.max(
      least,
      Math.min(radius - RADIUS_PRECISION, Math.max(fitting, radius - RADIUS_STEP * most)),
    );
  }
}

/**
 * When fewer than one name in `stride` is shown, the names only help the reader to find a place.
 */
const LANDMARKS = { stride: 4, fewest: 8 };
const LINE_COUNTS = [3, 2, 1];
/** Names wrap to one more line only if that makes the radius larger by this share. */
const LINE_COST = 0.07;
/** Below this many em a shortened name says too little, and fewer whole names are better. */
const FAIR_LENGTH = 4;
/** Before a name is left out, the plot shrinks to this share of the least radius that is usual. */
const LAST_SHARE = 0.6;
/**
 * On a full turn, a stride may grow by this factor so as to divide the count. Of 12 months, every
 * sixth is named instead of every fifth, which would leave an uneven gap at the end.
 */
const EVEN_STRIDE = 1.5;

/** The indices of the categories to name: all of them, then every second, every third and so on. */
function* rimSubsets({ dial, fit }: Rim, count: number, least: number): Generator<number[]> {
  if (!dial.full || !fit.thin) return yield* evenSubsets(count, least, fit);
  const divides = (each: number): boolean => count % each === 0 && each < count;
  let stride = 0;
  for (const near of strides(least, count)) {
    if (near <= stride) continue;
    stride = range(near, Math.floor(EVEN_STRIDE * near) + 1).find(divides) ?? near;
    const indices = everyNth(count, stride);
    yield indices;
    // The gap from the last name back to the first is a short one, so try without the last too.
    if (count % stride && indices.length > 2) yield indices.slice(0, -1);
  }
}

const mostLines = ({ labels }: Candidate): number =>
  largest(labels, ({ lines }) => lines.length, 1);

/**
 * The ways to arrange the chosen names, best first: whole, in as few lines as leave a large plot,
 * and then cut.
 */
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
  // Names step outward only if all are shown. Otherwise it is unclear which spoke each belongs to.
  const staggers = names.length === row.count;
  if (!staggers && fit.thin && wouldCrowd(rim, names, rules, shortest)) return;

  function ringOf(treatment: Treatment, on = rim): RimCandidate[] {
    const { forced } = treatment;
    const labels = arrangeNames(on, names, rules, { ...treatment, staggers });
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

  /** The rings that have every name come first, if need be round a smaller plot. */
  function* tighterRings(): Generator<RimCandidate> {
    const mayShrink = staggers && !rim.space.fixed;
    const partial: RimCandidate[] = [];
    for (const on of mayShrink ? [rim, { ...rim, least: LAST_SHARE * least }] : [rim]) {
      for (const lines of lineCounts) {
        for (const ring of ringOf({ lines, shortest: fit.shorten ? shortest : undefined }, on)) {
          if (!ring.missing) yield ring;
          else if (on === rim) partial.push(ring);
        }
      }
    }
    yield* partial;
  }

  if (effort !== "any") yield* wholeRings();
  if (effort !== "whole") yield* tighterRings();
  // With `thin: false` every name has to show, so as a last resort they may touch.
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
