import { cumsum, mean, range, sum } from "d3-array";
import { writeAlone } from "../../labels/alone.js";
import type { Writing } from "../../labels/label.js";
import { BADGE, DEFAULT_BADGE_FILL, setBadge, type Badge } from "../../marks/badge.js";
import type { AxisLine } from "../../marks/mark.js";
import type { Typesetter } from "../../marks/typesetter.js";
import { clamp, largest, toFinite } from "../../shared/numbers.js";
import { everyNth } from "../../ticks/thin.js";
import { textAt, type Placement } from "../parts/side.js";
import { centreOf, draftFor, type Located } from "./locate.js";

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

/** The pixels between two badges, and at least between a badge and the axis's line. */
const GAP = 2;

/** Something that takes `size` pixels, and would best be centred on `at`. */
interface Item {
  at: number;
  size: number;
}

/** The centres of items in order, moved as little as it takes to keep them apart and between `low` and `high`. */
function spreadOut(items: Item[], low: number, high: number): number[] {
  // Items that touch move as one block, which is centred on what they all wish for.
  const blocks: { items: Item[]; start: number; size: number }[] = [];
  for (const item of items) {
    let members = [item];
    for (;;) {
      const offsets = cumsum(members, ({ size }) => size);
      const size = offsets[offsets.length - 1];
      const wished = mean(
        members,
        (member, i) => member.at + member.size / 2 - offsets[i],
      ) as number;
      const start = clamp(wished, low, high - size);
      const previous = blocks.at(-1);
      if (!previous || previous.start + previous.size <= start) {
        blocks.push({ items: members, start, size });
        break;
      }
      members = [...(blocks.pop() as typeof previous).items, ...members];
    }
  }
  return blocks.flatMap(({ items: members, start }) =>
    Array.from(
      cumsum(members, ({ size }) => size),
      (end, i) => start + end - members[i].size / 2,
    ),
  );
}

function textOf(writing: Writing, { marker: { badge }, values }: Located): string {
  return badge === true
    ? values.map((value) => writeAlone(writing, value)).join(" – ")
    : `${badge}`;
}

/** Sets the badges beside the axis. If one row cannot hold them, they take turns in several. */
export function setBadges(
  { side, styling }: Placement,
  writing: Writing,
  typesetter: Typesetter,
  markers: Located[],
  room: BadgeRoom,
): TiedBadge[] {
  const { horizontal, outward, ticksAt } = side;
  const { ticks, tickSize, labelPadding } = styling.options;
  const pad = horizontal ? BADGE.padY : BADGE.padX;
  // Level with the labels, where that leaves room for the box.
  const from = Math.max(GAP + pad, (ticks ? toFinite(tickSize) : 0) + toFinite(labelPadding));
  const texts = markers.map((located) => textOf(writing, located));
  const set = (i: number, along: number, across: number): Badge =>
    setBadge(
      draftFor(typesetter, markers[i], textAt(side, along, ticksAt + outward * across, texts[i])),
      markers[i].marker.color ?? DEFAULT_BADGE_FILL,
    );
  const sizes = markers.map((_, i) => {
    const { x1, y1, x2, y2 } = set(i, 0, 0).box;
    return horizontal ? { along: x2 - x1, across: y2 - y1 } : { along: y2 - y1, across: x2 - x1 };
  });

  const rowCount = clamp(
    Math.ceil(sum(sizes, ({ along }) => along + GAP) / (room.high - room.low + GAP)),
    1,
    markers.length,
  );
  const rowDepth = largest(sizes, ({ across }) => across + GAP);
  return range(rowCount).flatMap((row) => {
    const indices = everyNth(markers.length, rowCount, row);
    const items = indices.map((i) => ({ at: centreOf(markers[i]), size: sizes[i].along + GAP }));
    return spreadOut(items, room.low - GAP / 2, room.high + GAP / 2).map((along, n) => {
      const i = indices[n];
      // A margin that cannot grow pushes the rows back over the plot.
      const excess = Math.max(
        0,
        from -
          pad +
          (rowCount - 1) * rowDepth +
          (rowCount > 1 ? rowDepth : sizes[i].across) -
          room.reach,
      );
      const across = from + row * rowDepth - excess;
      const badge = set(i, along, across);
      const { at } = items[n];
      const meets = clamp(
        at,
        along - sizes[i].along / 2 + BADGE.radius,
        along + sizes[i].along / 2 - BADGE.radius,
      );
      const ends = [
        [at, ticksAt],
        [meets, ticksAt + outward * (across - pad)],
      ];
      const [[x, y], [x2, y2]] = horizontal ? ends : ends.map((end) => end.reverse());
      return {
        ...badge,
        tie: {
          key: badge.text.key,
          datum: badge.text.datum,
          x,
          y,
          x2,
          y2,
          style: { stroke: badge.fill },
        },
      };
    });
  });
}
