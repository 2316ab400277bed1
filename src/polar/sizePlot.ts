import type { Bounds } from "../marks/mark.js";
import { fitRim, type FittedRim } from "./angleAxis.js";
import { withCorners } from "./dial.js";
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
import type { PolarContent } from "./unrolled.js";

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
