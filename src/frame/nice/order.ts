import { AxisError, lookUp } from "../../shared/errors.js";
import { isHorizontal } from "../../shared/sides.js";
import { alignerOf, type FrameSetup, type SidedAxis } from "../setup.js";

/** The axes in their order, but each after the one that it is aligned to. */
export function leadersFirst({ axes, firstAxes, input: { scales } }: FrameSetup): SidedAxis[] {
  const ordered = new Set<SidedAxis>();

  function add(axis: SidedAxis, followers: string[]): void {
    const chain = [...followers, axis.entry.scale];
    const name = alignerOf(axes, axis.entry.scale)?.entry.alignTo;
    if (name != null) {
      lookUp(scales, name, "alignTo", "name from `scales`");
      const target = firstAxes.get(name);
      if (
        !target ||
        isHorizontal(target.orient) !== isHorizontal(axis.orient) ||
        chain.includes(name)
      ) {
        throw new AxisError(
          "alignTo",
          name,
          "Name the scale of a parallel axis that is not itself aligned to this one.",
        );
      }
      add(target, chain);
    }
    ordered.add(axis);
  }

  for (const axis of axes) add(axis, []);
  return [...ordered];
}
