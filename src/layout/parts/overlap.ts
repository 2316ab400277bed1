import { needsEvaluation } from "../../encode/evaluate.js";
import { distance } from "../../marks/geometry.js";
import type { AxisText } from "../../marks/mark.js";
import type { Options } from "../../options/resolve.js";
import { toFinite } from "../../shared/numbers.js";
import { endAlong, startAlong, type Side } from "./side.js";

/** Each label that keeps clear of the last one that stays. */
function greedily(labels: AxisText[], touch: (a: AxisText, b: AxisText) => boolean): AxisText[] {
  const kept = [labels[0]];
  for (const label of labels.slice(1)) if (!touch(kept[kept.length - 1], label)) kept.push(label);
  return kept;
}

const hasArea = ({ bounds }: AxisText): boolean =>
  bounds.x2 - bounds.x1 > 1 && bounds.y2 - bounds.y1 > 1;

/** Vega's `labelOverlap`. */
export function removeOverlap(
  all: AxisText[],
  { labelOverlap, labelSeparation, encode }: Options,
): AxisText[] {
  if (!labelOverlap) return all;
  const labels = all.filter(hasArea);
  const touch = (a: AxisText, b: AxisText): boolean =>
    distance(a.bounds, b.bounds) < toFinite(labelSeparation);
  let shown = labels;
  while (shown.length >= 3 && shown.some((label, i) => i > 0 && touch(shown[i - 1], label))) {
    shown =
      labelOverlap === "greedy" ? greedily(shown, touch) : shown.filter((_, i) => i % 2 === 0);
  }
  // Two labels say most when they are the two ends.
  if (shown.length < Math.min(3, labels.length)) shown = [shown[0], labels[labels.length - 1]];
  // Vega hides labels through their opacity, so it overwrites one that a pasted axis encodes.
  if (!needsEvaluation(encode?.labels?.update?.opacity)) return shown;
  return shown.map((label) => ({ ...label, style: { ...label.style, opacity: 1 } }));
}

/** Vega's `labelBound`, for a range from `low` to `high`. A negative tolerance is no bound. */
export function withinBound(
  labels: AxisText[],
  { horizontal }: Side,
  { labelBound }: Options,
  [low, high]: number[],
): AxisText[] {
  const tolerance = Number(labelBound);
  if (!(tolerance > 0)) return labels;
  return labels.filter(
    (label) =>
      hasArea(label) &&
      startAlong(horizontal, label) >= low - tolerance &&
      endAlong(horizontal, label) <= high + tolerance,
  );
}
