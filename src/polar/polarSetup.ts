import { bySide, marginAt, type Margin } from "../frame/margins.js";
import type { Bounds } from "../marks/mark.js";
import { isDiscrete, isScale, readScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { AxisError, lookUp } from "../shared/errors.js";
import { isObject } from "../shared/objects.js";
import { dialOf, unitBounds, withCorners, type Dial } from "./dial.js";
import { checkPolar } from "./polarChecks.js";
import type { PolarInput, PolarOrient } from "./polarOptions.js";
import { alongRim, angleScaleOf } from "./polarScales.js";
import { centreFor, extentAt, largestRadius, RADIUS_PRECISION, type Space } from "./space.js";

declare const process: { env: { NODE_ENV?: string } };

/** What is known of a polar frame before its size is. */
export interface PolarSetup {
  dial: Dial;
  /** Every scale that an axis may name, with copies in place of those that the frame gives a range. */
  scales: Record<string, AnyScale>;
  /** The name of the angle scale, and those of the radius scales. */
  angleName: string | undefined;
  radiusNames: string[];
}

/** Scales of these names are positions even without an axis. */
const IMPLIED: Record<PolarOrient, string[]> = { angle: ["a", "angle"], radius: ["r", "radius"] };
const DEFAULT_PADDING = 4;
/** The default padding gives way in a frame of less than this many times its size. */
const PADDING_TIMES = 20;

function checkInput({ scales, axes, gridShape }: PolarInput): void {
  if (!isObject(scales)) throw new AxisError("scales", scales, "Pass an object of scales by name.");
  if (gridShape != null && gridShape !== "circle" && gridShape !== "polygon")
    throw new AxisError("gridShape", gridShape, 'Use "circle" or "polygon".');
  for (const { orient, scale: name } of axes) {
    if (orient !== "angle" && orient !== "radius")
      throw new AxisError("orient", orient, 'In a PolarFrame, use "angle" or "radius".');
    const scale: unknown = lookUp(scales, name, "scale", "name from `scales`");
    if (!isScale(scale))
      throw new AxisError(
        `scales.${name}`,
        scale,
        "Pass a d3 scale: a PolarFrame takes no Chart.js config.",
      );
    if (orient === "radius" && isDiscrete(scale))
      throw new AxisError("scale", name, "Give a radius axis a continuous scale.");
    if (axes.some((other) => other.scale === name && other.orient !== orient))
      throw new AxisError("scale", name, "Give the angle and the radius a scale each.");
  }
  if (axes.filter(({ orient }) => orient === "angle").length > 1)
    throw new AxisError("orient", "angle", "Give a PolarFrame one angle axis at most.");
}

function namesFor({ scales, axes }: PolarInput, orient: PolarOrient): string[] {
  const named = axes.filter((axis) => axis.orient === orient).map(({ scale }) => scale);
  const isImplied = (name: string): boolean =>
    isScale(scales[name]) && !axes.some(({ scale }) => scale === name);
  return named.length ? [...new Set(named)] : IMPLIED[orient].filter(isImplied).slice(0, 1);
}

/** The dial with a corner at each category. */
function withCategoryCorners(dial: Dial, angles: AnyScale): Dial {
  const { domain, position, bandwidth } = alongRim(readScale(angles), dial, 1);
  return withCorners(
    dial,
    domain.map((value) => position(value) + bandwidth / 2),
  );
}

export function setUpPolar(input: PolarInput): PolarSetup {
  checkInput(input);
  if (process.env.NODE_ENV !== "production") checkPolar(input);
  const scales = { ...input.scales } as PolarSetup["scales"];
  const [angleName] = namesFor(input, "angle");
  const setup = { dial: dialOf(input), scales, angleName, radiusNames: namesFor(input, "radius") };
  if (angleName === undefined) return setup;
  const angles = angleScaleOf(scales[angleName], angleName, setup.dial);
  scales[angleName] = angles;
  const hasCorners = input.gridShape === "polygon" && isDiscrete(angles);
  return hasCorners ? { ...setup, dial: withCategoryCorners(setup.dial, angles) } : setup;
}

/** The frame less some pixels at each side. */
function inset({ width, height }: PolarInput, { top, right, bottom, left }: Margin): Bounds {
  return {
    x1: left,
    y1: top,
    x2: Math.max(left, width - right),
    y2: Math.max(top, height - bottom),
  };
}

/** What may be drawn in. In a margin that cannot grow, the default padding gives way before a label does. */
export function paddedBox(input: PolarInput): Bounds {
  const { width, height, padding, margin } = input;
  const usual = Math.min(DEFAULT_PADDING, Math.floor(Math.min(width, height) / PADDING_TIMES));
  return inset(
    input,
    bySide((side) => marginAt(padding, side, margin == null ? usual : 1)),
  );
}

/** The space of a plot of this shape within `room`. */
export function spaceOf(input: PolarInput, dial: Dial, room: Bounds, fringe: number): Space {
  const space: Space = { room, unit: unitBounds(dial), fringe, riders: [] };
  if (input.margin == null) return space;
  const plot = {
    ...space,
    fringe: 0,
    room: inset(
      input,
      bySide((side) => marginAt(input.margin, side, 0)),
    ),
  };
  const radius = Math.floor(largestRadius(plot) + RADIUS_PRECISION);
  return { ...space, fixed: { radius, centre: centreFor(plot, extentAt(plot, radius, [])) } };
}
