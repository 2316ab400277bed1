import { direction } from "../../marks/geometry.js";
import { extraLines, linesOf, type Draft } from "../../marks/typesetter.js";
import { toFinite } from "../../shared/numbers.js";
import { cutToFit, wholeLines, type TextRoom } from "../../text/room.js";
import type { AxisContext } from "../context.js";
import { DEFAULT_LABEL_LIMIT } from "../labels.js";
import { outwardInText } from "./place.js";

/** The share of an axis's room that a title at right angles to it may take, and its most lines. */
const CROSSWISE_SHARE = 0.6;
const CROSSWISE_LINES = 4;

export const runsAlong = ({ horizontal }: AxisContext, { channels }: Draft): boolean =>
  Math.abs(direction(toFinite(channels.angle))[horizontal ? 0 : 1]) > 0.7;

/** Wraps a title into its room, and shortens it if that is not enough. */
function keepWithin(
  { fit }: AxisContext,
  { channels, face }: Draft,
  { length, lines: most }: TextRoom,
): void {
  if (channels.limit != null) return;
  const lines = linesOf(channels);
  const room = { length, lines: fit?.wrap ? most : 1 };
  const whole = wholeLines(lines, room, face);
  if (whole) channels.text = whole;
  else if (fit?.shorten)
    Object.assign(channels, {
      text: cutToFit(lines, room, face),
      tooltip: channels.tooltip ?? lines.join(" "),
    });
}

/** Keeps a title that runs along its axis within the axis's length. */
export const fitTitle = (axis: AxisContext, draft: Draft): void =>
  keepWithin(axis, draft, { length: axis.scale.length, lines: 2 });

/** Anchors a title that points away from the plot by its nearer end, and keeps it short. */
export function fitCrosswiseTitle(axis: AxisContext, draft: Draft): void {
  const { channels } = draft;
  const length = Math.min(
    DEFAULT_LABEL_LIMIT,
    CROSSWISE_SHARE * (axis.fit?.maxThickness ?? Infinity),
  );
  keepWithin(axis, draft, { length, lines: CROSSWISE_LINES });
  channels.align = outwardInText(axis, toFinite(channels.angle))[0] > 0 ? "left" : "right";
  channels.baseline = "middle";
  channels.dy = toFinite(channels.dy) - extraLines(draft) / 2;
}
