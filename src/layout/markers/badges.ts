import { BADGE, CLEARANCE, DEFAULT_BADGE_FILL, setBadge, type Badge } from "../../marks/badge.js";
import type { AxisLine } from "../../marks/mark.js";
import { toLine } from "../../marks/strokes.js";
import type { Typesetter } from "../../marks/typesetter.js";
import { warnOnce } from "../../shared/errors.js";
import { clamp, toFinite } from "../../shared/numbers.js";
import { dodge, type Dodger } from "../parts/dodge.js";
import { textAt, type Placement } from "../parts/side.js";
import { centreOf, draftFor, THROUGH, type Located } from "./locate.js";

declare const process: { env: { NODE_ENV?: string } };

/** A marker's badge, and the line that ties it to the axis. */
export interface TiedBadge extends Badge {
  tie: AxisLine;
}

/** Where badges may be: between two pixels along the axis, and up to one outward. */
export interface BadgeRoom {
  low: number;
  high: number;
  reach: number;
}

/** The most pixels between a badge and its line, beyond which the eye no longer pairs them. */
const FURTHEST_BESIDE = 44;
const FURTHEST_ABOVE = 20;
/** Each try at thinning a crowd asks for this many times the distance of the try before. */
const THINNING = 1.25;

/** The items that can stay within `furthest` of their places. In a crowd, those that are nearest to a neighbour give way. */
function thinCrowds<Item extends Dodger>(
  items: Item[],
  { low, high }: BadgeRoom,
  furthest: number,
): Item[] {
  const thin = (some: Item[], apart: number): Item[] =>
    dodge(some, low, high).flatMap((run): Item[] => {
      const isNear = run.every(
        ({ at, size, centre }) =>
          Math.abs(centre - at) <= size / 2 + furthest && centre + size / 2 <= high + CLEARANCE / 2,
      );
      if (isNear || run.length < 2) return run;
      const kept = [run[0]];
      for (const item of run) if (item.at - kept[kept.length - 1].at >= apart) kept.push(item);
      return thin(kept, apart * THINNING);
    });
  return thin(items, 0.5);
}

/** Sets the badges in a row beside the axis, each near its line. */
export function setBadges(
  { side, styling }: Placement,
  typesetter: Typesetter,
  markers: Located[],
  room: BadgeRoom,
): TiedBadge[] {
  const { horizontal, outward, ticksAt } = side;
  const { ticks, tickSize, labelPadding } = styling.options;
  const pad = horizontal ? BADGE.padY : BADGE.padX;
  // Level with the labels, where that leaves room for the box.
  const level = Math.max(
    CLEARANCE,
    (ticks ? toFinite(tickSize) : 0) + toFinite(labelPadding) - pad,
  );

  const all = markers.map((located) => {
    const { badge, color } = located.marker;
    const text = badge === true ? located.written.join(THROUGH) : `${badge}`;
    const set = (along: number, edge: number): Badge =>
      setBadge(
        draftFor(typesetter, located, textAt(side, along, edge + outward * pad, text)),
        color ?? DEFAULT_BADGE_FILL,
      );
    const { x1, y1, x2, y2 } = set(0, 0).box;
    const [length, depth] = horizontal ? [x2 - x1, y2 - y1] : [y2 - y1, x2 - x1];
    return { at: centreOf(located), size: length + CLEARANCE, depth, text, set };
  });
  // Two markers in one category, say, need only one badge.
  const items = all.filter(({ at, text }, i) => at !== all[i - 1]?.at || text !== all[i - 1].text);

  const row = { ...room, low: room.low - CLEARANCE / 2, high: room.high + CLEARANCE / 2 };
  const shown = thinCrowds(items, row, horizontal ? FURTHEST_BESIDE : FURTHEST_ABOVE);
  if (process.env.NODE_ENV !== "production" && shown.length < items.length)
    warnOnce("A marker's badge has no room near its line, and is only spoken. Use fewer badges.");

  return dodge(shown, row.low, row.high)
    .flat()
    .map(({ at, size, depth, centre, set }) => {
      // A margin that cannot grow pushes a badge back over the plot.
      const edge = ticksAt + outward * Math.min(level, room.reach - depth);
      const badge = set(centre, edge);
      const straight = (size - CLEARANCE) / 2 - BADGE.radius;
      const meets = clamp(at, centre - straight, centre + straight);
      const ends = horizontal
        ? { x: at, y: ticksAt, x2: meets, y2: edge }
        : { x: ticksAt, y: at, x2: edge, y2: meets };
      return { ...badge, tie: toLine(badge.text, ends, { stroke: badge.fill }) };
    });
}
