import { direction } from "../../axis/marks/geometry.js";
import type { AxisText } from "../../axis/marks/mark.js";
import { extraLines, linesOf, type Draft } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import { DEFAULT_LABEL_LIMIT } from "../../axis/steps/labels.js";
import {
  acrossChannel,
  endAlong,
  inwardReach,
  outwardInText,
  outwardReach,
  startAlong,
  type Placement,
  type Side,
} from "../../axis/steps/side.js";
import { draftTitle, insetOf, type PendingTitle } from "../../axis/steps/title.js";
import { toFinite } from "../../base/numbers.js";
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

/** Anchors a title that points away from the plot by its nearer end, and keeps it short. */
function fitCrosswise(side: Side, draft: Draft, fit: Fit): void {
  const { channels } = draft;
  const length = Math.min(DEFAULT_LABEL_LIMIT, CROSSWISE.share * fit.maxThickness);
  keepWithin(draft, { length, lines: CROSSWISE.lines }, fit);
  channels.align = outwardInText(side, toFinite(channels.angle))[0] > 0 ? "left" : "right";
  channels.baseline = "middle";
  channels.dy = toFinite(channels.dy) - extraLines(draft) / 2;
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
  if (!typesetter.sets("angle"))
    return { inset: insetOf(side, draft), depth: draft.face.size + extraLines(draft) };
  const angled = typesetter.set(draft);
  // Past an end of the axis, it takes no room from the labels.
  if (isPastEnds({ scale, side }, angled)) return { inset: insetOf(side, draft), depth: 0 };
  // At an angle of the user's, any part of the text may be the one nearest the labels.
  const inset = Math.max(0, inwardReach(side, angled));
  return { inset, depth: inset + outwardReach(side, [angled]) };
}

/** The title within the axis's length, in up to `lines` lines. */
export function fitTitle(placement: Placement, fit: Fit, lines: number): FittedTitle | undefined {
  const { scale, side, styling } = placement;
  const title = draftTitle(placement);
  if (!title) return undefined;
  const { draft, typesetter } = title;
  const { titleX, titleY, titlePadding } = styling.options;
  const runsAlong =
    Math.abs(direction(toFinite(draft.channels.angle))[side.horizontal ? 0 : 1]) > ALONG;
  if (runsAlong) keepWithin(draft, { length: outToPlot(scale).length, lines }, fit);
  else if ((titleX ?? titleY) == null && !typesetter.sets("align")) fitCrosswise(side, draft, fit);
  else if (
    !side.horizontal &&
    styling.options.width &&
    isPastEnds(placement, typesetter.set(draft))
  )
    // A level title above or below a vertical axis runs along the plot.
    keepWithin(draft, { length: styling.options.width, lines: 1 }, fit);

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
