import { checkFrame } from "../checks/checkFrame.js";
import type { AxisExtension } from "../layout/axisExtension.js";
import { extensionOf } from "../scales/extension.js";
import type { AnyScale } from "../scales/shape.js";
import { warnOnce } from "../shared/errors.js";
import { isObject } from "../shared/objects.js";
import { FULL_TURN } from "./dial.js";
import {
  STRAIGHT_ONLY,
  type PolarEntry,
  type PolarInput,
  type PolarOrient,
} from "./polarOptions.js";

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
