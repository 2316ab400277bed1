import type { AxisExtension } from "../../axis/drawing.js";
import type { Bounds } from "../../axis/marks/mark.js";
import { AxisError, lookUp, warnOnce } from "../../base/errors.js";
import { isObject } from "../../base/objects.js";
import { extensionOf } from "../../base/scales/extension.js";
import { isDiscrete, isScale, readScale } from "../../base/scales/read.js";
import type { AnyScale } from "../../base/scales/types.js";
import { checkFrame } from "../../frame/checks.js";
import { bySide, marginAt, type Margin } from "../../frame/options.js";
import { dialOf, FULL_TURN, unitBounds, withCorners, type Dial } from "./dial.js";
import { STRAIGHT_ONLY, type PolarEntry, type PolarInput, type PolarOrient } from "./options.js";
import { alongRim, angleScaleOf } from "./scales.js";
import { centreFor, extentAt, largestRadius, RADIUS_PRECISION, type Space } from "./space.js";

declare const process: { env: { NODE_ENV?: string } };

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

/** A scale that draws a part of its own, as a ramp does, draws it straight. */
function checkStraightScale(name: string, scale: AnyScale): void {
  if (extensionOf<AxisExtension>(scale).draw)
    warnOnce(
      `The scale "${name}" draws a part of its own, as a ramp does, which a PolarFrame leaves out. Pass a plain scale, and draw that part among the marks.`,
    );
}

const isSetWithin = (degrees: number | undefined, most: number): boolean =>
  degrees != null && Math.abs(degrees) <= most;

/** Warns of likely mistakes in a polar frame that still draws. For development only. */
export function checkPolar({
  scales,
  axes,
  startAngle = 0,
  endAngle,
  innerRadius = 0,
}: PolarInput): void {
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
