import type { AnyScale } from "../scales/shape.js";
import { AxisError, lookUp } from "../shared/errors.js";
import { isHorizontal, type Orient } from "../shared/sides.js";
import type { Pass } from "./axisRoom.js";
import type { FrameSetup, SidedAxis } from "./setup.js";
import { copyScale, setRange } from "./ranges.js";
import { scaleClasses } from "./scaleClasses.js";

/** A config's scale, from the class that is registered for it. */
function classScale(pass: Pass, axis: SidedAxis, config: object): AnyScale {
  if (!scaleClasses.create) {
    throw new AxisError(
      `scales.${axis.entry.scale}`,
      config,
      "Pass a d3 scale, or first call `register`: with no arguments for the built-in classes.",
    );
  }
  return scaleClasses.create(config, pass, axis);
}

/** The scale that an axis names, with the range that it has along that axis. */
export function scaleAlong(pass: Pass, axis: SidedAxis): AnyScale {
  const { input, copies } = pass.setup;
  const name = axis.entry.scale;
  const given = lookUp(input.scales, name, "scale", "name from `scales`") as AnyScale;
  if (typeof given === "object" && given) return classScale(pass, axis, given);
  const horizontal = isHorizontal(axis.orient);
  const key = `${horizontal} ${name}`;
  // A domain that is widened must start from the original each time.
  const isWidened = input.axes.some(
    (entry) => entry.scale === name && (entry.nice || entry.alignTo != null),
  );
  const copy = (!isWidened && copies.get(key)) || copyScale(given, name);
  copies.set(key, copy);
  setRange(copy, given, horizontal, horizontal ? pass.width : pass.height);
  return copy;
}

/** The direction of a scale that has no axis. */
export const SIDES_BY_NAME = new Map<string, Orient>([
  ["x", "bottom"],
  ["y", "left"],
]);

/** "x", "y" and a scale that an axis crosses are positions even without an axis. Others, such as colours, are left alone. */
function impliedAxis({ axes }: FrameSetup, name: string): SidedAxis | undefined {
  const crossing = axes.find(
    ({ entry }) => entry.crossAt?.scale === name || entry.gridScale === name,
  );
  const across = crossing && isHorizontal(crossing.orient) ? "left" : "bottom";
  const orient = crossing ? across : SIDES_BY_NAME.get(name);
  return orient && { entry: { scale: name, orient }, orient, index: -1 };
}

/** Gives each position scale its range. They replace the user's in the pass, and are returned by name. */
export function positionScales(pass: Pass): Record<string, AnyScale> {
  const { setup } = pass;
  const ranged: Record<string, AnyScale> = {};
  for (const name in setup.input.scales) {
    const axis = setup.firstAxes.get(name) ?? impliedAxis(setup, name);
    if (axis) pass.scales[name] = ranged[name] = scaleAlong(pass, axis);
  }
  return ranged;
}
