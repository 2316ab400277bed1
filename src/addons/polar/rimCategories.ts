import { range, sort } from "d3-array";
import { linesOf, type Draft } from "../../axis/marks/draft.js";
import { hasText, type Bounds } from "../../axis/marks/mark.js";
import { DEFAULT_LABEL_LIMIT } from "../../axis/steps/labels.js";
import { largest, toFinite } from "../../base/numbers.js";
import { wholeLines } from "../../base/text/room.js";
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
  type RimLabel,
  type Spoked,
} from "./rim.js";
import { dialTicks, valuesOnRim, type RimLabelling } from "./rimValues.js";
import { ANYWHERE, fitsAt, largestRadius, overflowOf, RADIUS_PRECISION, roomAt } from "./space.js";

// Arranges some names round the rim. Those at three and nine o'clock go first, since they can only
// stand above one another. Those nearer twelve and six then step outward or narrow to clear them.

/** What may be done to the names. */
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

/** The steps outward in em, for names within 45° of twelve or six o'clock. */
const STAGGERS = [0, 0.3, 0.6, 0.9, 1.2, 1.6, 2];
const NEAR_POLE = Math.SQRT1_2;
/** A name that touches another is tried at this share of its length. */
const NARROWER = 0.85;
/** Wrapped to less than this many em, text is a column of scraps. */
const LEAST_WRAP = 3;
/** A name that passes the edge loses at least this many pixels. */
const LEAST_TRIM = 2;
/** The radius is tried in steps of this share of the largest. */
const RADIUS_STEP = 0.03;
const EPSILON = 0.01;

/** The longest line that a name may have. */
function limitOf({ fit }: Rim, { draft, gap }: Spoked): number {
  const { limit } = draft.channels;
  const given = limit == null ? DEFAULT_LABEL_LIMIT : toFinite(limit) || Infinity;
  return Math.min(given, fit.maxThickness - gap);
}

/** A name in as narrow a block as leaves it whole. */
function narrowest(rim: Rim, name: Spoked, lines: number): Spoked {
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

/** How far a label passes the room in a way that a shorter one would not. Level text cannot make way vertically. */
function excessOf({ text: { bounds, angle } }: RimLabel, room: Bounds): number {
  return overflowOf(bounds, angle ? room : { ...room, y1: -Infinity, y2: Infinity });
}

/** A name in at most `length` pixels, if enough of it is left. */
function formOf(
  { rim, rules, lines, shortest }: Attempt,
  name: Spoked,
  length: number,
): Draft | undefined {
  const mayCut = length >= (shortest ?? Infinity);
  // The user's limit cuts even where nothing else may, but only to its own length.
  const atLimit = length === toFinite(name.draft.channels.limit);
  const cutsToLimit = atLimit && (shortest !== undefined || !rim.fit.shorten);
  const draft = cutsToLimit ? name.draft : withChannels(name.draft, { limit: undefined });
  const room = { length, lines: length < LEAST_WRAP * rules.size ? 1 : lines };
  return length > 0 ? withinRoom(draft, undefined, room, rules, mayCut) : undefined;
}

/** The label, or the same a step further out, if that clears those that are placed. */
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

/** The fullest form of a name that is within the room and clear of those that are placed. */
export function placeName(attempt: Attempt, name: Spoked, placed: RimLabel[]): RimLabel | Failure {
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

/** The names at one radius, in their order. Where names are cut, one that cannot be is left out. */
function arrangeAt(attempt: Attempt, names: Spoked[]): RimLabel[] | Failure {
  const { rim, radius, shortest, forced } = attempt;
  const fromEquator = ({ turn }: Spoked): number => Math.abs(pointOn(rim.dial, turn)[1]);
  const placed: RimLabel[] = [];
  for (const name of sort(names, fromEquator)) {
    const label = placeName(attempt, name, placed);
    if (typeof label !== "string") placed.push(label);
    else if (forced) placed.push(setOnRim(rim, name, radius));
    else if (label === "crowded" || shortest === undefined) return label;
  }
  return sort(placed, ({ turn }) => turn);
}

/** Whether names would crowd the largest rim even if each were one line of `length` pixels at most. It spares cutting them. */
export function wouldCrowd(rim: Rim, names: Spoked[], rules: Rules, length: number): boolean {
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
export function arrangeNames(
  rim: Rim,
  names: Spoked[],
  rules: Rules,
  treatment: Treatment,
): RimLabel[] | undefined {
  const { space, most, least } = rim;
  const tight = names.map((name) => setOnRim(rim, narrowest(rim, name, treatment.lines), most));
  // The plot gives way before any text does.
  let radius =
    treatment.shortest === undefined ? most : Math.max(least, largestRadius(space, tight));
  for (;;) {
    const room = roomAt(space, radius, tight);
    const labels = arrangeAt({ ...treatment, rim, rules, radius, room }, names);
    // A smaller rim would be more crowded still.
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
