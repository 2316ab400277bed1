import { shifted } from "../../axis/marks/geometry.js";
import type { Bounds } from "../../axis/marks/mark.js";
import type { Vector } from "./dial.js";

// Finds how large the plot can be with its labels inside the frame, and where its centre goes.
// Bounds are measured from the centre unless they say otherwise.

/**
 * The box of a text, which moves outward as the plot grows. Knowing how it moves lets us try many
 * radii without setting the text again.
 */
export interface MovingBox {
  /** Where it is at `radius`. */
  bounds: Bounds;
  radius: number;
  /** How far it moves for each pixel of radius. */
  drift: Vector;
}

export interface Space {
  /** What may be drawn in, from the frame's top left corner. */
  room: Bounds;
  /** The box round a plot of radius 1. */
  unit: Bounds;
  /** How far ticks and strokes pass the radius. */
  lineReach: number;
  /** Texts that need room besides the angle labels, which are those of the radius axes. */
  boxes: MovingBox[];
  /** The radius and the centre, if a `margin` has fixed them. */
  fixed?: { radius: number; centre: Vector };
}

/** Labels may take the radius down to this share of what it would be without them. */
const LEAST_SHARE = 0.5;
/** The radius is found to this many pixels. */
export const RADIUS_PRECISION = 0.25;
const EPSILON = 0.01;

export const ANYWHERE: Bounds = { x1: -Infinity, y1: -Infinity, x2: Infinity, y2: Infinity };

export const widthOf = ({ x1, x2 }: Bounds): number => x2 - x1;
export const heightOf = ({ y1, y2 }: Bounds): number => y2 - y1;

/** The most pixels by which a box sticks out of `room` on any side. */
export const overflowOf = (box: Bounds, room: Bounds): number =>
  Math.max(0, room.x1 - box.x1, box.x2 - room.x2, room.y1 - box.y1, box.y2 - room.y2);

/** The box round all that is drawn at a radius. */
export function extentAt(space: Space, radius: number, boxes: MovingBox[]): Bounds {
  const { unit, lineReach } = space;
  const outer = radius + lineReach;
  const all = {
    x1: unit.x1 * outer,
    y1: unit.y1 * outer,
    x2: unit.x2 * outer,
    y2: unit.y2 * outer,
  };
  for (const moving of [...space.boxes, ...boxes]) {
    const growth = radius - moving.radius;
    const box = shifted(moving.bounds, growth * moving.drift[0], growth * moving.drift[1]);
    all.x1 = Math.min(all.x1, box.x1);
    all.y1 = Math.min(all.y1, box.y1);
    all.x2 = Math.max(all.x2, box.x2);
    all.y2 = Math.max(all.y2, box.y2);
  }
  return all;
}

/** The centre that puts an extent in the middle of the room. */
export const centreFor = ({ room, fixed }: Pick<Space, "room" | "fixed">, extent: Bounds): Vector =>
  fixed?.centre ?? [
    (room.x1 + room.x2 - extent.x1 - extent.x2) / 2,
    (room.y1 + room.y2 - extent.y1 - extent.y2) / 2,
  ];

export const roomAround = ({ room }: Space, [x, y]: Vector): Bounds => shifted(room, -x, -y);

export function fitsAt(space: Space, radius: number, boxes: MovingBox[]): boolean {
  // A fixed plot cannot shrink, so only its texts are tested, and not its own ring and ticks.
  const extent = extentAt(space.fixed ? { ...space, lineReach: -radius } : space, radius, boxes);
  return overflowOf(extent, roomAround(space, centreFor(space, extent))) <= EPSILON;
}

/** The largest radius at which the plot and these boxes fit the room, or 0 if they never do. */
export function largestRadius(space: Space, boxes: MovingBox[] = []): number {
  const { room, fixed } = space;
  if (fixed) return fitsAt(space, fixed.radius, boxes) ? fixed.radius : 0;
  let [low, high] = [0, Math.hypot(widthOf(room), heightOf(room))];
  while (high - low > RADIUS_PRECISION) {
    const middle = (low + high) / 2;
    if (fitsAt(space, middle, boxes)) low = middle;
    else high = middle;
  }
  return low;
}

/** The radius without labels, and the least that labels may leave. */
export function radiusLimits(space: Space): { most: number; least: number } {
  const most = space.fixed?.radius ?? largestRadius(space);
  return { most, least: space.fixed ? most : LEAST_SHARE * most };
}

/**
 * Shares spare pixels between two sides, and returns the first side's share. If there are too few,
 * the side that needs less is satisfied first.
 */
function divide(spare: number, before: number, after: number): number {
  const surplus = spare - before - after;
  return surplus >= 0 ? before + surplus / 2 : Math.min(before, Math.max(spare / 2, spare - after));
}

/**
 * The frame's box as seen from the centre, with the plot moved toward the side whose labels need
 * less room. Long names on the left push the plot to the right.
 */
export function roomAt(space: Space, radius: number, boxes: MovingBox[]): Bounds {
  const { room, fixed } = space;
  if (fixed) return roomAround(space, fixed.centre);
  const [plot, wanted] = [extentAt(space, radius, []), extentAt(space, radius, boxes)];
  const left = divide(widthOf(room) - widthOf(plot), plot.x1 - wanted.x1, wanted.x2 - plot.x2);
  const top = divide(heightOf(room) - heightOf(plot), plot.y1 - wanted.y1, wanted.y2 - plot.y2);
  return roomAround(space, [room.x1 + left - plot.x1, room.y1 + top - plot.y1]);
}
