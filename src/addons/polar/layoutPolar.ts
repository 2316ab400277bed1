import type { Environment } from "../../axis/features.js";
import type { Bounds } from "../../axis/marks/mark.js";
import type { AnyScale } from "../../base/scales/types.js";
import { bySide, marginAt, type Margin } from "../../frame/options.js";
import {
  captionOf,
  fitRim,
  lineReachOf,
  rimKeysOf,
  rimLines,
  type FittedRim,
} from "./angleAxis.js";
import { createPoint, unitBounds, withCorners, type Dial, type Vector } from "./dial.js";
import { layoutSpokes, type Disc, type Spokes } from "./radiusAxis.js";
import { setUpPolar, type PolarInput } from "./setup.js";
import {
  ANYWHERE,
  centreFor,
  extentAt,
  largestRadius,
  overflowOf,
  RADIUS_PRECISION,
  radiusLimits,
  roomAround,
  type MovingBox,
  type Space,
} from "./space.js";
import { finishPolar, preparePolar, type PolarAxisLayout, type PolarContent } from "./unrolled.js";

const DEFAULT_PADDING = 4;

/** The default padding shrinks in a frame that is less than this many times as large as it. */
const PADDING_TIMES = 20;

/** The frame less some pixels at each side. */
function inset({ width, height }: PolarInput, { top, right, bottom, left }: Margin): Bounds {
  return {
    x1: left,
    y1: top,
    x2: Math.max(left, width - right),
    y2: Math.max(top, height - bottom),
  };
}

/**
 * The box that may be drawn in. With a fixed `margin` the default padding is only a pixel, so that
 * labels get all the room there is.
 */
function paddedBox(input: PolarInput): Bounds {
  const { width, height, padding, margin } = input;
  const usual = Math.min(DEFAULT_PADDING, Math.floor(Math.min(width, height) / PADDING_TIMES));
  return inset(
    input,
    bySide((side) => marginAt(padding, side, margin == null ? usual : 1)),
  );
}

/**
 * Describes the room for `largestRadius`. With a `margin`, the radius and centre are fixed here.
 */
function spaceOf(input: PolarInput, dial: Dial, room: Bounds, lineReach: number): Space {
  const space: Space = { room, unit: unitBounds(dial), lineReach, boxes: [] };
  if (input.margin == null) return space;
  const plot = {
    ...space,
    lineReach: 0,
    room: inset(
      input,
      bySide((side) => marginAt(input.margin, side, 0)),
    ),
  };
  const radius = Math.floor(largestRadius(plot) + RADIUS_PRECISION);
  return { ...space, fixed: { radius, centre: centreFor(plot, extentAt(plot, radius, [])) } };
}

/** Everything that the radius depends on. `content` is the angle axis, if there is one. */
interface Sizing extends Pick<Disc, "input" | "setup" | "environment"> {
  content: PolarContent | undefined;
}

/** A plot whose radius is settled. */
interface SizedRim extends Pick<Disc, "dial" | "radius"> {
  fitted: FittedRim | undefined;
}

export interface SizedPlot extends SizedRim {
  spokes: Spokes;
  /** The box round all that is drawn. */
  extent: Bounds;
}

/**
 * When the texts of radius axes pass the frame's edge, the plot shrinks and tries again. It does so
 * this many times at most, and never below this share of its first radius.
 */
const SHRINKING = { times: 2, share: 0.6 };

/**
 * Finds the largest radius at which the angle labels fit, along with the other boxes of `space`.
 */
function sizeRim({ input, setup: { dial }, content }: Sizing, space: Space): SizedRim {
  if (!content) return { dial, radius: radiusLimits(space).most, fitted: undefined };
  const fitted = fitRim(content, dial, space);
  const { rim, labelling, radius } = fitted;
  if (input.gridShape !== "polygon" || content.scale.discrete) return { dial, radius, fitted };
  // On a continuous scale the corners are at the ticks, which are known only now.
  const turns = labelling.ticks.map(({ position }) => position / rim.nominal);
  return { dial: withCorners(dial, turns), radius, fitted };
}

/**
 * Settles the radius and lays out the radius axes. On a half circle their labels lie outside the
 * plot's straight edge, so the plot may have to shrink for them too.
 */
function sizePlot(sizing: Sizing, space: Space): SizedPlot {
  function withSpokes(sized: SizedRim, room: Bounds): SizedPlot {
    const { radius, fitted } = sized;
    const obstacles = fitted?.labelling.labels ?? [];
    const spokes = layoutSpokes({ ...sizing, ...sized }, { obstacles, room });
    const boxes = [...(fitted?.boxes ?? []), ...spokes.boxes];
    return { ...sized, spokes, extent: extentAt(space, radius, boxes) };
  }
  const roomFor = (extent: Bounds): Bounds => roomAround(space, centreFor(space, extent));

  let plot = withSpokes(sizeRim(sizing, space), ANYWHERE);
  const least = space.fixed ? Infinity : SHRINKING.share * plot.radius;
  let boxes: MovingBox[] = [];
  for (let times = 0; overflowOf(plot.extent, roomFor(plot.extent)) > RADIUS_PRECISION; times++) {
    const more = [...boxes, ...plot.spokes.boxes];
    if (times === SHRINKING.times || largestRadius(space, more) <= least) {
      const taken = extentAt(space, plot.radius, [...boxes, ...(plot.fitted?.boxes ?? [])]);
      return withSpokes(plot, roomFor(taken));
    }
    boxes = more;
    plot = withSpokes(sizeRim(sizing, { ...space, boxes }), ANYWHERE);
  }
  return plot;
}

export interface PolarLayout {
  /** From the frame's top left corner. */
  centre: Vector;
  radius: number;
  innerRadius: number;
  scales: Record<string, AnyScale>;
  point: (angle: unknown, ...distance: unknown[]) => Vector;
  axes: PolarAxisLayout[];
}

const HALF_PIXEL = 0.5;

/**
 * Lays out a polar frame. The angle labels decide the radius, and the radius axes then keep clear
 * of them. Pass `fixed` to add an axis to a plot whose centre and radius must not change.
 */
export function layoutPolar(
  input: PolarInput,
  environment: Environment = {},
  fixed?: Space["fixed"],
): PolarLayout {
  const setup = setUpPolar(input);
  const { dial, scales, angleName, radiusNames } = setup;
  const angleEntry = input.axes.find(({ orient }) => orient === "angle");
  const content = angleEntry && preparePolar(input, angleEntry, scales, environment);
  const box = paddedBox(input);
  const caption = content && captionOf(content, box);
  const room = { ...box, y2: box.y2 - (caption?.height ?? 0) };
  const space = spaceOf(input, dial, room, content ? lineReachOf(content) : 0);
  space.fixed ??= fixed;
  const plot = sizePlot({ input, setup, environment, content }, space);
  const { radius, extent, spokes } = plot;
  const centre = centreFor(space, extent);

  function angleAxis(content: PolarContent, fitted: FittedRim): PolarAxisLayout {
    const around = roomAround(space, centre);
    const layout = finishPolar(fitted.rim, "angle", "bottom", {
      ...rimLines(content, fitted, plot.dial),
      labels: fitted.labelling.labels,
      title: caption?.set(extentAt(space, radius, []), extent.y2, around) ?? [],
    });
    return { orient: "angle", props: content.props, layout, keys: rimKeysOf(fitted, around) };
  }

  const angle = content && plot.fitted && angleAxis(content, plot.fitted);
  const angles = angleName === undefined ? undefined : scales[angleName];
  return {
    // Centring on a half pixel keeps vertical and horizontal spokes crisp.
    centre: [Math.floor(centre[0]) + HALF_PIXEL, Math.floor(centre[1]) + HALF_PIXEL],
    radius,
    innerRadius: radius * dial.inner,
    scales,
    point: createPoint(angles, scales[radiusNames[0]], radius),
    axes: input.axes.map((entry) => (spokes.axes.get(entry) ?? angle) as PolarAxisLayout),
  };
}
