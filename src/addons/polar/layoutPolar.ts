import type { Environment } from "../../axis/features.js";
import type { Bounds } from "../../axis/marks/mark.js";
import type { AnyScale } from "../../base/scales/types.js";
import { fitRim, fringeOf, rimKeysOf, rimLines, type FittedRim } from "./angleAxis.js";
import { withCorners, type Vector } from "./dial.js";
import { finishPolar, type PolarAxisLayout } from "./finish.js";
import type { PolarInput } from "./options.js";
import { createPoint } from "./scales.js";
import { paddedBox, setUpPolar, spaceOf } from "./setup.js";
import {
  ANYWHERE,
  centreFor,
  extentAt,
  largestRadius,
  overflowOf,
  RADIUS_PRECISION,
  radiusLimits,
  roomAround,
  type Rider,
  type Space,
} from "./space.js";
import { layoutSpokes, type Disc, type Spokes } from "./spokes.js";
import { captionOf } from "./titles.js";
import { preparePolar, type PolarContent } from "./unrolled.js";

/** What a plot is sized from. `content` is the angle axis's. */
interface Sizing extends Pick<Disc, "input" | "setup" | "environment"> {
  content: PolarContent | undefined;
}

/** A plot whose radius is settled. */
interface Rimmed extends Pick<Disc, "dial" | "radius"> {
  fitted: FittedRim | undefined;
}

export interface SizedPlot extends Rimmed {
  spokes: Spokes;
  /** The box round all that is drawn. */
  extent: Bounds;
}

/** The plot makes way for the texts of radius axes this many times, and down to this share of its radius. */
const MAKING_WAY = { times: 2, share: 0.6 };

/** Finds the largest radius at which the angle labels and the space's riders fit. */
function sizeRim({ input, setup: { dial }, content }: Sizing, space: Space): Rimmed {
  if (!content) return { dial, radius: radiusLimits(space).most, fitted: undefined };
  const fitted = fitRim(content, dial, space);
  const { rim, labelling, radius } = fitted;
  if (input.gridShape !== "polygon" || content.scale.discrete) return { dial, radius, fitted };
  // On a continuous scale the corners are at the ticks, which are known only now.
  const turns = labelling.ticks.map(({ position }) => position / rim.nominal);
  return { dial: withCorners(dial, turns), radius, fitted };
}

/** Settles the radius, and lays out the radius axes. Their texts may need room too, as they do outside the edge of an arc. */
export function sizePlot(sizing: Sizing, space: Space): SizedPlot {
  function withSpokes(rimmed: Rimmed, room: Bounds): SizedPlot {
    const { radius, fitted } = rimmed;
    const obstacles = fitted?.labelling.labels ?? [];
    const spokes = layoutSpokes({ ...sizing, ...rimmed }, { obstacles, room });
    const riders = [...(fitted?.riders ?? []), ...spokes.riders];
    return { ...rimmed, spokes, extent: extentAt(space, radius, riders) };
  }
  const roomFor = (extent: Bounds): Bounds => roomAround(space, centreFor(space, extent));

  let plot = withSpokes(sizeRim(sizing, space), ANYWHERE);
  const least = space.fixed ? Infinity : MAKING_WAY.share * plot.radius;
  let riders: Rider[] = [];
  for (let times = 0; overflowOf(plot.extent, roomFor(plot.extent)) > RADIUS_PRECISION; times++) {
    const more = [...riders, ...plot.spokes.riders];
    if (times === MAKING_WAY.times || largestRadius(space, more) <= least) {
      const taken = extentAt(space, plot.radius, [...riders, ...(plot.fitted?.riders ?? [])]);
      return withSpokes(plot, roomFor(taken));
    }
    riders = more;
    plot = withSpokes(sizeRim(sizing, { ...space, riders }), ANYWHERE);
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

/** Lays out a polar frame: the angle labels decide the radius, and the radius axes then keep clear of them. A plot that is drawn already is `fixed`. */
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
  const space = spaceOf(input, dial, room, content ? fringeOf(content) : 0);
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
    // Upright and level spokes then fill whole pixels.
    centre: [Math.floor(centre[0]) + HALF_PIXEL, Math.floor(centre[1]) + HALF_PIXEL],
    radius,
    innerRadius: radius * dial.inner,
    scales,
    point: createPoint(angles, scales[radiusNames[0]], radius),
    axes: input.axes.map((entry) => (spokes.axes.get(entry) ?? angle) as PolarAxisLayout),
  };
}
