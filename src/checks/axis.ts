import type { ScaleInfo } from "../scales/read.js";
import { warnOnce } from "../shared/errors.js";
import type { Dictionary } from "../shared/objects.js";

/** Warns of likely mistakes in an axis that still draws. For development only. */
export function checkAxis(props: object, scale: ScaleInfo): void {
  const { ticks } = props as Dictionary;
  if (typeof ticks === "number" && ticks > 1 && !scale.discrete)
    warnOnce("`ticks` only turns tick marks on or off. For their number, use `tickCount`.");
}
