import { direction } from "../../axis/marks/geometry.js";
import { lineHeightOf, linesOf, type Draft } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import { DEFAULT_LABEL_LIMIT } from "../../axis/steps/labels.js";
import { alongChannel, outwardInText } from "../../axis/steps/side.js";
import { clamp, smallest, toFinite } from "../../base/numbers.js";
import { cutToFit, wholeLines, type TextRoom } from "../../base/text/lines.js";
import { endingAt, everyNth, strides } from "../../base/ticks/thin.js";
import { allowedSpan, depthOf, leastStride, PARALLEL, type LabelArea } from "./area.js";
import { isMeaningfulCut, type Candidate, type Rules } from "./judge.js";

// Fits the names of categories and groups. The first half lists which names to show. The second
// works out the room that each has at an angle, and wraps or cuts it into that room.

/** Names that stand in a row, drafted only when they are to be shown. */
export interface NameRow {
  count: number;
  drafts(indices: number[]): Draft[];
  /** Show at most every so many names, as `tickCount` asks. */
  stride?: number;
  /**
   * The length in pixels of the group that a name is for. Such names may stand upright, but not
   * slant.
   */
  span?(index: number): number;
  /** Whether the names are values in order, so that a reader can infer those that are left out. */
  ordered?: boolean;
  /** Whether they are dates, of which a run that is written alike needs one label. */
  dated?: boolean;
  /** Whether a `format` writes them. */
  formatted?: boolean;
}

/** How much of a name may be cut: nothing, as much as leaves a fair part, or any amount. */
export type Effort = "whole" | "fair" | "any";

/** What differs between names in a straight row and names round a rim. */
export interface NameShape<Placed extends Candidate> {
  /**
   * If fewer than one name in `stride` has room, names only help the reader to find a place, and
   * whole ones do that best. So those are tried first, as long as there are `fewest` or more.
   */
  landmarks?: { stride: number; fewest: number };
  /** The sets of names to try, from every `least`th on. */
  subsets(least: number): Iterable<number[]>;
  /** The ways to put some names in their places. */
  arrange(indices: number[], effort: Effort): Iterable<Placed>;
}

/** The indices of every `least`th name, and then of ever fewer if thinning is allowed. */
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

/** A name, with its `pitch`: the pixels along the axis that it has to itself. */
export interface Name {
  draft: Draft;
  pitch: number;
}

/** What may be done to a row of names. */
export interface Allowances {
  /** The angles to try, in order. `undefined` is the label's own. */
  angles: (number | undefined)[];
  wrap: boolean;
  /** The least gap between names, in em. */
  gap: number;
}

/** The room of a name, with a `lineHeight` if its lines have to stand closer than usual. */
interface NameRoom extends TextRoom {
  lineHeight?: number;
}

/** An angle, and the room that each name has at it. */
export interface Arrangement {
  angle: number | undefined;
  rooms: NameRoom[];
}

const MAX_LINES = 4;
/** The least gap in em between names whose two lines are set close. */
const TIGHT_GAP = 0.2;
/** Wrapping leaves the ends of lines empty, and fills about this share of them. */
const WRAP_FILL = 0.75;
/**
 * Level names are easier to read than slanted ones, and those than upright ones. So each later
 * arrangement has to score this much more to be preferred.
 */
const RANK_COST = 0.08;
/** Scripts from Thai to Chinese, which wrap without spaces. */
const UNSPACED = /[\u0e00-\u9fff]/;
const EPSILON = 0.01;

/** How long a slanted name can be before its far end passes the end of the axis. */
function lengthToEnd(area: LabelArea, { channels, face }: Draft, angle: number): number {
  const { side } = area;
  const [along, down] = outwardInText(side, angle);
  const [low, high] = allowedSpan(area);
  const at = toFinite(channels[alongChannel(side)]);
  const trailsBack = along * direction(angle)[side.horizontal ? 0 : 1] < 0;
  return ((trailsBack ? at - low : high - at) - (Math.abs(along) * face.size) / 2) / Math.abs(down);
}

/** The room of one name at an angle. It has no lines if even one would touch its neighbours. */
function roomAt(
  area: LabelArea,
  { wrap, gap }: Allowances,
  { draft, pitch }: Name,
  angle: number,
  widest: number,
): NameRoom {
  const {
    channels,
    face: { size },
  } = draft;
  const depth = depthOf(area);
  const [along, down] = outwardInText(area.side, angle).map(Math.abs);
  const linesIn = (space: number): number =>
    Math.min(Math.floor((space - size + EPSILON) / lineHeightOf(draft)) + 1, wrap ? MAX_LINES : 1);
  const limit = channels.limit == null ? widest : toFinite(channels.limit) || Infinity;
  const space = gap * size + EPSILON;

  // The text runs along the axis, so its length is limited by its neighbours.
  if (along < PARALLEL)
    return { length: Math.min(limit, pitch - space), lines: Math.max(1, linesIn(depth)) };
  // The text points away from the axis. If it wraps, it needs a gap to show which lines are its
  // own.
  if (down < PARALLEL) {
    const length = Math.min(limit, depth);
    const lines = Math.max(linesIn(pitch - space), Math.min(1, linesIn(pitch)));
    // Two lines with little or no leading are better than one that is cut.
    const mayTighten = wrap && channels.lineHeight == null && pitch >= (2 + TIGHT_GAP) * size;
    return lines < 2 && mayTighten
      ? { length, lines: 2, lineHeight: Math.max(size, pitch - space - size) }
      : { length, lines };
  }
  const length = Math.min(limit, (depth - down * size) / along, lengthToEnd(area, draft, angle));
  // Where the slant is too shallow to clear the next label, the text must end before it.
  const clearsNext = pitch * along >= size - EPSILON;
  return { length: clearsNext ? length : Math.min(length, pitch * down - space), lines: 1 };
}

/**
 * The limits on a line's length to try. Beside a vertical axis, wrapping at the usual limit comes
 * first, since one very long name would widen the whole margin.
 */
function lineLimits(area: LabelArea): number[] {
  const depth = depthOf(area);
  if (!isFinite(depth)) return [DEFAULT_LABEL_LIMIT];
  return depth > DEFAULT_LABEL_LIMIT && !area.side.horizontal
    ? [DEFAULT_LABEL_LIMIT, Infinity]
    : [Infinity];
}

/** The ways to arrange names, the easiest to read first. */
export function arrangementsOf(
  area: LabelArea,
  allowances: Allowances,
  names: Name[],
): Arrangement[] {
  return allowances.angles.flatMap((angle) =>
    lineLimits(area).map((limit) => ({
      angle,
      rooms: names.map((name) =>
        roomAt(area, allowances, name, angle ?? toFinite(name.draft.channels.angle), limit),
      ),
    })),
  );
}

/** About what share of a name its room would show. */
function shareShown({ channels, face: { width } }: Draft, { length, lines }: TextRoom): number {
  const text = linesOf(channels);
  const firstWord = text[0].split(/[ -]/)[0];
  const wraps = lines > 1 && (width(firstWord) <= length || UNSPACED.test(text[0]));
  const capacity = wraps ? WRAP_FILL * length * lines : length;
  return clamp(capacity / (width(text.join("")) || 1), 0, 1);
}

/**
 * Sorts arrangements by how much text they show. The name that loses most counts as much as the
 * average of all.
 */
export function byTextShown(arrangements: Arrangement[], names: Name[]): Arrangement[] {
  if (arrangements.length < 2) return arrangements;
  const scored = arrangements.map((arrangement, rank) => {
    const shares = arrangement.rooms.map((room, i) => shareShown(names[i].draft, room));
    const mean = shares.reduce((sum, share) => sum + share, 0) / shares.length;
    return { arrangement, score: smallest(shares, Number) + mean - RANK_COST * rank };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ arrangement }) => arrangement);
}

const redraft = (
  draft: Draft,
  text: string[],
  angle: number | undefined,
  room?: NameRoom,
  tooltip?: string,
): Draft => ({
  ...draft,
  channels: {
    ...draft.channels,
    text,
    limit: 0,
    lineHeight: room?.lineHeight ?? draft.channels.lineHeight,
    angle: angle ?? draft.channels.angle,
    tooltip: draft.channels.tooltip ?? tooltip,
  },
});

/** The names wrapped into their rooms, or nothing if any of them would have to be cut. */
export function wholeNames(names: Name[], { angle, rooms }: Arrangement): Draft[] | undefined {
  const drafts: Draft[] = [];
  for (const [i, { draft }] of names.entries()) {
    const lines = wholeLines(linesOf(draft.channels), rooms[i], draft.face);
    if (!lines) return undefined;
    drafts.push(redraft(draft, lines, angle, rooms[i]));
  }
  return drafts;
}

/**
 * A name within its room, whole if possible and else cut. There is none if no cut is meaningful.
 */
export function withinRoom(
  draft: Draft,
  angle: number | undefined,
  room: NameRoom,
  rules: Rules,
  shorten: boolean,
): Draft | undefined {
  const text = linesOf(draft.channels);
  const lines = wholeLines(text, room, draft.face);
  if (lines) return redraft(draft, lines, angle, room);
  const name = text.join(" ");
  if (!(shorten || draft.channels.limit != null) || !rules.mayCut(name)) return undefined;
  const cut = cutToFit(text, room, draft.face, rules.isDistinct);
  return isMeaningfulCut(cut.join(""), name, rules)
    ? redraft(draft, cut, angle, room, name)
    : undefined;
}

/** A name as it is, at an angle. */
export const turned = (draft: Draft, angle: number | undefined): Draft =>
  redraft(draft, linesOf(draft.channels), angle);
