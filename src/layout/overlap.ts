import { needsEvaluation } from "../encode/evaluate.js";
import { distance, endAlong, startAlong } from "../marks/geometry.js";
import type { AxisText } from "../marks/mark.js";
import { toFinite } from "../shared/numbers.js";
import type { AxisContext } from "./context.js";
import { mayThin } from "./fit/place.js";

function withoutOverlap(labels: AxisText[], greedy: boolean, separation: number): AxisText[] {
  const touch = (a: AxisText, b: AxisText): boolean => distance(a.bounds, b.bounds) < separation;
  let shown = labels;
  while (shown.length >= 3 && shown.some((label, i) => i > 0 && touch(shown[i - 1], label))) {
    let previous: AxisText;
    shown = shown.filter((label, i) =>
      greedy ? (i === 0 || !touch(previous, label)) && (previous = label) : i % 2 === 0,
    );
  }
  // Two labels say most when they are the two ends.
  return shown.length < Math.min(3, labels.length) ? [shown[0], labels[labels.length - 1]] : shown;
}

/** Vega's `labelOverlap` and `labelBound`. */
export function removeOverlap(axis: AxisContext, labels: AxisText[]): AxisText[] {
  const { labelOverlap, labelSeparation, labelBound, encode } = axis.options;
  if (!labelOverlap && !labelBound) return labels;
  let shown = labels.filter(({ bounds }) => bounds.x2 - bounds.x1 > 1 && bounds.y2 - bounds.y1 > 1);
  if (labelOverlap && !mayThin(axis)) {
    shown = withoutOverlap(shown, labelOverlap === "greedy", toFinite(labelSeparation));
    // Vega hides labels through their opacity, so it overwrites one that a pasted axis encodes.
    if (needsEvaluation(encode?.labels?.update?.opacity))
      shown = shown.map((label) => ({ ...label, style: { ...label.style, opacity: 1 } }));
  }
  if (!labelBound) return shown;
  // Where Vega applies the bound at all, it reads only the first two stops of a piecewise range.
  const [low, high] =
    labelOverlap && !axis.fit && !axis.scale.discrete
      ? axis.scale.source
          .range()
          .slice(0, 2)
          .map(Number)
          .sort((a, b) => a - b)
      : [axis.scale.low, axis.scale.high];
  return shown.filter(
    (label) =>
      startAlong(axis.horizontal, label) >= low - +labelBound &&
      endAlong(axis.horizontal, label) <= high + +labelBound,
  );
}
