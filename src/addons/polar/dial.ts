import { bisectRight, range } from "d3-array";
import type { Bounds } from "../../axis/marks/mark.js";
import { clamp, gapsOf, largest, toFinite } from "../../base/numbers.js";
import type { DialOptions } from "./options.js";

export type Vector = [x: number, y: number];

/** The shape of the plot, whatever its size. A "turn" is the radians from its start toward its end. */
export interface Dial {
  /** In radians, clockwise from twelve o'clock. */
  start: number;
  /** The turn at the end, and 1 if the way there is clockwise. */
  sweep: number;
  sense: 1 | -1;
  /** Whether the end meets the start. */
  full: boolean;
  /** The hole in the middle, as a share of the radius. */
  inner: number;
  /** The turns at which rings have corners, in order. Round ones have none. */
  corners: number[];
}

export const FULL_TURN = 2 * Math.PI;
const QUARTER_TURN = Math.PI / 2;
/** Angles that differ by less than this many radians are the same but for rounding. */
export const SAME_ANGLE = 1e-6;
/** A polygon with more corners than this cannot be told from a circle. */
const MOST_CORNERS = 120;
/** A side that spans more than this, which is 135°, passes too near the centre to be read as a ring. */
const WIDEST_SIDE = 0.75 * Math.PI;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

export function dialOf({ startAngle, endAngle, innerRadius }: DialOptions): Dial {
  const from = toFinite(startAngle);
  const degrees = clamp(toFinite(endAngle, from + 360) - from, -360, 360);
  const sweep = toRadians(Math.abs(degrees));
  return {
    start: toRadians(from),
    sweep,
    sense: degrees < 0 ? -1 : 1,
    full: sweep > FULL_TURN - SAME_ANGLE,
    inner: clamp(toFinite(innerRadius), 0, 1),
    corners: [],
  };
}

/** The dial with corners at these turns, if they make a polygon round the centre. */
export function withCorners(dial: Dial, turns: number[]): Dial {
  if (!turns.length || turns.length > MOST_CORNERS) return dial;
  const sorted = [...turns].sort((a, b) => a - b);
  const closed = dial.full ? [...sorted, sorted[0] + FULL_TURN] : [0, ...sorted, dial.sweep];
  const corners = closed.filter((turn, i) => !(turn - closed[i - 1] < SAME_ANGLE));
  const surrounds =
    corners.length > 1 && largest(gapsOf(corners), Number) < WIDEST_SIDE + SAME_ANGLE;
  return surrounds ? { ...dial, corners } : dial;
}

export const pointAt = (angle: number, distance: number): Vector => [
  distance * Math.sin(angle),
  -distance * Math.cos(angle),
];

export const pointOn = ({ start, sense }: Dial, turn: number, distance = 1): Vector =>
  pointAt(start + sense * turn, distance);

/** The turn of an angle, within one full turn. */
export function turnOf({ start, sense }: Dial, angle: number): number {
  const turn = (sense * (angle - start)) % FULL_TURN;
  return turn < -SAME_ANGLE ? turn + FULL_TURN : turn;
}

/** How far out a ring is at a turn, as a share of its radius. Between its corners a polygon falls short. */
export function ringShare({ corners }: Dial, turn: number): number {
  const within = turn < corners[0] ? turn + FULL_TURN : turn;
  const next = bisectRight(corners, within);
  if (!next || next === corners.length) return 1;
  const half = (corners[next] - corners[next - 1]) / 2;
  return Math.cos(half) / Math.cos(corners[next] - half - within);
}

/** The box round the centre and a ring of radius 1. */
export function unitBounds(dial: Dial): Bounds {
  const quarters = range(4)
    .map((i) => turnOf(dial, i * QUARTER_TURN))
    .filter((turn) => turn <= dial.sweep);
  const turns = dial.corners.length ? dial.corners : [0, dial.sweep, ...quarters];
  const points = turns.map((turn) => pointOn(dial, turn));
  const reach = (axis: 0 | 1, sign: number): number =>
    sign * largest(points, (point) => sign * point[axis]);
  return { x1: reach(0, -1), y1: reach(1, -1), x2: reach(0, 1), y2: reach(1, 1) };
}

const hundredths = (pixels: number): number => Math.round(pixels * 100) / 100;

/** A ring as SVG path data. */
export function ringPath(dial: Dial, radius: number): string {
  const { corners, sweep, sense, full } = dial;
  const at = (turn: number): string => `${pointOn(dial, turn, radius).map(hundredths)}`;
  const close = full ? "Z" : "";
  if (corners.length)
    return `M${(full ? corners.slice(0, -1) : corners).map(at).join("L")}${close}`;
  // An arc of half a turn or more is ill-defined by its rounded ends.
  const pieces = Math.ceil(sweep / QUARTER_TURN - SAME_ANGLE);
  const arc = `A${hundredths(radius)},${hundredths(radius)} 0 0 ${sense > 0 ? 1 : 0} `;
  const arcs = range(1, pieces + 1).map((i) => arc + at((sweep * i) / pieces));
  return `M${at(0)}${arcs.join("")}${close}`;
}
