import { linesOf, type Draft } from "../../marks/draft.js";
import { clamp, toFinite } from "../../shared/numbers.js";
import { wholeLines } from "../../text/room.js";
import { endingAt, everyNth, strides } from "../../ticks/thin.js";
import { alongChannel } from "../parts/side.js";
import {
  byTextShown,
  turned,
  waysOf,
  whole,
  withinRoom,
  type Slot,
  type Tactics,
  type Way,
} from "./arrange.js";
import { NAME_GAP, NARROW_GAP, type Candidate, type Rules } from "./judge.js";
import { setRow } from "./place.js";
import type { Fit } from "./settings.js";
import type { Stage } from "./stage.js";

/** Names that stand in a row, drafted only when they are to be shown. */
export interface NameRow {
  count: number;
  drafts(indices: number[]): Draft[];
  /** All the names, which a shortened one must not be taken for. */
  texts(): string[];
  /** The least stride to try. */
  stride?: number;
  /** The pixels along the axis that a name is centred on. Such names may stand upright, but not slant. */
  span?(index: number): number;
  /** Whether the names are values in order, so that a reader can infer those that are left out. */
  ordered?: boolean;
  /** Whether they are dates, of which a run that is written alike needs one label. */
  dated?: boolean;
}

/** A candidate, with the names that it was made from. */
export interface Named extends Candidate {
  indices: number[];
}

/** Past one name in this many, names are only landmarks, and read best level. It takes a few to be of use. */
const LANDMARK_STRIDE = 16;
const FEWEST_LANDMARKS = 4;
/** Turning gains nothing for names of up to this many characters. */
const TERSE = 2;
/** With less room than this many em, a shortened name says less than fewer whole ones would. */
const LEAST_LENGTH = { level: 4.5, turned: 3.5 };
/** Slanted labels read upward, toward their tick below the plot and away from it above. */
const SLANT = -45;
const UPRIGHT = -90;

/** The least stride at which labels could fit at all. */
export function leastStride(count: number, length: number, size: number): number {
  return clamp(Math.ceil((size * (count - 1)) / (length || 1) - 0.01), 1, count);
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

function slotsOf({ scale, side, typesetter }: Stage, row: NameRow, indices: number[]): Slot[] {
  const drafts = row.drafts(indices);
  const at = drafts.map(({ channels }) => toFinite(channels[alongChannel(side)]));
  const widest = Math.max(scale.length, typesetter.face.size);
  return drafts.map((draft, i) => {
    if (row.span && indices.length === row.count) return { draft, pitch: row.span(indices[i]) };
    const gapTo = (other = Infinity): number => Math.abs(at[i] - other);
    return { draft, pitch: Math.min(gapTo(at[i - 1]), gapTo(at[i + 1]), widest) };
  });
}

function tacticsFor(
  { side, fit, typesetter }: Stage,
  row: NameRow,
  slots: Slot[],
  level: boolean,
): Tactics {
  const terse = slots.every(({ draft }) => linesOf(draft.channels).join("").length <= TERSE);
  const mayTurn =
    side.horizontal && fit.rotate && !level && !(terse && fit.thin) && !typesetter.sets("angle");
  const turns = row.span ? [UPRIGHT] : [SLANT, UPRIGHT];
  return {
    angles: mayTurn ? [0, ...turns] : [undefined],
    wrap: fit.wrap,
    gap: terse ? NARROW_GAP : NAME_GAP,
  };
}

/** Whether a way leaves enough of each name that it cuts. Fewer names would have more room, unless the user's limit or angle decides. */
function isRoomy({ side, typesetter }: Stage, slots: Slot[], { angle, rooms }: Way): boolean {
  if (!side.horizontal || (angle === undefined && toFinite(slots[0].draft.channels.angle)))
    return true;
  const least = typesetter.face.size * LEAST_LENGTH[angle ? "turned" : "level"];
  return slots.every(({ draft }, i) => {
    const enough = Math.min(least, toFinite(draft.channels.limit) || Infinity);
    return rooms[i].length >= enough || wholeLines(linesOf(draft.channels), rooms[i], draft.face);
  });
}

/** How far a search goes: whole and level names only, cuts that leave a fair part, or any cuts. */
type Effort = "level" | "fair" | "any";

/** The arrangements of some names: whole in each way, and then cut in the ways that show most. */
function* arrangements(
  stage: Stage,
  row: NameRow,
  rules: Rules,
  indices: number[],
  effort: Effort,
): Generator<Named> {
  const { side, fit } = stage;
  const slots = slotsOf(stage, row, indices);
  if (!slots.length) return;
  const tactics = tacticsFor(stage, row, slots, effort === "level");
  const candidate = (drafts: Draft[]): Named => ({
    indices,
    stops: drafts.map(({ channels }) => toFinite(channels[alongChannel(side)])),
    labels: setRow(stage, drafts),
    truthful: true,
    gap: tactics.gap,
    missing: 1 - drafts.length / slots.length,
    makeshift: effort === "any",
    mayRepeat: !row.dated && indices.length === row.count,
  });

  const allWays = waysOf(stage, tactics, slots);
  const ways = allWays.filter(({ rooms }) => rooms.every(({ lines }) => lines > 0));
  for (const way of effort === "any" ? [] : ways) {
    const drafts = whole(slots, way);
    if (drafts) yield candidate(drafts);
  }
  if (effort === "level") return;

  const cut = ({ angle, rooms }: Way, i: number): Draft | undefined =>
    withinRoom(slots[i].draft, angle, rooms[i], rules, fit.shorten);
  for (const way of byTextShown(ways, slots)) {
    if (!fit.thin || isRoomy(stage, slots, way) !== (effort === "fair")) continue;
    yield candidate(slots.flatMap((_, i) => cut(way, i) ?? []));
  }
  if (fit.thin) return;
  // Every name has to show, so one that cannot be cut stays whole, and at worst they touch.
  const every = (way: Way): Named =>
    candidate(slots.map(({ draft }, i) => cut(way, i) ?? turned(draft, way.angle)));
  for (const way of byTextShown(ways, slots)) yield every(way);
  for (const way of allWays.reverse()) yield { ...every(way), forced: true };
}

/** The ways to label a row of names, in order of preference. */
export function* nameCandidates(stage: Stage, row: NameRow, rules: Rules): Generator<Named> {
  const { scale, side, fit } = stage;
  const { count } = row;
  const needed = fit.thin ? leastStride(count, scale.length, rules.size) : 1;
  const subsets = (): Iterable<number[]> =>
    evenSubsets(count, Math.max(needed, row.stride ?? 1), fit);
  const areLandmarks = side.horizontal && needed > (row.ordered ? 1 : LANDMARK_STRIDE);
  for (const indices of areLandmarks ? subsets() : []) {
    if (indices.length >= FEWEST_LANDMARKS)
      yield* arrangements(stage, row, rules, indices, "level");
  }
  for (const indices of subsets()) yield* arrangements(stage, row, rules, indices, "fair");
  for (const indices of fit.thin ? subsets() : [])
    yield* arrangements(stage, row, rules, indices, "any");
}
