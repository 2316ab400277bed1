import { CLEARANCE } from "../../marks/badge.js";
import { collide } from "../../marks/geometry.js";
import type { AxisText } from "../../marks/mark.js";
import type { Labelling } from "../parts/labelling.js";

/**
 * The labels that stay beside some badges. What only a hidden one said, such as a year, passes to
 * the next, and if that then has no room, to the one after.
 */
export function labelsBeside(
  labels: AxisText[],
  rewrite: Labelling["rewrite"],
  isCovered: (label: AxisText) => boolean,
): AxisText[] {
  let shown = labels.filter((label) => !isCovered(label));
  if (!rewrite || shown.length === labels.length) return shown;
  while (shown.length) {
    const rewritten = rewrite(shown);
    const crowded = rewritten.find(
      (label, i) => isCovered(label) || (i > 0 && collide(rewritten[i - 1], label, CLEARANCE, 0)),
    );
    if (!crowded) return rewritten;
    shown = rewritten.filter((label) => label !== crowded);
  }
  // Labels with no year are better than none.
  return labels.filter((label) => !isCovered(label));
}
