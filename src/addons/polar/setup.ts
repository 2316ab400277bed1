import { AxisError, lookUp, warnOnce } from "../../base/errors.js";
import { isObject } from "../../base/objects.js";
import { extensionOf } from "../../base/scales/extension.js";
import { isDiscrete, isScale, readScale } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { checkFrame } from "../../frame/checks.js";
import { modelOf } from "../../frame/model.js";
import type { AxisEntry, FrameOptions, Margin } from "../../frame/options.js";
import {
  alongRim,
  angleScaleOf,
  dialOf,
  FULL_TURN,
  withCorners,
  type Dial,
  type DialOptions,
} from "./dial.js";

declare const process: { env: { NODE_ENV?: string } };

// The options of a polar frame, their checks, and what follows from them before its size is known.

/** An axis runs round the rim, or along a spoke. */
export type PolarOrient = "angle" | "radius";

/** The props that only a radius axis has. */
export interface SpokeOptions {
  /**
   * The spoke that the axis runs along, in degrees clockwise from twelve o'clock.
   * @remarks Outside an arc, it goes to the nearer edge.
   * @default `startAngle`
   */
  angle?: number;
  /**
   * Widen the domain to the ticks that are drawn. The marks get the widened scale.
   * @default false
   */
  nice?: boolean;
}

/** The props of straight axes that mean nothing on a polar one. */
export const STRAIGHT_ONLY = [
  "alignTo",
  "convert",
  "crossAt",
  "gridScale",
  "groups",
  "labelBound",
  "labelFlush",
  "labelFlushOffset",
  "labelOnGrid",
  "labelUnit",
  "markers",
  "maxExtent",
  "minExtent",
  "position",
  "tickRound",
  "transition",
  "translate",
] as const;

export interface PolarEntry extends Omit<AxisEntry, "orient" | "labelAngle">, SpokeOptions {
  orient: PolarOrient;
  labelAngle?: AxisEntry["labelAngle"] | "radial";
}

export interface PolarInput
  extends DialOptions, Omit<FrameOptions, "data" | "margin" | "rowHeight"> {
  width: number;
  height: number;
  margin?: number | Margin;
  axes: readonly PolarEntry[];
}

const FIXES: Partial<Record<string, string>> = {
  alignTo: "Give both scales the same number of `values`.",
  crossAt: "A radius axis takes an `angle`, and an angle axis an `offset`.",
  gridScale: "Grid lines span the plot, from `innerRadius` outward.",
  markers: "Draw it among the marks, with `point`.",
  position: "Turn the plot with `startAngle`, or a radius axis with `angle`.",
};

function warnUnused(prop: string, orient: PolarOrient, fix = "Remove it."): void {
  warnOnce(`\`${prop}\` has no effect on the ${orient} axis of a PolarFrame. ${fix}`);
}

function checkEntry(entry: PolarEntry): void {
  const { orient, fit } = entry;
  for (const name of STRAIGHT_ONLY) if (entry[name]) warnUnused(name, orient, FIXES[name]);
  if (isObject(fit) && fit.maxOverhang) warnUnused("fit.maxOverhang", orient);
  if (isObject(fit) && fit.rotate)
    warnUnused("fit.rotate", orient, 'For labels along their spokes, use labelAngle: "radial".');
  if (orient === "radius") {
    if (entry.labelAngle === "radial") warnUnused('labelAngle: "radial"', orient, "Pass degrees.");
    return;
  }
  if (entry.angle != null) warnUnused("angle", orient, "Turn the plot with `startAngle`.");
  if (entry.nice) warnUnused("nice", orient, "Call `nice()` on the scale.");
}

/**
 * Warns of a scale with its own drawing, such as a colour ramp, which cannot be bent round a plot.
 */
function checkStraightScale(name: string, scale: AnyScale): void {
  if (extensionOf(scale).drawings?.some(({ paint }) => paint))
    warnOnce(
      `The scale "${name}" draws a part of its own, as a ramp does, which a PolarFrame leaves out. Pass a plain scale, and draw that part among the marks.`,
    );
}

const isSetWithin = (degrees: number | undefined, most: number): boolean =>
  degrees != null && Math.abs(degrees) <= most;

/** Warns of likely mistakes in a polar frame that still draws. For development only. */
function checkPolar({ scales, axes, startAngle = 0, endAngle, innerRadius = 0 }: PolarInput): void {
  checkFrame(scales, axes);
  axes.forEach(checkEntry);
  for (const { scale: name } of axes) checkStraightScale(name, scales[name] as AnyScale);
  if (innerRadius < 0 || innerRadius >= 1)
    warnOnce("`innerRadius` is a share of the radius. Pass a number from 0 to below 1.");
  if (isSetWithin(startAngle, FULL_TURN) && isSetWithin(endAngle, FULL_TURN))
    warnOnce("`startAngle` and `endAngle` leave only a sliver. They are in degrees, not radians.");
}

/** What is known of a polar frame before its size is. */
export interface PolarSetup {
  dial: Dial;
  /**
   * The scales by name. Those of the angle and the radius are copies, with ranges set by the frame.
   */
  scales: Record<string, AnyScale>;
  /** The name of the angle scale, and those of the radius scales. */
  angleName: string | undefined;
  radiusNames: string[];
}

/** A scale with one of these names is the angle or the radius even if no axis uses it. */
const IMPLIED: Record<PolarOrient, string[]> = { angle: ["a", "angle"], radius: ["r", "radius"] };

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

/** The names of the scales that give angles, and of those that give radii, as their axes come. */
function positionNames({ scales, axes }: PolarInput): Record<PolarOrient, string[]> {
  const impliedOrient = (name: string): PolarOrient | undefined => {
    const orient = IMPLIED.angle.includes(name) ? "angle" : "radius";
    return isScale(scales[name]) && !axes.some((axis) => axis.orient === orient)
      ? orient
      : undefined;
  };
  const names = [...axes.map(({ scale }) => scale), ...IMPLIED.angle, ...IMPLIED.radius];
  const model = modelOf(names, axes, ({ orient }) => orient, impliedOrient);
  const along = (orient: PolarOrient): string[] =>
    [...model.scales]
      .filter(([, scale]) => scale.orient === orient)
      // Of "r" and "radius" with no axis, only the first is a position.
      .filter(([, scale], i) => scale.axes.length || !i)
      .map(([name]) => name);
  return { angle: along("angle"), radius: along("radius") };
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
  const { angle, radius } = positionNames(input);
  const [angleName] = angle;
  const setup = { dial: dialOf(input), scales, angleName, radiusNames: radius };
  if (angleName === undefined) return setup;
  const angles = angleScaleOf(scales[angleName], angleName, setup.dial);
  scales[angleName] = angles;
  const hasCorners = input.gridShape === "polygon" && isDiscrete(angles);
  return hasCorners ? { ...setup, dial: withCategoryCorners(setup.dial, angles) } : setup;
}
