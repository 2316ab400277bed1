import { isScale } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";
import { givesNoPixels } from "./scaleSetup.js";

/** Warns of likely mistakes in a frame that still draws. For development only. */
export function checkFrame(
  scales: Readonly<Record<string, unknown>>,
  axes: readonly { scale: string }[],
): void {
  for (const { scale: name } of axes) {
    // Missing scales are refused later, by name.
    const scale = scales?.[name];
    if (isScale(scale) && givesNoPixels(scale.range()))
      warnOnce(
        `The scale "${name}" gives colours or other values, but it has an axis, so the frame replaces its range with pixels. Give the axis a position scale; for a colour scale's legend, scaleRamp(scale).`,
      );
  }
}
