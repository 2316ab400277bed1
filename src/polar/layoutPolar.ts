import type { Environment } from "../layout/internalProps.js";
import type { AnyScale } from "../scales/shape.js";
import { fringeOf, rimLines, type FittedRim } from "./angleAxis.js";
import type { Vector } from "./dial.js";
import { finishPolar, type PolarAxisLayout } from "./polarAxis.js";
import type { PolarInput } from "./polarOptions.js";
import { paddedBox, setUpPolar, spaceOf } from "./polarSetup.js";
import { createPoint } from "./polarScales.js";
import { captionOf } from "./polarTitles.js";
import { rimKeysOf } from "./rimKeys.js";
import { sizePlot } from "./sizePlot.js";
import { centreFor, extentAt, roomAround, type Space } from "./space.js";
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
