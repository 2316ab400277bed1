import type { Environment } from "../../axis/features.js";
import {
  hasText,
  isShortened,
  type AxisText,
  type Bounds,
  type Tick,
} from "../../axis/marks/mark.js";
import { withHalo } from "../../axis/marks/styling.js";
import { draftTitle } from "../../axis/steps/title.js";
import { largest, toFinite } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { AnyScale } from "../../base/scales/types.js";
import type { Orient } from "../../base/sides.js";
import type { Fitted, ValueCandidate } from "../../features/fit/candidates.js";
import { chooseTicks } from "../../features/fit/continuous.js";
import { labelsFor } from "../../features/fit/density.js";
import { NAME_GAP } from "../../features/fit/judge.js";
import { draftOutside } from "../../features/fit/place.js";
import { keepWithin } from "../../features/fit/title.js";
import { widenToTicks } from "../../features/nice/widen.js";
import { copyScale } from "../../frame/scales.js";
import {
  FULL_TURN,
  pointOn,
  ringShare,
  SAME_ANGLE,
  spanRange,
  toRadians,
  turnOf,
  type Dial,
  type Vector,
} from "./dial.js";
import { lengthOfText, readingAngle, setFacing, touch, withChannels } from "./facing.js";
import type { PolarEntry, PolarInput, PolarSetup } from "./setup.js";
import { heightOf, overflowOf, widthOf, type MovingBox } from "./space.js";
import {
  bendLines,
  byEnds,
  finishPolar,
  intoRing,
  preparePolar,
  TITLE_LINES,
  unroll,
  type PolarAxisLayout,
  type PolarContent,
  type PolarLines,
  type Unrolled,
} from "./unrolled.js";

// Lays out the radius axes, once the angle labels have decided the radius. Each runs along a spoke,
// and its grid lines are rings.

/** The line from the centre that a radius axis runs along. */
export interface Spoke {
  along: Vector;
  /** The side that ticks and labels are on. */
  outward: Vector;
  /** The distance at which it meets a ring, as a share of the ring's radius. See `ringShare`. */
  share: number;
  /** Whether it is a straight edge of an arc, so that its labels lie outside the plot. */
  isEdge: boolean;
}

/** The texts that a radius axis must not touch, and the box that it must stay in. */
export interface Surroundings {
  obstacles: AxisText[];
  room: Bounds;
}

/** However large the plot, its rings are few. */
const MOST_LABELS = 7;
/**
 * A set of ticks is still acceptable if this many labels are dropped for touching other axes, as
 * the innermost and outermost often do.
 */
const MOST_BLOCKED = 2;
/** Within this many em of the centre, a label seems to belong to every spoke. */
const CENTRE_EMS = 2;
const EPSILON = 0.01;

/** The turn of the spoke for an `angle` prop. An angle outside an arc moves to the nearer edge. */
function spokeTurn(dial: Dial, degrees: number | undefined): number {
  const turn = turnOf(dial, toRadians(toFinite(degrees, NaN))) || 0;
  if (turn <= dial.sweep) return turn;
  return turn - dial.sweep < FULL_TURN - turn ? dial.sweep : 0;
}

function spokeOf(dial: Dial, degrees: number | undefined): Spoke {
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

function pointBeside({ along, outward, share }: Spoke, radius: number, across: number): Vector {
  const coordinate = (i: 0 | 1): number => along[i] * share * radius + outward[i] * across;
  return [coordinate(0), coordinate(1)];
}

/** The most labels along a spoke: as on the straight axis that is most like it, up to a limit. */
function mostAlong({ scale, typesetter }: Unrolled, spoke: Spoke): number {
  const ems = scale.length / (typesetter.face.size || 1);
  return Math.min(labelsFor(ems, sideLike(spoke) === "left" ? "column" : "row"), MOST_LABELS);
}

/** The pixels along a spoke that a text takes. */
const extentAlong = ({ along: [x, y] }: Spoke, { bounds }: AxisText): number =>
  Math.abs(x) * widthOf(bounds) + Math.abs(y) * heightOf(bounds);

const isFree = (text: AxisText, { obstacles, room }: Surroundings, size: number): boolean =>
  overflowOf(text.bounds, room) <= EPSILON &&
  !obstacles.some((other) => touch(text, other, { size }));

/**
 * Chooses and labels the ticks of a radius axis. With `nice`, `step` holds the ticks that the
 * domain was widened to.
 */
function labelSpoke(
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
    // A label that is blocked moves just inside its ring, where it still reads as that ring's.
    return fits(label) ? label : at(radius - extentAlong(spoke, label) / 2);
  }

  /** All spokes meet at the centre, so only the first radius axis writes the "0" there. */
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
    most: mostAlong(axis, spoke),
    step,
    rules: (usual) => ({
      ...usual,
      contains: () => true,
      extent: (text) => extentAlong(spoke, text),
    }),
    place,
  });
}

function spokeLines(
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

/**
 * The direction in which a title extends from each `titleAnchor`, so as not to pass the spoke's
 * end.
 */
const INSETS = { start: 1, middle: 0, end: -1 };

/** A title that would be cut to this few characters is left out. */
const LEAST_CUT_TITLE = 4;

/** How far a text reaches from the spoke in a direction. */
const reachToward = ([x, y]: Vector, { bounds }: AxisText): number =>
  Math.max(x * bounds.x1, x * bounds.x2) + Math.max(y * bounds.y1, y * bounds.y2);

/**
 * Sets the title of a radius axis along its spoke, on the side opposite the labels. On the edge of
 * an arc that side is inside the plot, so the title goes beyond the labels instead.
 */
function spokeTitle(
  axis: Unrolled,
  spoke: Spoke,
  labels: AxisText[],
  { obstacles, room }: Surroundings,
): AxisText[] {
  const title = draftTitle(axis);
  if (!title) return [];
  const { scale, side, styling, fit } = axis;
  const { draft, typesetter } = title;
  const { titleX, titleY, titlePadding, titleAnchor, ticks, tickSize } = styling.options;
  if ((titleX ?? titleY) != null)
    return [typesetter.set(withChannels(draft, { x: titleX ?? 0, y: titleY ?? 0 }))];

  keepWithin(draft, { length: scale.length * spoke.share, lines: TITLE_LINES }, fit);
  if (!typesetter.sets("angle")) draft.channels.angle = readingAngle(spoke.along);
  const inset = (INSETS[titleAnchor ?? "middle"] * lengthOfText(draft)) / 2;
  const sign = spoke.isEdge ? 1 : -1;
  const away: Vector = [sign * spoke.outward[0], sign * spoke.outward[1]];
  const lineReach = sign * side.lineAt + Math.max(0, ticks ? sign * toFinite(tickSize) : 0);
  const reach = largest(labels, (label) => reachToward(away, label), lineReach);
  const across = sign * (reach + toFinite(titlePadding));
  const point = pointBeside(spoke, toFinite(draft.channels.x) + inset, across);
  const text = setFacing(typesetter, draft, point, away);
  const isLegible = !isShortened(text) || text.lines.join("").length > LEAST_CUT_TITLE;
  return isLegible && isFree(text, { obstacles: [...obstacles, ...labels], room }, 0) ? [text] : [];
}

/** A plot whose radius is known. */
export interface Disc {
  input: PolarInput;
  setup: PolarSetup;
  environment: Environment;
  dial: Dial;
  radius: number;
}

/** The layouts of the radius axes, and the boxes of their texts. */
export interface Spokes {
  axes: Map<PolarEntry, PolarAxisLayout>;
  boxes: MovingBox[];
}

type Prepared = Unrolled & Pick<PolarContent, "props">;

function movingBoxOf({ along: [x, y] }: Spoke, text: AxisText, radius: number): MovingBox {
  const share = (text.x * x + text.y * y) / (radius || 1);
  return { bounds: text.bounds, radius, drift: [share * x, share * y] };
}

/** The side whose straight axis is most like one along a spoke. */
const sideLike = ({ along }: Spoke): Orient =>
  Math.abs(along[0]) > Math.SQRT1_2 ? "bottom" : "left";

/**
 * Applies `nice`: widens the domain as on a straight axis of this length, and returns its ticks.
 */
function widened(axis: Prepared, spoke: Spoke, environment: Environment): TickValues | undefined {
  const { props, scale } = axis;
  const straight = { ...props, orient: sideLike(spoke) };
  const widening = widenToTicks(straight, environment, mostAlong(axis, spoke));
  if (widening) scale.source.domain(widening.domain);
  return widening?.ticks;
}

/**
 * Sets the ranges of the radius scales in `disc.setup`, and lays out the radius axes, each clear of
 * those before it.
 */
export function layoutSpokes(disc: Disc, { obstacles: rimLabels, room }: Surroundings): Spokes {
  const { input, setup, environment, dial, radius } = disc;
  const { scales } = setup;
  for (const name of setup.radiusNames) {
    scales[name] = copyScale(input.scales[name], name);
    spanRange(scales[name], input.scales[name] as AnyScale, radius * dial.inner, radius);
  }
  const unrolled = (entry: PolarEntry): Prepared => {
    const content = preparePolar(input, entry, scales, environment);
    return { ...unroll(content, content.scale), props: content.props };
  };
  const entries = input.axes.filter(({ orient }) => orient === "radius");
  const steps = new Map<string, TickValues | undefined>();
  for (const entry of entries) {
    if (entry.nice && !steps.has(entry.scale))
      steps.set(entry.scale, widened(unrolled(entry), spokeOf(dial, entry.angle), environment));
  }

  const spokes: Spokes = { axes: new Map(), boxes: [] };
  const surroundings = { obstacles: rimLabels.filter(hasText), room };
  for (const entry of entries) {
    const axis = unrolled(entry);
    const { options } = axis.styling;
    const spoke = spokeOf(dial, entry.angle);
    const fitted = labelSpoke(
      axis,
      spoke,
      surroundings,
      entry.values ? undefined : steps.get(entry.scale),
    );
    const labels = options.labels ? fitted.labels.filter(hasText) : [];
    const title = spokeTitle(axis, spoke, labels, surroundings);
    const haloed = (texts: AxisText[]): AxisText[] =>
      texts.map((text) => withHalo(text, options.theme));
    const marks = {
      ...spokeLines(axis, spoke, dial, fitted),
      labels: haloed(labels),
      title: haloed(title),
    };
    const layout = finishPolar(axis, "radius", sideLike(spoke), marks);
    spokes.axes.set(entry, {
      orient: "radius",
      props: axis.props,
      layout,
      straddles: options.zindex == null,
    });
    const texts = [...labels, ...title];
    surroundings.obstacles.push(...texts);
    spokes.boxes.push(...texts.map((text) => movingBoxOf(spoke, text, radius)));
  }
  return spokes;
}
