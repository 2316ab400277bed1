import { isScale } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";

/** Warns of likely mistakes in a frame that still draws. For development only. */
export function checkFrame(
  scales: Readonly<Record<string, unknown>>,
  axes: readonly { scale: string }[],
): void {
  for (const { scale: name } of axes) {
    const scale = scales[name];
    if (isScale(scale) && isNaN(Number(scale.range()[0] ?? 0)))
      warnOnce(`The scale "${name}" gives no pixels, but it has an axis.`);
  }
}
