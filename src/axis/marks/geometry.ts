import { toFinite } from "../../base/numbers.js";
import type { AxisText, Bounds, MarkStyle } from "./mark.js";

// Geometry of boxes and texts. A text has a `box`, which turns with it, and `bounds`, the upright
// box around that.

/** Boxes that overlap by less than this many pixels do not count as colliding. */
const GRAZE = 0.01;

/** A text's box has this many pixels to spare above and below its glyphs. */
export const TEXT_SPARE = 1;

type Point = [x: number, y: number];

export function direction(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [Math.cos(radians), Math.sin(radians)];
}

/**
 * The corners of a text's rotated box, grown by `padX` at both ends of its lines and by `padY`
 * above and below them.
 */
function corners({ x, y, angle, box }: AxisText, padX: number, padY: number): Point[] {
  const [cos, sin] = direction(angle);
  return [box.x1 - padX, box.x2 + padX].flatMap((u) =>
    [box.y1 - padY, box.y2 + padY].map((v): Point => [
      x + u * cos - v * sin,
      y + u * sin + v * cos,
    ]),
  );
}

export const shifted = ({ x1, y1, x2, y2 }: Bounds, x: number, y: number): Bounds => ({
  x1: x1 + x,
  y1: y1 + y,
  x2: x2 + x,
  y2: y2 + y,
});

/** Moves a finished text, with its bounds and its hover state. */
export const moved = <Text extends AxisText>(text: Text, x: number, y: number): Text => ({
  ...text,
  x: text.x + x,
  y: text.y + y,
  bounds: shifted(text.bounds, x, y),
  hover: text.hover && moved(text.hover, x, y),
});

export const grown = ({ x1, y1, x2, y2 }: Bounds, x: number, y: number): Bounds => ({
  x1: x1 - x,
  y1: y1 - y,
  x2: x2 + x,
  y2: y2 + y,
});

/** The upright box around a `box` that is rotated by `angle` and moved to (x, y). */
export function uprightBounds(x: number, y: number, angle: number, box: Bounds): Bounds {
  if (!angle) return shifted(box, x, y);
  const [cos, sin] = direction(angle);
  const middle = { u: (box.x1 + box.x2) / 2, v: (box.y1 + box.y2) / 2 };
  const half = { u: (box.x2 - box.x1) / 2, v: (box.y2 - box.y1) / 2 };
  const centre = { x: x + middle.u * cos - middle.v * sin, y: y + middle.u * sin + middle.v * cos };
  const reach = {
    x: Math.abs(half.u * cos) + Math.abs(half.v * sin),
    y: Math.abs(half.u * sin) + Math.abs(half.v * cos),
  };
  return {
    x1: centre.x - reach.x,
    y1: centre.y - reach.y,
    x2: centre.x + reach.x,
    y2: centre.y + reach.y,
  };
}

/**
 * The gap between two upright boxes, in x or in y, whichever is wider. It is negative if they
 * overlap.
 */
export const distance = (a: Bounds, b: Bounds): number =>
  Math.max(b.x1 - a.x2, a.x1 - b.x2, b.y1 - a.y2, a.y1 - b.y2);

/**
 * Whether two texts come nearer than `gapX` along their lines and `gapY` across them. Slanted
 * labels can stand close though their upright bounds overlap, so their rotated boxes are compared.
 */
export function collide(a: AxisText, b: AxisText, gapX: number, gapY: number): boolean {
  if (distance(a.bounds, b.bounds) >= Math.max(gapX, gapY)) return false;
  const shapes = [a, b].map((text) => corners(text, gapX / 2, gapY / 2));
  // The separating axis test: two rectangles collide only if their projections overlap in the
  // direction of every edge.
  return [a.angle, a.angle + 90, b.angle, b.angle + 90].every((angle) => {
    const [cos, sin] = direction(angle);
    const [p, q] = shapes.map((points) => points.map(([x, y]) => x * cos + y * sin));
    return (
      Math.min(Math.max(...p), Math.max(...q)) - Math.max(Math.min(...p), Math.min(...q)) > GRAZE
    );
  });
}

/** How far a stroke passes the line's ends. */
export function strokeReach(style: MarkStyle): number {
  const painted = style.stroke !== "none" && style.opacity !== 0 && style.strokeOpacity !== 0;
  return painted
    ? toFinite(style.strokeWidth, 1) * (style.strokeLinecap === "square" ? Math.SQRT1_2 : 0.5)
    : 0;
}
