import { isScale } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { warnOnce } from "../shared/errors.js";
import { givesNoPixels } from "./scaleSetup.js";

/** Only d3's identity scale has one method for both. */
const isIdentity = ({ domain, range }: AnyScale): boolean => domain === range;

/** Warns of likely mistakes in a frame that still draws. For development only. */
export function checkFrame(
  scales: Readonly<Record<string, unknown>>,
  axes: readonly { scale: string }[],
): void {
  for (const { scale: name } of axes) {
    // Missing scales are refused later, by name.
    const scale = scales?.[name];
    if (!isScale(scale)) continue;
    if (isIdentity(scale))
      warnOnce(
        `The scale "${name}" is a scaleIdentity, whose domain is its range, so the frame replaces both with the plot's pixels. Use scaleLinear to keep the domain.`,
      );
    if (givesNoPixels(scale.range()))
      warnOnce(
        `The scale "${name}" gives colours or other values, but it has an axis, so the frame replaces its range with pixels. Give the axis a position scale; for a colour scale's legend, scaleRamp(scale).`,
      );
  }
}
