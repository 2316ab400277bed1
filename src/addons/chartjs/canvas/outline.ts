import { clamp } from "../../../base/numbers.js";
import { isObject, toArray } from "../../../base/objects.js";
import {
  apply,
  invert,
  multiply,
  rotation,
  rounderFor,
  type Matrix,
  type Point,
} from "./layers.js";

// Records the paths of a canvas (lines, arcs, ellipses and rectangles) as SVG path data.

/** A curve as its first point, and then two control points and an end for each cubic piece. */
export interface Curve {
  start: Point;
  pieces: Point[][];
}

const TURN = 2 * Math.PI;
const QUARTER_TURN = Math.PI / 2;
/** A corner whose sine is less than this is a straight line. */
const LEAST_SINE = 1e-9;

/** The signed angle that a canvas sweeps between two others: a whole turn at most. */
function sweepOf(from: number, to: number, anticlockwise: boolean): number {
  const sign = anticlockwise ? -1 : 1;
  const ahead = sign * (to - from);
  return sign * (ahead >= 0 ? Math.min(ahead, TURN) : TURN + (ahead % TURN));
}

/**
 * An arc of the unit circle, transformed by `place`. It is made of cubic curves, because SVG's arcs
 * cannot be transformed point by point.
 */
function arcCurve(place: Matrix, from: number, sweep: number): Curve {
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
function cornerCurve(before: Point, corner: Point, after: Point, radius: number): Curve {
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

/**
 * The radii of a rectangle's corners, clockwise from the first, shrunk until neighbours do not
 * overlap.
 */
function cornerRadii(given: Radii, width: number, height: number): Point[] {
  const [a = [0, 0], b = a, c = a, d = b] = toArray(given).map((radius): Point =>
    isObject(radius) ? [Number(radius.x ?? 0), Number(radius.y ?? 0)] : [+radius, +radius],
  );
  const across = Math.abs(width) / Math.max(a[0] + b[0], c[0] + d[0]);
  const down = Math.abs(height) / Math.max(b[1] + c[1], a[1] + d[1]);
  const share = clamp(Math.min(across, down) || 0, 0, 1);
  return [a, b, c, d].map(([x, y]) => [Math.max(0, share * x) || 0, Math.max(0, share * y) || 0]);
}

/** One of SVG's path commands. */
interface Segment {
  command: "M" | "L" | "Q" | "C" | "Z";
  points: Point[];
}

/** A rectangle's corners clockwise from its first, as shares of its width and height. */
const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/**
 * A canvas's current path. The transform may change between two points of one path, so each is
 * stored in plot coordinates. d3-path cannot do that, and has no ellipses or rounded rectangles.
 */
export class Outline {
  #segments: Segment[] = [];
  /** Where the present subpath began, and where it has got to. */
  #first: Point | undefined;
  #last: Point | undefined;
  readonly #transform: () => Matrix;

  constructor(transform: () => Matrix) {
    this.#transform = transform;
  }

  /** As on a canvas, a call with a number that is not finite does nothing. */
  #add(command: Segment["command"], ...given: Point[]): void {
    const points = given.map((point) => apply(this.#transform(), point));
    if (!points.flat().every(Number.isFinite)) return;
    if (command === "M" || !this.#last) {
      this.#segments.push({ command: "M", points: [points[0]] });
      this.#first = points[0];
    }
    const onlyMoves = command === "M" || (command === "L" && !this.#last);
    if (!onlyMoves) this.#segments.push({ command, points });
    this.#last = points.at(-1);
  }

  #follow({ start, pieces }: Curve): void {
    this.#add("L", start);
    for (const piece of pieces) this.#add("C", ...piece);
  }

  beginPath(): void {
    this.#segments = [];
    this.#first = this.#last = undefined;
  }

  closePath(): void {
    if (this.#last) this.#segments.push({ command: "Z", points: [] });
    this.#last = this.#first;
  }

  moveTo(x: number, y: number): void {
    this.#add("M", [x, y]);
  }

  lineTo(x: number, y: number): void {
    this.#add("L", [x, y]);
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    this.#add("Q", [x1, y1], [x, y]);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#add("C", [x1, y1], [x2, y2], [x, y]);
  }

  arc(x: number, y: number, radius: number, from: number, to: number, anticlockwise = false): void {
    this.ellipse(x, y, radius, radius, 0, from, to, anticlockwise);
  }

  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    tilt: number,
    from: number,
    to: number,
    anticlockwise = false,
  ): void {
    if (radiusX < 0 || radiusY < 0 || !isFinite(to)) return;
    const tilted = multiply([1, 0, 0, 1, +x, +y], rotation(tilt));
    const place = multiply(tilted, [radiusX, 0, 0, radiusY, 0, 0]);
    this.#follow(arcCurve(place, +from, sweepOf(from, to, anticlockwise)));
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    const inverse = invert(this.#transform());
    if (!inverse || radius < 0) return;
    const corner: Point = [+x1, +y1];
    const before = this.#last ? apply(inverse, this.#last) : corner;
    this.#follow(cornerCurve(before, corner, [x2, y2], radius));
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.roundRect(x, y, width, height);
  }

  roundRect(x: number, y: number, width: number, height: number, radii: Radii = 0): void {
    if (![x, y, width, height].every((length) => isFinite(length))) return;
    const rounded = cornerRadii(radii, width, height);
    const [signX, signY] = [Math.sign(width), Math.sign(height)];
    const curves = CORNERS.map(([right, down], i) => {
      const [radiusX, radiusY] = [signX * rounded[i][0], signY * rounded[i][1]];
      const centre: Point = [
        +x + right * width + (right ? -radiusX : radiusX),
        +y + down * height + (down ? -radiusY : radiusY),
      ];
      const sweep = radiusX || radiusY ? QUARTER_TURN : 0;
      return arcCurve([radiusX, 0, 0, radiusY, ...centre], (i + 2) * QUARTER_TURN, sweep);
    });
    // As on a canvas, the path starts just after the first corner, so that dashes fall alike.
    const [first, ...others] = curves;
    this.#add("M", first.pieces.at(-1)?.at(-1) ?? first.start);
    for (const curve of first.pieces.length ? [...others, first] : others) this.#follow(curve);
    this.closePath();
  }

  /** SVG's path data, for an element that has `transform`. */
  toPathData(transform: Matrix): string {
    const inverse = invert(transform);
    if (!inverse) return "";
    const round = rounderFor(transform);
    const write = (point: Point): number[] => apply(inverse, point).map(round);
    return this.#segments.map(({ command, points }) => command + points.flatMap(write)).join("");
  }
}

/** The methods that a context passes on to its outline. */
export const OUTLINE_METHODS = [
  "beginPath",
  "closePath",
  "moveTo",
  "lineTo",
  "quadraticCurveTo",
  "bezierCurveTo",
  "arc",
  "ellipse",
  "arcTo",
  "rect",
  "roundRect",
] as const;
