import type { Environment } from "../layout/props.js";
import type { Bounds } from "../marks/mark.js";
import { readScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { fitRim, fringeOf, rimLines, turnsOf, type FittedRim } from "./angleAxis.js";
import { withCorners, type Dial, type Vector } from "./dial.js";
import { finishPolar, type PolarAxisLayout } from "./polarAxis.js";
import type { PolarInput } from "./polarOptions.js";
import { paddedBox, planPolar, spaceOf, type PolarPlan } from "./polarPlan.js";
import { createPoint } from "./polarScales.js";
import { captionOf } from "./polarTitles.js";
import { rimKeysOf } from "./rimKeys.js";
import {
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
import { layoutSpokes, type Spokes } from "./spokes.js";
import { preparePolar, type PolarContent } from "./unrolled.js";

export interface PolarLayout {
  /** From the frame's top left corner. */
  centre: Vector;
  radius: number;
  innerRadius: number;
  scales: Record<string, AnyScale>;
  point: (angle: unknown, ...distance: unknown[]) => Vector;
  axes: PolarAxisLayout[];
}

/** A plot whose radius is settled. */
interface Sized {
  dial: Dial;
  space: Space;
  radius: number;
  rim: FittedRim | undefined;
}

const HALF_PIXEL = 0.5;
const ANYWHERE = { x1: -Infinity, y1: -Infinity, x2: Infinity, y2: Infinity };
/** Labels outside an edge of the plot may take the radius down to this share. */
const LEAST_BESIDE_EDGE = 0.6;

/** The dial with a corner at each category, if its rings are polygons. */
function withCategoryCorners(input: PolarInput, { dial, scales, angleName }: PolarPlan): Dial {
  if (input.gridShape !== "polygon" || angleName === undefined) return dial;
  const angles = readScale(scales[angleName]);
  return angles.discrete ? withCorners(dial, turnsOf(angles, dial, angles.domain)) : dial;
}

/** Finds the largest radius at which the angle labels and the space's riders fit. */
function sizePlot(
  input: PolarInput,
  content: PolarContent | undefined,
  dial: Dial,
  space: Space,
): Sized {
  if (!content) return { dial, space, radius: radiusLimits(space).most, rim: undefined };
  const radial = input.axes.some(
    ({ orient, labelAngle }) => orient === "angle" && labelAngle === "radial",
  );
  const rim = fitRim(content, dial, space, radial);
  // On a continuous scale the corners are at the ticks, which are known only now.
  const atTicks = input.gridShape === "polygon" && !content.scale.discrete;
  const turns = rim.labelling.ticks.map(({ position }) => position / rim.rim.nominal);
  return { dial: atTicks ? withCorners(dial, turns) : dial, space, radius: rim.radius, rim };
}

/** Lays out a polar frame: the angle labels decide the radius, and the radius axes then keep clear of them. */
export function layoutPolar(input: PolarInput, environment: Environment = {}): PolarLayout {
  const plan = planPolar(input);
  const { scales, angleName, radiusNames } = plan;
  const dial = withCategoryCorners(input, plan);
  const angleEntry = input.axes.find(({ orient }) => orient === "angle");
  const content = angleEntry && preparePolar(input, angleEntry, scales, environment);
  const box = paddedBox(input);
  const caption = content && captionOf(content, box);
  const room = { ...box, y2: box.y2 - (caption?.height ?? 0) };
  const space = spaceOf(input, dial, room, content ? fringeOf(content) : 0);

  const spokesIn = ({ dial, radius, rim }: Sized, within: Bounds): Spokes =>
    layoutSpokes(
      { input, plan, environment, dial, radius },
      { obstacles: rim?.labelling.labels ?? [], room: within },
    );
  const extentOf = ({ space, radius, rim }: Sized, riders: Rider[] = []): Bounds =>
    extentAt(space, radius, [...(rim?.riders ?? []), ...riders]);

  let plot = sizePlot(input, content, dial, space);
  let spokes = spokesIn(plot, ANYWHERE);
  let extent = extentOf(plot, spokes.riders);
  if (overflowOf(extent, roomAround(space, centreFor(space, extent))) > RADIUS_PRECISION) {
    // The texts of a radius axis pass the frame, as they can outside the edge of an arc.
    const shared = { ...space, riders: spokes.riders };
    const isWorthIt = !space.fixed && largestRadius(shared) > LEAST_BESIDE_EDGE * plot.radius;
    if (isWorthIt) plot = sizePlot(input, content, dial, shared);
    spokes = spokesIn(plot, roomAround(space, centreFor(space, extentOf(plot))));
    extent = extentOf(plot, spokes.riders);
  }

  const { radius, rim } = plot;
  const centre = centreFor(space, extent);
  const axes = new Map(spokes.axes);
  if (angleEntry && content && rim) {
    const around = roomAround(space, centre);
    const marks = {
      ...rimLines(content, rim, plot.dial),
      labels: rim.labelling.labels,
      title: caption?.set(extent, around) ?? [],
    };
    const layout = finishPolar(rim.rim, "angle", "bottom", marks);
    axes.set(angleEntry, {
      orient: "angle",
      props: content.props,
      layout,
      keys: rimKeysOf(rim, around),
    });
  }
  const angles = angleName === undefined ? undefined : scales[angleName];
  return {
    // Upright and level spokes then fill whole pixels.
    centre: [Math.floor(centre[0]) + HALF_PIXEL, Math.floor(centre[1]) + HALF_PIXEL],
    radius,
    innerRadius: radius * dial.inner,
    scales,
    point: createPoint(angles, scales[radiusNames[0]], radius),
    axes: input.axes.map((entry) => axes.get(entry) as PolarAxisLayout),
  };
}
