import { hasText, type AxisText, type Bounds, type Tick } from "../../axis/marks/mark.js";
import { toFinite } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { Fitted, ValueCandidate } from "../../features/fit/candidates.js";
import { chooseTicks } from "../../features/fit/continuous.js";
import { NAME_GAP } from "../../features/fit/judge.js";
import { draftOutside } from "../../features/fit/place.js";
import {
  FULL_TURN,
  pointOn,
  ringShare,
  SAME_ANGLE,
  toRadians,
  turnOf,
  type Dial,
  type Vector,
} from "./dial.js";
import { setFacing, touch } from "./facing.js";
import { heightOf, overflowOf, widthOf } from "./space.js";
import { bendLines, byEnds, intoRing, type PolarLines, type Unrolled } from "./unrolled.js";

/** The line from the centre that a radius axis runs along. */
export interface Spoke {
  along: Vector;
  /** The side that ticks and labels are on. */
  outward: Vector;
  /** Where it meets a ring, as a share of the ring's radius. */
  share: number;
  /** Whether it is an edge of the plot, with its labels outside. */
  isEdge: boolean;
}

/** What the texts of a radius axis keep to. */
export interface Surroundings {
  obstacles: AxisText[];
  room: Bounds;
}

/** The distance between rings that reads well, in em. However large the plot is, it has about so many. */
const SPACING = { upright: 2.8, level: 4.5 };
const MOST_RINGS = 5;
/** This many labels may be left out for meeting those of other axes, as those at the ends do. */
const MOST_BLOCKED = 2;
/** Within this many em of the centre, a label seems to belong to every spoke. */
const CENTRE_EMS = 2;
const EPSILON = 0.01;

/** The turn of the spoke at an angle. One that is outside an arc moves to the nearer edge. */
function spokeTurn(dial: Dial, degrees: number | undefined): number {
  const turn = turnOf(dial, toRadians(toFinite(degrees, NaN))) || 0;
  if (turn <= dial.sweep) return turn;
  return turn - dial.sweep < FULL_TURN - turn ? dial.sweep : 0;
}

export function spokeOf(dial: Dial, degrees: number | undefined): Spoke {
  const turn = spokeTurn(dial, degrees);
  const isAtEnd = !dial.full && Math.abs(turn - dial.sweep) < SAME_ANGLE;
  const along = pointOn(dial, turn);
  const side = isAtEnd ? 1 : -1;
  return {
    along,
    outward: pointOn(dial, turn + (side * Math.PI) / 2),
    share: ringShare(dial, turn),
    isEdge: isAtEnd || (!dial.full && turn < SAME_ANGLE),
  };
}

export function pointBeside(
  { along, outward, share }: Spoke,
  radius: number,
  across: number,
): Vector {
  const coordinate = (i: 0 | 1): number => along[i] * share * radius + outward[i] * across;
  return [coordinate(0), coordinate(1)];
}

/** The distance between rings that reads well, in em. */
export function ringSpacing({ scale, typesetter }: Unrolled, { along }: Spoke): number {
  const level = Math.abs(along[0]);
  const readable = level * SPACING.level + (1 - level) * SPACING.upright;
  return Math.max(readable, scale.length / MOST_RINGS / (typesetter.face.size || 1));
}

/** The pixels along a spoke that a text takes. */
const extentAlong = ({ along: [x, y] }: Spoke, { bounds }: AxisText): number =>
  Math.abs(x) * widthOf(bounds) + Math.abs(y) * heightOf(bounds);

export const isFree = (text: AxisText, { obstacles, room }: Surroundings, size: number): boolean =>
  overflowOf(text.bounds, room) <= EPSILON &&
  !obstacles.some((other) => touch(text, other, { size }));

/** Chooses and labels the ticks of a radius axis. `step` is the ticks that its domain was widened to. */
export function labelSpoke(
  axis: Unrolled,
  spoke: Spoke,
  surroundings: Surroundings,
  step?: TickValues,
): Pick<Fitted, "ticks" | "majors" | "labels"> {
  const { typesetter, side } = axis;
  const { domain, ticks } = axis.styling.options;
  // With no line to stand beside, labels sit on their rings.
  const isBare = !domain && !ticks && !spoke.isEdge;
  const fits = (text: AxisText): boolean => isFree(text, surroundings, typesetter.face.size);

  function setLabel(tick: Tick): AxisText {
    const draft = draftOutside(axis, tick);
    const [radius, gap] = [toFinite(draft.channels.x), toFinite(draft.channels.y)];
    const [x, y] = spoke.outward;
    const facing: Vector = gap < side.lineAt ? [-x, -y] : [x, y];
    const at = (distance: number): AxisText =>
      isBare
        ? setFacing(typesetter, draft, pointBeside(spoke, distance, side.lineAt), [0, 0])
        : setFacing(typesetter, draft, pointBeside(spoke, distance, gap), facing);
    const label = at(radius);
    // Just inside its ring, a label still stands for it.
    return fits(label) ? label : at(radius - extentAlong(spoke, label) / 2);
  }

  /** All spokes meet at the centre, and a value there is written once. */
  function isWrittenAtCentre({ position, datum }: Tick): boolean {
    const reach = CENTRE_EMS * typesetter.face.size;
    const isTwin = (other: AxisText): boolean =>
      Number(other.datum.value) === Number(datum.value) && Math.hypot(other.x, other.y) < 2 * reach;
    return position < reach && surroundings.obstacles.some(isTwin);
  }

  function* place(candidate: ValueCandidate): Generator<ValueCandidate> {
    const ticks = candidate.ticks.filter((tick) => !isWrittenAtCentre(tick));
    const labels = ticks.map(setLabel);
    const free = labels.map((label) => !hasText(label) || fits(label));
    if (free.filter((is) => !is).length > MOST_BLOCKED) return;
    const kept = <T>(list: T[]): T[] => list.filter((_, i) => free[i]);
    const stops = ticks.map(({ position }) => position);
    yield { ...candidate, labels: kept(labels), stops: kept(stops), gap: NAME_GAP };
  }

  return chooseTicks<ValueCandidate>(axis, axis.writing, {
    spacing: ringSpacing(axis, spoke),
    step,
    rules: (usual) => ({
      ...usual,
      contains: () => true,
      extent: (text) => extentAlong(spoke, text),
    }),
    place,
  });
}

export function spokeLines(
  axis: Unrolled,
  spoke: Spoke,
  dial: Dial,
  { ticks, majors }: Pick<Fitted, "ticks" | "majors">,
): PolarLines {
  const beside = byEnds((radius, across) => pointBeside(spoke, radius, across));
  // A ring at the centre is only a dot.
  const grid = ticks.filter(({ position }) => position > EPSILON);
  const bends = { domain: beside, ticks: beside, grid: intoRing(dial, ({ x }) => x) };
  return bendLines(axis, { ticks, grid, majors }, bends);
}
