import { shifted } from "../../axis/marks/geometry.js";
import type { Bounds } from "../../axis/marks/mark.js";
import type { Vector } from "./dial.js";

// How large the plot can be, and where its centre is. Bounds here are measured from the centre.

/** A box that moves as the plot grows. */
export interface Rider {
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
  fringe: number;
  /** What needs room besides the angle axis. */
  riders: Rider[];
  /** The plot that a `margin` has fixed. */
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

/** How far a box passes another, at most. */
export const overflowOf = (box: Bounds, room: Bounds): number =>
  Math.max(0, room.x1 - box.x1, box.x2 - room.x2, room.y1 - box.y1, box.y2 - room.y2);

/** The box round all that is drawn at a radius. */
export function extentAt(space: Space, radius: number, riders: Rider[]): Bounds {
  const { unit, fringe } = space;
  const outer = radius + fringe;
  const all = {
    x1: unit.x1 * outer,
    y1: unit.y1 * outer,
    x2: unit.x2 * outer,
    y2: unit.y2 * outer,
  };
  for (const rider of [...space.riders, ...riders]) {
    const growth = radius - rider.radius;
    const box = shifted(rider.bounds, growth * rider.drift[0], growth * rider.drift[1]);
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

export function fitsAt(space: Space, radius: number, riders: Rider[]): boolean {
  // A fixed plot stays as it is, even where its ticks pass the edge.
  const extent = extentAt(space.fixed ? { ...space, fringe: -radius } : space, radius, riders);
  return overflowOf(extent, roomAround(space, centreFor(space, extent))) <= EPSILON;
}

/** The largest radius at which the riders fit, or 0 if they do at none. */
export function largestRadius(space: Space, riders: Rider[] = []): number {
  const { room, fixed } = space;
  if (fixed) return fitsAt(space, fixed.radius, riders) ? fixed.radius : 0;
  let [low, high] = [0, Math.hypot(widthOf(room), heightOf(room))];
  while (high - low > RADIUS_PRECISION) {
    const middle = (low + high) / 2;
    if (fitsAt(space, middle, riders)) low = middle;
    else high = middle;
  }
  return low;
}

/** The radius without labels, and the least that labels may leave. */
export function radiusLimits(space: Space): { most: number; least: number } {
  const most = space.fixed?.radius ?? largestRadius(space);
  return { most, least: space.fixed ? most : LEAST_SHARE * most };
}

/** Divides spare pixels between two sides. If they want too many, the one that wants less is served first. */
function divide(spare: number, before: number, after: number): number {
  const surplus = spare - before - after;
  return surplus >= 0 ? before + surplus / 2 : Math.min(before, Math.max(spare / 2, spare - after));
}

/** The room round a plot of this radius, placed to suit labels that would like to be where the riders are. */
export function roomAt(space: Space, radius: number, riders: Rider[]): Bounds {
  const { room, fixed } = space;
  if (fixed) return roomAround(space, fixed.centre);
  const [plot, wanted] = [extentAt(space, radius, []), extentAt(space, radius, riders)];
  const left = divide(widthOf(room) - widthOf(plot), plot.x1 - wanted.x1, wanted.x2 - plot.x2);
  const top = divide(heightOf(room) - heightOf(plot), plot.y1 - wanted.y1, wanted.y2 - plot.y2);
  return roomAround(space, [room.x1 + left - plot.x1, room.y1 + top - plot.y1]);
}
