import { collide, distance } from "../../marks/geometry.js";
import type { AxisText, Bounds } from "../../marks/mark.js";
import type { Labelling } from "../parts/labelling.js";

/** A label that comes within this many pixels of a badge, or of a neighbour that has grown, is hidden. */
const CLEARANCE = 2;

/** Whether a badge's box hides a label. */
export const covers = (box: Bounds, label: AxisText): boolean =>
  distance(box, label.bounds) < CLEARANCE;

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
