import { bisectRight, range } from "d3-array";
import type { Bounds } from "../../axis/marks/mark.js";
import { AxisError } from "../../base/errors.js";
import { clamp, gapsOf, largest, toFinite } from "../../base/numbers.js";
import { isDiscrete, type ScaleInfo } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { copyScale, setRange } from "../../frame/scales.js";

// The geometry of a polar plot: its arc, its rings, and the scales that map values to angles.

export type Vector = [x: number, y: number];

/** The shape of a polar plot. */
export interface DialOptions {
  /** Where the angle scale starts, in degrees clockwise from twelve o'clock. @default 0 */
  startAngle?: number;
  /**
   * Where it ends.
   * @remarks Below `startAngle`, it runs anticlockwise.
   * @default a full turn after `startAngle`
   */
  endAngle?: number;
  /** Where the radius scale starts, as a share of the radius. @default 0 */
  innerRadius?: number;
  /**
   * Whether rings are round, or run straight from spoke to spoke.
   * @remarks A polygon has a corner at each category or tick. With too few corners, rings stay
   * round.
   * @default "circle"
   */
  gridShape?: "circle" | "polygon";
}

/**
 * The shape of a polar plot, apart from its size. Places round it are given as a "turn": the
 * radians travelled from `start` toward the end, which are positive in either direction.
 */
export interface Dial {
  /** In radians, clockwise from twelve o'clock. */
  start: number;
  /** The turn at which the dial ends. */
  sweep: number;
  /** 1 for a dial that runs clockwise, and -1 for one that runs anticlockwise. */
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
/**
 * A side that spans more than this, which is 135°, passes too near the centre to be read as a ring.
 */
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

/**
 * Makes the dial a polygon with corners at these turns. It stays round if they would not surround
 * the centre, as two corners would not.
 */
export function withCorners(dial: Dial, turns: number[]): Dial {
  if (!turns.length || turns.length > MOST_CORNERS) return dial;
  const sorted = [...turns].sort((a, b) => a - b);
  const closed = dial.full ? [...sorted, sorted[0] + FULL_TURN] : [0, ...sorted, dial.sweep];
  const corners = closed.filter((turn, i) => !(turn - closed[i - 1] < SAME_ANGLE));
  const surrounds =
    corners.length > 1 && largest(gapsOf(corners), Number) < WIDEST_SIDE + SAME_ANGLE;
  return surrounds ? { ...dial, corners } : dial;
}

const pointAt = (angle: number, distance: number): Vector => [
  distance * Math.sin(angle),
  -distance * Math.cos(angle),
];

export const pointOn = ({ start, sense }: Dial, turn: number, distance = 1): Vector =>
  pointAt(start + sense * turn, distance);

/** Converts an angle from twelve o'clock to a turn between 0 and 2π. */
export function turnOf({ start, sense }: Dial, angle: number): number {
  const turn = (sense * (angle - start)) % FULL_TURN;
  return turn < -SAME_ANGLE ? turn + FULL_TURN : turn;
}

/**
 * The distance from the centre to a ring, as a share of its radius. That is 1 on a circle and at a
 * polygon's corners, and less along its sides: 0.71 midway along the side of a square.
 */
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
  // The ring is drawn in quarters, since rounding the ends of a longer arc can shift it visibly.
  const pieces = Math.ceil(sweep / QUARTER_TURN - SAME_ANGLE);
  const arc = `A${hundredths(radius)},${hundredths(radius)} 0 0 ${sense > 0 ? 1 : 0} `;
  const arcs = range(1, pieces + 1).map((i) => arc + at((sweep * i) / pieces));
  return `M${at(0)}${arcs.join("")}${close}`;
}

/** Methods of d3 scales that only a polar frame calls. */
interface Adjustable extends AnyScale {
  round?(round: boolean): unknown;
  interpolate?(factory: (from: number, to: number) => (share: number) => number): unknown;
  paddingOuter?(padding: number): unknown;
  padding?(padding: number): unknown;
}

const unrounded =
  (from: number, to: number) =>
  (share: number): number =>
    from * (1 - share) + to * share;

/** Gives a copy of a scale the range `from` to `to`. A piecewise range keeps its proportions. */
export function spanRange(copy: AnyScale, original: AnyScale, from: number, to: number): void {
  setRange(copy, original, true, to - from);
  copy.range(copy.range().map((output) => from + Number(output)));
}

/**
 * Pads categories so that the gap from the last to the first equals the others. Returns the share
 * of the turn that the range should cover: four points cover 3/4, or the last would lie on the
 * first.
 */
function closeCircle(scale: Adjustable): number {
  if (scale.paddingInner) {
    scale.paddingOuter?.(scale.paddingInner() / 2);
    return 1;
  }
  scale.padding?.(0);
  return 1 - 1 / (scale.domain().length || 1);
}

/** A copy of a scale that gives radians. */
export function angleScaleOf(given: unknown, name: string, dial: Dial): AnyScale {
  const scale: Adjustable = copyScale(given, name);
  if (isDiscrete(scale) && !scale.bandwidth)
    throw new AxisError(
      `scales.${name}`,
      given,
      "Use a band, point or continuous scale for angles.",
    );
  // Rounding is meant for pixels. Here it would snap angles to whole radians, which are 57° apart.
  scale.round?.(false);
  scale.interpolate?.(unrounded);
  const share = dial.full && scale.bandwidth ? closeCircle(scale) : 1;
  spanRange(scale, given as AnyScale, dial.start, dial.start + dial.sense * dial.sweep * share);
  return scale;
}

/**
 * Views an angle scale as a straight one, in pixels along a rim of this radius, to choose ticks by.
 */
export function alongRim(
  angles: ScaleInfo,
  { start, sense, sweep }: Dial,
  radius: number,
): ScaleInfo {
  const length = sweep * radius;
  // d3 gives the smaller angle of a band. On an anticlockwise dial that is its end, not its start.
  const origin = sense > 0 ? start : start - angles.bandwidth;
  return {
    ...angles,
    start: 0,
    end: length,
    low: 0,
    high: length,
    length,
    bandwidth: angles.bandwidth * radius,
    position: (value) => sense * (angles.position(value) - origin) * radius,
  };
}

/** What a scale gives for a value, in the middle of its band, or NaN. */
const middleOf = (scale: AnyScale, value: unknown): number =>
  toFinite(scale(value), NaN) + toFinite(scale.bandwidth?.()) / 2;

/**
 * Makes the plot's `point` function. A value that the scales cannot place, or that would have a
 * negative radius, gives the centre.
 */
export function createPoint(
  angles: AnyScale | undefined,
  radii: AnyScale | undefined,
  radius: number,
): (angle: unknown, ...distance: unknown[]) => Vector {
  return (angleValue, ...rest) => {
    const angle = angles ? middleOf(angles, angleValue) : NaN;
    const distance = radii && rest.length ? middleOf(radii, rest[0]) : radius;
    // Adding zero turns -0 into 0.
    return isNaN(angle) || !(distance > 0)
      ? [0, 0]
      : (pointAt(angle, distance).map((pixels) => pixels + 0) as Vector);
  };
}
