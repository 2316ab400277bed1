import type { Bounds } from "../../axis/marks/mark.js";
import { lengthFor } from "../../axis/marks/styling.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import { textAt } from "../../axis/steps/side.js";
import { clamp, smallest } from "../../base/numbers.js";
import { BADGE, CLEARANCE, setBadge, type Badge } from "../../features/markers/badges.js";
import type { Frame } from "../../react/frame/context.js";
import type { PlotPoint, Track } from "./track.js";

// Places the badges of a pointer or a selection on an axis. They come after the frame's layout and
// get no room of their own, so they are moved into the room that there is.

/** A value that a badge shows. */
export interface Shown {
  value: unknown;
  pixel: number;
  text: string;
}

/** Where a track's axis is, or would be. Badges are in its coordinates. */
export function originOf({ side, layout }: Track): PlotPoint {
  return layout ?? (side.horizontal ? { x: 0, y: side.origin } : { x: side.origin, y: 0 });
}

/**
 * How far a stretch has to move to lie between two ends. If it is too long for that, its start is
 * kept in view.
 */
const shiftInto = (from: number, to: number, least: number, most: number): number =>
  Math.max(least - from, Math.min(0, most - to));

/**
 * Where a badge may be: inside the frame. On a vertical axis it must also stop short of a turned
 * title, and of any axis stacked further out.
 */
function boundsOf(
  { plot: { margin }, outerWidth, outerHeight, axes }: Frame,
  track: Track,
): Bounds {
  const { horizontal, outward } = track.side;
  const { layout } = track;
  const origin = originOf(track);
  const [x1, y1] = [-margin.left - origin.x, -margin.top - origin.y];
  const room = { x1, y1, x2: x1 + outerWidth, y2: y1 + outerHeight };
  if (horizontal || !layout) return room;
  const obstacles = [
    ...layout.title
      .filter(({ angle }) => angle)
      .map(({ bounds }) => (outward > 0 ? bounds.x1 : bounds.x2)),
    ...axes
      .filter((axis) => axis.layout.orient === layout.orient)
      .map((axis) => axis.layout.x - layout.x),
  ].filter((x) => outward * x > 0);
  const reach = smallest(obstacles, Math.abs) - CLEARANCE;
  return outward > 0
    ? { ...room, x2: Math.min(room.x2, reach) }
    : { ...room, x1: Math.max(x1, -reach) };
}

/** A badge where the axis would have the value's label, moved into the frame. */
export function placeBadge(
  frame: Frame,
  track: Track,
  { value, pixel, text }: Shown,
  fill: string,
): Badge {
  const { side, styling } = track;
  const { ticks, tickSize, labelPadding } = styling.options;
  const datum = { value, label: text, index: 0 };
  const labelGap =
    (ticks ? lengthFor(styling, tickSize, datum) : 0) + lengthFor(styling, labelPadding, datum);
  const gap = Math.max(labelGap, CLEARANCE + (side.horizontal ? BADGE.padY : BADGE.padX));
  const place = textAt(side, pixel, side.ticksAt + side.outward * gap, text);
  // It has the labels' font, and none of their encodings, which may hide, move or rewrite them.
  const plain = { ...styling, options: { ...styling.options, encode: undefined } };
  const draft = createTypesetter(plain, "labels", undefined, "badge").draft("badge", datum, {
    ...place,
  });
  const set = (dx: number, dy: number): Badge =>
    setBadge({ ...draft, channels: { ...place, dx, dy } }, fill);

  const { box } = set(0, 0);
  const room = boundsOf(frame, track);
  return set(
    shiftInto(box.x1, box.x2, room.x1, room.x2),
    shiftInto(box.y1, box.y2, room.y1, room.y2),
  );
}

/**
 * The badges of a range's ends, left or top first. Two that would touch stand either side of its
 * middle.
 */
export function placeBadges(frame: Frame, track: Track, ends: Shown[], fill: string): Badge[] {
  const badges = ends.map((end) => placeBadge(frame, track, end, fill));
  const [low, high] = track.side.horizontal ? (["x1", "x2"] as const) : (["y1", "y2"] as const);
  if (badges.length < 2 || badges[1].box[low] - badges[0].box[high] >= CLEARANCE) return badges;
  const [first, second] = badges.map(({ box }) => box[high] - box[low] + CLEARANCE);
  const bounds = boundsOf(frame, track);
  const wanted = (ends[0].pixel + ends[1].pixel) / 2;
  const middle = clamp(wanted, bounds[low] + first, bounds[high] - second);
  return [middle - first / 2, middle + second / 2].map((pixel, i) =>
    placeBadge(frame, track, { ...ends[i], pixel }, fill),
  );
}
