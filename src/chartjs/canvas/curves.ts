import { clamp } from "../../shared/numbers.js";
import { isObject, toArray } from "../../shared/objects.js";
import { apply, type Matrix, type Point } from "./matrix.js";

/** A curve as its first point, and then two control points and an end for each cubic piece. */
export interface Curve {
  start: Point;
  pieces: Point[][];
}

const TURN = 2 * Math.PI;
export const QUARTER_TURN = Math.PI / 2;
/** A corner whose sine is less than this is a straight line. */
const LEAST_SINE = 1e-9;

/** The signed angle that a canvas sweeps between two others: a whole turn at most. */
export function sweepOf(from: number, to: number, anticlockwise: boolean): number {
  const sign = anticlockwise ? -1 : 1;
  const ahead = sign * (to - from);
  return sign * (ahead >= 0 ? Math.min(ahead, TURN) : TURN + (ahead % TURN));
}

/** An arc of the unit circle, put in `place`. Unlike SVG's arcs, cubic pieces survive any transform. */
export function arcCurve(place: Matrix, from: number, sweep: number): Curve {
  const count = Math.ceil(Math.abs(sweep) / QUARTER_TURN);
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const at = (angle: number, ahead = 0): Point => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return apply(place, [cos - ahead * sin, sin + ahead * cos]);
  };
  const pieces = Array.from({ length: count }, (_, i) => {
    const angle = from + i * step;
    return [at(angle, handle), at(angle + step, -handle), at(angle + step)];
  });
  return { start: at(from), pieces };
}

/** The arc that rounds the corner between two lines, or the corner itself if there can be none. */
export function cornerCurve(before: Point, corner: Point, after: Point, radius: number): Curve {
  const [x, y] = corner;
  const [arriving, leaving] = [
    Math.atan2(y - before[1], x - before[0]),
    Math.atan2(after[1] - y, after[0] - x),
  ];
  const sine = Math.sin(leaving - arriving);
  const hasNoLength = [before, after].some((end) => end[0] === x && end[1] === y);
  if (!radius || hasNoLength || Math.abs(sine) < LEAST_SINE) return { start: corner, pieces: [] };

  const turn = Math.atan2(sine, Math.cos(leaving - arriving));
  const back = radius * Math.tan(Math.abs(turn) / 2);
  const from = arriving - Math.sign(turn) * QUARTER_TURN;
  const centre: Point = [
    x - back * Math.cos(arriving) - radius * Math.cos(from),
    y - back * Math.sin(arriving) - radius * Math.sin(from),
  ];
  return arcCurve([radius, 0, 0, radius, ...centre], from, turn);
}

export type Radii = number | DOMPointInit | (number | DOMPointInit)[];

/** The radii of a rectangle's corners, clockwise from the first, shrunk until neighbours do not overlap. */
export function cornerRadii(given: Radii, width: number, height: number): Point[] {
  const [a = [0, 0], b = a, c = a, d = b] = toArray(given).map((radius): Point =>
    isObject(radius) ? [Number(radius.x ?? 0), Number(radius.y ?? 0)] : [+radius, +radius],
  );
  const across = Math.abs(width) / Math.max(a[0] + b[0], c[0] + d[0]);
  const down = Math.abs(height) / Math.max(b[1] + c[1], a[1] + d[1]);
  const share = clamp(Math.min(across, down) || 0, 0, 1);
  return [a, b, c, d].map(([x, y]) => [Math.max(0, share * x) || 0, Math.max(0, share * y) || 0]);
}
