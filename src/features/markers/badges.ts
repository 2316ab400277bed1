import { sum } from "d3-array";
import type { AxisLayout } from "../../axis/layout.js";
import { dodge, type Dodger } from "../../axis/marks/dodge.js";
import { toLine } from "../../axis/marks/encoder.js";
import { collide, grown, shifted } from "../../axis/marks/geometry.js";
import type { AxisLine, AxisText, Bounds } from "../../axis/marks/mark.js";
import { setText, type Draft, type Typesetter } from "../../axis/marks/typesetter.js";
import { textAt, type Placement } from "../../axis/steps/side.js";
import { luminance } from "../../base/colors.js";
import { clamp, largest, toFinite } from "../../base/numbers.js";
import { centreOf, draftFor, THROUGH, type Located } from "./locate.js";

// A badge is a value on a filled box, which stands among the labels of an axis. Markers set theirs
// in a row here, and the pointer and the brush use the same look.

/** A text on a filled box, such as the value of a marker or of a pointer. */
export interface Badge {
  text: AxisText;
  /** The box around the text, in the same coordinates. */
  box: Bounds;
  fill: string;
}

/** The pixels between a badge's text and its edge, and the radius of its corners. */
export const BADGE = { padX: 4, padY: 2.5, radius: 2 };

/** The least gap between a badge and the axis's line, another badge or a label that stays. */
export const CLEARANCE = 2;

/** A grey that stands out on light and dark pages alike. */
export const DEFAULT_BADGE_FILL = "#666";

/** The luminance at which black and white text have the same contrast. */
const MID_LUMINANCE = 0.179;

/**
 * A colour for text on `fill`. Only the browser knows `currentColor` and CSS variables, so for
 * those it is asked to turn a light colour into black and a dark one into white.
 */
function contrasting(fill: string): string {
  const light = luminance(fill);
  if (isNaN(light)) return `lch(from ${fill} calc((49.4 - l) * 999) 0 0)`;
  return light > MID_LUMINANCE ? "#000" : "#fff";
}

/** Sets a level text, in the font of `draft`, on a box of `fill`. */
export function setBadge(draft: Draft, fill: string): Badge {
  const channels = { ...draft.channels, angle: 0, limit: 0 };
  const style = {
    ...draft.style,
    fill: contrasting(fill),
    fillOpacity: undefined,
    opacity: undefined,
  };
  const text = setText({ ...draft, channels, style });
  return { text, fill, box: grown(text.bounds, BADGE.padX, BADGE.padY) };
}

/** The badge as a text whose bounds are its box, so that it can be treated like a label. */
export const filled = ({ text, box }: Badge): AxisText => ({
  ...text,
  box: shifted(box, -text.x, -text.y),
  bounds: box,
});

/** Whether a badge that fills its box hides a label, which may be slanted. */
export const hides = (badge: AxisText, label: AxisText): boolean =>
  collide(badge, label, CLEARANCE, CLEARANCE);

/** Whether any of a pointer's badges hides a label. */
export const covers = (badges: readonly Badge[], label: AxisText): boolean =>
  badges.some((badge) => hides(filled(badge), label));

/** A marker's badge as a layout holds it: a text whose bounds are the box around it. */
export interface MarkerBadge extends AxisText {
  fill: string;
  /** The line from the box to the marker's place on the axis. */
  tie: AxisLine;
}

export const badgesOf = ({ badges = [] }: AxisLayout): MarkerBadge[] => badges as MarkerBadge[];

/** Where badges may be: between two pixels along the axis, and up to one outward. */
export interface BadgeRoom {
  low: number;
  high: number;
  reach: number;
}

/**
 * On an axis that cannot hold all its badges, those that stay are within this many pixels of their
 * lines: sideways on a horizontal axis, and up or down on a vertical one.
 */
const FURTHEST_BESIDE = 44;
const FURTHEST_ABOVE = 20;
/** Each round of thinning keeps the markers this many times further apart than the round before. */
const THINNING = 1.25;
/**
 * Badges that have moved far stand back from the axis, or their ties would run together along it.
 * They do so by this `share` of the longest move, up to so many `pixels`.
 */
const FAN = { share: 0.3, pixels: 20 };

/**
 * Drops badges from a crowd until those that remain can stand within `furthest` pixels of their
 * lines. Those whose lines are nearest to a neighbour's go first.
 */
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

/**
 * Sets the badges in a row beside the axis, each as near to its line as the others allow. They are
 * `crowded` if some had to be left out. `covering` is what hides labels: the badges, and the room
 * that their ties cross.
 */
export function setBadges(
  { side, styling }: Placement,
  typesetter: Typesetter,
  markers: Located[],
  room: BadgeRoom,
): { badges: AxisText[]; covering: AxisText[]; crowded: boolean } {
  const { horizontal, outward, ticksAt } = side;
  const { ticks, tickSize, labelPadding } = styling.options;
  const pad = horizontal ? BADGE.padY : BADGE.padX;
  // A badge's text is level with the labels, unless its box would then touch the axis's line.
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
  // Two markers with the same place and text, as in one category, share a badge.
  const items = all.filter(({ at, text }, i) => at !== all[i - 1]?.at || text !== all[i - 1].text);

  const row = { ...room, low: room.low - CLEARANCE / 2, high: room.high + CLEARANCE / 2 };
  const allFit = sum(items, ({ size }) => size) <= row.high - row.low;
  const shown = allFit
    ? items
    : thinCrowds(items, row, horizontal ? FURTHEST_BESIDE : FURTHEST_ABOVE);
  const placed = dodge(shown, row.low, row.high).flat();
  const longestMove = largest(placed, ({ at, size, centre }) => Math.abs(centre - at) - size / 2);
  const standoff = clamp(Math.round(FAN.share * longestMove), level, Math.max(level, FAN.pixels));

  const badges = placed.map(({ at, size, depth, centre, set }) => {
    // A margin that cannot grow pushes a badge back over the plot.
    const edge = ticksAt + outward * Math.min(standoff, room.reach - depth);
    const badge = set(centre, edge);
    // The tie meets the straight part of the box's edge, and not a rounded corner.
    const straight = (size - CLEARANCE) / 2 - BADGE.radius;
    const meets = clamp(at, centre - straight, centre + straight);
    const ends = horizontal
      ? { x: at, y: ticksAt, x2: meets, y2: edge }
      : { x: ticksAt, y: at, x2: edge, y2: meets };
    return {
      ...filled(badge),
      fill: badge.fill,
      tie: toLine(badge.text, ends, { stroke: badge.fill }),
    };
  });
  const crossed =
    standoff > level
      ? placed.map(({ centre, set }) => filled(set(centre, ticksAt + outward * level)))
      : [];
  return { badges, covering: [...badges, ...crossed], crowded: shown.length < items.length };
}
