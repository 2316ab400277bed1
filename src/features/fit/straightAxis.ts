import { dodge } from "../../axis/marks/dodge.js";
import { shifted } from "../../axis/marks/geometry.js";
import type { AxisText, Tick } from "../../axis/marks/mark.js";
import { linesOf, type Draft } from "../../axis/marks/typesetter.js";
import { DEFAULT_LABEL_LIMIT, lineUp } from "../../axis/steps/labels.js";
import { alongChannel } from "../../axis/steps/side.js";
import { hasDigit, type Writing } from "../../base/labels/label.js";
import { clamp, toFinite } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { wholeLines } from "../../base/text/lines.js";
import { depthOf, isWithinEnds, type LabelArea } from "./area.js";
import { candidateOf, type Fitted, type ValueCandidate } from "./candidates.js";
import { chooseCategories } from "./categories.js";
import { chooseTicks } from "./continuous.js";
import { NAME_GAP, NARROW_GAP, type Candidate, type Rules } from "./judge.js";
import {
  arrangementsOf,
  byTextShown,
  evenSubsets,
  turned,
  wholeNames,
  withinRoom,
  type Allowances,
  type Arrangement,
  type Effort,
  type Name,
  type NameRow,
  type NameShape,
} from "./names.js";
import { draftOutside, setRow } from "./place.js";

// Fits the labels of a straight axis. It gives continuous.ts and categories.ts what depends on the
// shape: which angles to try, and where labels go. Polar frames do the same for their own shapes.

/** See `NameShape.landmarks`. Such names stay level. */
const LANDMARKS = { stride: 16, fewest: 4 };
/** Turning gains nothing for names of up to this many characters. */
const TERSE = 2;
/** With less room than this many em, a shortened name says less than fewer whole ones would. */
const LEAST_LENGTH = { level: 4.5, turned: 3.5 };
/** Slanted labels read upward, toward their tick below the plot and away from it above. */
const SLANT = -45;
const UPRIGHT = -90;

/** Some names of a row, each with the room up to its nearest neighbour among them. */
function namesAt({ scale, side, typesetter }: LabelArea, row: NameRow, indices: number[]): Name[] {
  const drafts = row.drafts(indices);
  const at = drafts.map(({ channels }) => toFinite(channels[alongChannel(side)]));
  const widest = Math.max(scale.length, typesetter.face.size);
  return drafts.map((draft, i) => {
    if (row.span && indices.length === row.count) return { draft, pitch: row.span(indices[i]) };
    const gapTo = (other = Infinity): number => Math.abs(at[i] - other);
    return { draft, pitch: Math.min(gapTo(at[i - 1]), gapTo(at[i + 1]), widest) };
  });
}

/** What may be done to these names. If `level`, they are not turned. */
function allowancesFor(
  { side, fit, typesetter }: LabelArea,
  row: NameRow,
  names: Name[],
  level: boolean,
): Allowances {
  const terse = names.every(({ draft }) => linesOf(draft.channels).join("").length <= TERSE);
  const mayTurn =
    side.horizontal && fit.rotate && !level && !(terse && fit.thin) && !typesetter.sets("angle");
  const turns = row.span ? [UPRIGHT] : [SLANT, UPRIGHT];
  return {
    angles: mayTurn ? [0, ...turns] : [undefined],
    wrap: fit.wrap,
    gap: terse ? NARROW_GAP : NAME_GAP,
  };
}

/**
 * Whether an arrangement leaves a fair part of each name that it cuts. If not, showing fewer names
 * is better. That gains no length on a vertical axis, or where the user's angle or limit decides.
 */
function isRoomy(
  { side, typesetter }: LabelArea,
  names: Name[],
  { angle, rooms }: Arrangement,
): boolean {
  if (!side.horizontal || (angle === undefined && toFinite(names[0].draft.channels.angle)))
    return true;
  const least = typesetter.face.size * LEAST_LENGTH[angle ? "turned" : "level"];
  return names.every(({ draft }, i) => {
    const enough = Math.min(least, toFinite(draft.channels.limit) || Infinity);
    return rooms[i].length >= enough || wholeLines(linesOf(draft.channels), rooms[i], draft.face);
  });
}

/**
 * The candidates for some names: whole in each arrangement, and then cut, with the arrangement that
 * shows most first.
 */
function* arrangeRow(
  area: LabelArea,
  row: NameRow,
  rules: Rules,
  indices: number[],
  effort: Effort,
): Generator<Candidate> {
  const { side, fit } = area;
  if (effort === "any" && !fit.thin) return;
  const names = namesAt(area, row, indices);
  if (!names.length) return;
  const allowances = allowancesFor(area, row, names, effort === "whole");
  const candidate = (drafts: Draft[]): Candidate => ({
    stops: drafts.map(({ channels }) => toFinite(channels[alongChannel(side)])),
    labels: setRow(area, drafts),
    truthful: true,
    gap: allowances.gap,
    missing: 1 - drafts.length / names.length,
  });

  const offered = arrangementsOf(area, allowances, names);
  const possible = offered.filter(({ rooms }) => rooms.every(({ lines }) => lines > 0));
  for (const arrangement of effort === "any" ? [] : possible) {
    const drafts = wholeNames(names, arrangement);
    if (drafts) yield candidate(drafts);
  }
  if (effort === "whole") return;

  const cut = ({ angle, rooms }: Arrangement, i: number): Draft | undefined =>
    withinRoom(names[i].draft, angle, rooms[i], rules, fit.shorten);
  for (const arrangement of byTextShown(possible, names)) {
    if (!fit.thin || isRoomy(area, names, arrangement) !== (effort === "fair")) continue;
    yield candidate(names.flatMap((_, i) => cut(arrangement, i) ?? []));
  }
  if (fit.thin) return;
  // Every name has to show, so one that cannot be cut stays whole, and at worst they touch.
  const withAll = (arrangement: Arrangement): Candidate =>
    candidate(names.map(({ draft }, i) => cut(arrangement, i) ?? turned(draft, arrangement.angle)));
  for (const arrangement of byTextShown(possible, names)) yield withAll(arrangement);
  for (const arrangement of offered.reverse()) yield { ...withAll(arrangement), forced: true };
}

/** A row of names beside a straight axis. */
export function straightNames(area: LabelArea, row: NameRow, rules: Rules): NameShape<Candidate> {
  const { side, fit } = area;
  // Dates are not wrapped, since their second line is kept for the year.
  const isDated = row.dated && !row.formatted;
  const within = isDated ? { ...area, fit: { ...fit, wrap: false } } : area;
  const stride = row.ordered ? 1 : LANDMARKS.stride;
  return {
    landmarks: side.horizontal ? { ...LANDMARKS, stride } : undefined,
    subsets: (least) => evenSubsets(row.count, least, fit),
    arrange: (indices, effort) => arrangeRow(within, row, rules, indices, effort),
  };
}

/**
 * Places a candidate's labels beside the axis. If a format writes words, such as "Very high", those
 * on a vertical axis are cut to the margin, as names are.
 */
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

/**
 * A candidate with only some of its labels. They are written anew, so that the year moves to the
 * first date that is left.
 */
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

/**
 * The two labels of a vertical axis, moved apart until they no longer touch, as the ends of a
 * sparkline have to be. There are none if one would then leave its tick.
 */
function movedApart(
  { scale, fit }: LabelArea,
  { labels, stops }: Candidate,
): AxisText[] | undefined {
  const [before, after] = fit.edge.maxOverhang;
  const items = labels.map((label, i) => {
    const { y1, y2 } = label.bounds;
    return { label, stop: stops[i], at: (y1 + y2) / 2, size: y2 - y1 };
  });
  const placed = dodge(
    items.sort((a, b) => a.at - b.at),
    scale.low - before,
    scale.high + after,
  ).flat();
  if (placed.some(({ stop, centre, size }) => Math.abs(centre - stop) > size / 2)) return undefined;
  placed.sort((a, b) => labels.indexOf(a.label) - labels.indexOf(b.label));
  return placed.map(({ label, at, centre }) => ({
    ...label,
    y: label.y + centre - at,
    bounds: shifted(label.bounds, 0, centre - at),
  }));
}

/**
 * Places a candidate's labels. Slanted ones cannot be moved inward, so if one or two pass an end of
 * the room, the candidate is also offered without them.
 */
function* placeInRow(area: LabelArea, candidate: ValueCandidate): Generator<ValueCandidate> {
  const { labels } = inRow(area, candidate);
  yield candidate;
  // Round values have wider steps to try first, and the user's own values have not.
  const isLastPair = labels.length === 2 && (candidate.fallback || candidate.choice.ticks.chosen);
  const apart = isLastPair && !area.side.horizontal && movedApart(area, candidate);
  if (apart) yield { ...candidate, labels: apart, gap: NAME_GAP };
  const inside = labels.filter((label) => isWithinEnds(area, label));
  const outside = labels.length - inside.length;
  if (outside === 1 || outside === 2) yield withOnly(area, candidate, inside);
}

/** Chooses and labels the ticks of a straight axis. `step` is the ticks that a frame has chosen. */
export function fitStraight(area: LabelArea, writing: Writing, step?: TickValues): Fitted {
  const place = (candidate: ValueCandidate): Iterable<ValueCandidate> =>
    placeInRow(area, candidate);
  const fitted: Fitted & Partial<ValueCandidate> = area.scale.discrete
    ? chooseCategories<Candidate>(area, writing, {
        place,
        names: (row, rules) => straightNames(area, row, rules),
      })
    : chooseTicks<Candidate>(area, writing, { place, step });
  if ((writing.temporal || area.styling.options.labelUnit) && fitted.choice)
    fitted.rewrite = (shown) => withOnly(area, fitted as ValueCandidate, shown).labels;
  return fitted;
}
