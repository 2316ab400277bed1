import { direction } from "../../axis/marks/geometry.js";
import type { AxisText } from "../../axis/marks/mark.js";
import { extraLines, lineHeightOf, linesOf, type Draft } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import { DEFAULT_LABEL_LIMIT } from "../../axis/steps/labels.js";
import {
  acrossChannel,
  alongChannel,
  endAlong,
  inwardReach,
  outwardInText,
  outwardReach,
  startAlong,
  type Placement,
  type Side,
} from "../../axis/steps/side.js";
import { draftTitle, insetOf, type PendingTitle } from "../../axis/steps/title.js";
import { clamp, toFinite } from "../../base/numbers.js";
import { outToPlot } from "../../base/scales/read.js";
import { cutToFit, wholeLines, type TextRoom } from "../../base/text/lines.js";

// Fits an axis's title: wraps or cuts it to its room, and measures how much of the margin it takes.

/** A title, with the room across that it takes, padding included. */
export interface FittedTitle extends PendingTitle {
  thickness: number;
}

/** A title at right angles to its axis may take this `share` of the margin, on so many `lines`. */
const CROSSWISE = { share: 0.6, lines: 4 };
/** A title runs along its axis if the cosine between them is above this, which is about 45°. */
const ALONG = 0.7;
/** Axes that are fewer em apart than this leave room for hardly a word of a title between them. */
const LEAST_COLUMN = 6;
/** An upright title passes its ends by this many em at most, to stay clear of slanted names. */
const UPRIGHT_OVERHANG = 1.5;

/** Wraps a title into its room, and shortens it if that is not enough. */
export function keepWithin(
  { channels, face }: Draft,
  { length, lines: most }: TextRoom,
  { wrap, shorten }: Fit,
): void {
  if (channels.limit != null) return;
  const lines = linesOf(channels);
  const room = { length, lines: wrap ? most : 1 };
  const fitting = wholeLines(lines, room, face);
  if (fitting) channels.text = fitting;
  else if (shorten)
    Object.assign(channels, {
      text: cutToFit(lines, room, face),
      tooltip: channels.tooltip ?? lines.join(" "),
    });
}

/**
 * Keeps a title within the length of its axis. One that would be cut there may also take the room
 * that a frame has past the ends, and is moved along as far as it must to stay in that room.
 */
function fitAlong(
  { scale, side }: Placement,
  { typesetter, draft }: PendingTitle,
  fit: Fit,
  lines: number,
): void {
  const { channels, face } = draft;
  const room = { length: scale.length, lines: fit.wrap ? lines : 1 };
  const isCut = channels.limit == null && !wholeLines(linesOf(channels), room, face);
  const most = side.horizontal ? Infinity : UPRIGHT_OVERHANG * face.size;
  const [before, after] = fit.maxOverhang.map((pixels) =>
    isCut && isFinite(pixels) ? Math.min(pixels, most) : 0,
  );
  keepWithin(draft, { length: before + scale.length + after, lines }, fit);
  if (!before && !after) return;
  const text = typesetter.set(draft);
  const [start, end] = [startAlong(side.horizontal, text), endAlong(side.horizontal, text)];
  // An end that has more room than the other has an axis's margin, which costs the plot nothing.
  const excess = end - start - scale.length;
  const low = scale.low - (before < after ? clamp(excess - after, 0, before) : before);
  const high = scale.high + (after < before ? clamp(excess - before, 0, after) : after);
  const along = alongChannel(side);
  channels[along] = toFinite(channels[along]) + Math.max(0, low - start) - Math.max(0, end - high);
}

/**
 * Keeps a level title above or below a vertical axis within the plot's width, and that of the labels
 * if it starts at their outer edge. Above the plot it may wrap, and its lines then stack upward.
 */
function fitLevel(
  { scale, side, styling }: Placement,
  { typesetter, draft }: PendingTitle,
  fit: Fit,
  lines: number,
  labelReach: number,
): void {
  const { channels } = draft;
  const spansLabels = channels.align === side.orient && channels.x == null;
  const length = toFinite(styling.options.width) + (spansLabels ? labelReach : 0);
  const spareAbove = typesetter.set(draft).bounds.y1 - (scale.low - fit.edge.maxOverhang[0]);
  const mayWrap = toFinite(channels.y) < scale.low && spareAbove >= lineHeightOf(draft);
  const givenLines = extraLines(draft);
  keepWithin(draft, { length, lines: mayWrap ? lines : 1 }, fit);
  channels.dy = toFinite(channels.dy) + givenLines - extraLines(draft);
}

/** Anchors a title that points away from the plot by its nearer end, and keeps it short. */
function fitCrosswise(side: Side, draft: Draft, fit: Fit): void {
  const { channels } = draft;
  const length = Math.min(DEFAULT_LABEL_LIMIT, CROSSWISE.share * fit.maxThickness);
  keepWithin(draft, { length, lines: CROSSWISE.lines }, fit);
  channels.align = outwardInText(side, toFinite(channels.angle))[0] > 0 ? "left" : "right";
  channels.baseline = "middle";
  channels.dy = toFinite(channels.dy) - extraLines(draft) / 2;
}

/**
 * Fits a level title above one of a row of axes. If two lines between its neighbours are too little,
 * it may reach over them, and the frame then raises every other title.
 */
function fitBetween(draft: Draft, pitch: number, fit: Fit): void {
  const { channels, face } = draft;
  const own = { length: pitch - face.size, lines: 2 };
  const fits = pitch >= LEAST_COLUMN * face.size && wholeLines(linesOf(channels), own, face);
  keepWithin(draft, fits ? own : { ...own, length: own.length + pitch }, fit);
  channels.dy = toFinite(channels.dy) - extraLines(draft);
}

const isPastEnds = ({ scale, side }: Pick<Placement, "scale" | "side">, text: AxisText): boolean =>
  endAlong(side.horizontal, text) <= scale.low || startAlong(side.horizontal, text) >= scale.high;

/**
 * How much of the margin a title takes (`depth`), and how far into that its anchor is (`inset`).
 */
function measureAcross(
  { scale, side }: Placement,
  { typesetter, draft }: PendingTitle,
): { inset: number; depth: number } {
  // The depth must be that of the title as it is set. With one pixel more, a margin that was made
  // for dates on two lines, and that a zoom then holds, would seem too small for them.
  const text = typesetter.set(draft);
  const isAngled = typesetter.sets("angle");
  // Past an end of the axis, it takes no room from the labels.
  if (isAngled && isPastEnds({ scale, side }, text))
    return { inset: insetOf(side, draft), depth: 0 };
  // At an angle of the user's, any part of the text may be the one nearest the labels.
  const inset = isAngled ? Math.max(0, inwardReach(side, text)) : insetOf(side, draft);
  return { inset, depth: inset + outwardReach(side, [text]) };
}

/** The title within its room, in up to `lines` lines. `labelReach` is how wide the labels are. */
export function fitTitle(
  placement: Placement,
  fit: Fit,
  lines: number,
  labelReach = 0,
): FittedTitle | undefined {
  const { side, styling } = placement;
  const alongPlot = { ...placement, scale: outToPlot(placement.scale) };
  const title = draftTitle(placement);
  if (!title) return undefined;
  const { draft, typesetter } = title;
  const { titleX, titleY, titlePadding } = styling.options;
  const runsAlong =
    Math.abs(direction(toFinite(draft.channels.angle))[side.horizontal ? 0 : 1]) > ALONG;
  if (runsAlong) fitAlong(alongPlot, title, fit, lines);
  else if (side.pitch && !side.horizontal && titleY != null) fitBetween(draft, side.pitch, fit);
  else if ((titleX ?? titleY) == null && !typesetter.sets("align")) fitCrosswise(side, draft, fit);
  else if (
    !side.horizontal &&
    styling.options.width &&
    isPastEnds(placement, typesetter.set(draft))
  )
    fitLevel(alongPlot, title, fit, lines, labelReach);

  if (draft.channels[acrossChannel(side)] != null) return { ...title, thickness: 0 };
  const { inset, depth } = measureAcross(placement, title);
  return {
    typesetter,
    draft,
    text: title.text,
    inset,
    maxExtent: Infinity,
    thickness: toFinite(titlePadding) + depth,
  };
}

/** The title on the plot's side of the axis's line, where it takes none of the margin. */
export function movedInside(side: Side, title: FittedTitle): FittedTitle {
  const channels = {
    ...title.draft.channels,
    [acrossChannel(side)]: side.outward * (title.inset - title.thickness),
  };
  return { ...title, draft: { ...title.draft, channels }, thickness: 0 };
}
