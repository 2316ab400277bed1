import { toFinite } from "../../base/numbers.js";
import type { AxisText, Bounds, MarkStyle } from "./mark.js";

/** Boxes that overlap by less than this many pixels only graze. */
const GRAZE = 0.01;

/** A text's box has this many pixels to spare above and below its glyphs. */
export const TEXT_SPARE = 1;

type Point = [x: number, y: number];

export function direction(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [Math.cos(radians), Math.sin(radians)];
}

/** The corners of a text's box, grown on each side by `padX` along its lines and `padY` across them. */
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

/** A text that is set, in another place. */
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

/** The distance between two upright boxes along whichever direction parts them more; negative if they overlap. */
export const distance = (a: Bounds, b: Bounds): number =>
  Math.max(b.x1 - a.x2, a.x1 - b.x2, b.y1 - a.y2, a.y1 - b.y2);

/** Whether the true, rotated boxes come nearer than `gapX` along their lines and `gapY` across them. */
export function collide(a: AxisText, b: AxisText, gapX: number, gapY: number): boolean {
  if (distance(a.bounds, b.bounds) >= Math.max(gapX, gapY)) return false;
  const shapes = [a, b].map((text) => corners(text, gapX / 2, gapY / 2));
  // Two rectangles are apart exactly when their shadows on one of their own edges are.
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
