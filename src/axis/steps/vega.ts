import { createFormatter } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import { plainNumbers, sparseLogNumbers } from "../../base/labels/numbers.js";
import { toFinite } from "../../base/numbers.js";
import { withSet } from "../../base/objects.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { plainTicks } from "../../base/ticks/plain.js";
import { stepTicks } from "../../base/ticks/step.js";
import { distance } from "../marks/geometry.js";
import { placeTicks, type AxisText, type Tick } from "../marks/mark.js";
import { createTypesetter } from "../marks/typesetter.js";
import { needsEvaluation } from "../props/evaluate.js";
import type { Options } from "../props/resolve.js";
import { DEFAULT_LABEL_LIMIT, draftLabel, lineUp, type Labelling } from "./labels.js";
import { endAlong, startAlong, type Placement, type Side } from "./side.js";
import { draftTitle } from "./title.js";

// Chooses the ticks and labels of an axis without `fit`. The result matches Vega to the pixel,
// quirks included, and test/axis/vega.browser.test.tsx compares the two.

/** Goes along the labels, and keeps each that does not touch the last one kept. */
function greedily(labels: AxisText[], touch: (a: AxisText, b: AxisText) => boolean): AxisText[] {
  const kept = [labels[0]];
  for (const label of labels.slice(1)) if (!touch(kept[kept.length - 1], label)) kept.push(label);
  return kept;
}

const hasArea = ({ bounds }: AxisText): boolean =>
  bounds.x2 - bounds.x1 > 1 && bounds.y2 - bounds.y1 > 1;

/** Vega's `labelOverlap`: drops every other label until none touch, or drops them greedily. */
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
  // If only two labels remain, they are the first and the last.
  if (shown.length < Math.min(3, labels.length)) shown = [shown[0], labels[labels.length - 1]];
  // Vega thins labels by setting their opacity to 0 or 1. That overwrites an opacity from an
  // expression, so an axis that is pasted from Vega must lose it here too.
  if (!needsEvaluation(encode?.labels?.update?.opacity)) return shown;
  return shown.map((label) => ({ ...label, style: { ...label.style, opacity: 1 } }));
}

/**
 * Vega's `labelBound`: drops the labels that pass `low` or `high` by more than its pixels. A
 * negative number means no bound.
 */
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

/** The defaults with `tickStep`. Vega has no such prop to match, so its labels are kept apart. */
const KEPT_APART = { labelOverlap: true, labelSeparation: 4 };

/**
 * The ends for `labelBound`. Vega applies it only with `labelOverlap`, and then reads just the
 * first two stops of a range such as [0, 100, 400].
 */
function boundsOf({ source, discrete, low, high }: ScaleInfo, { labelOverlap }: Options): number[] {
  if (!labelOverlap || discrete) return [low, high];
  return source
    .range()
    .slice(0, 2)
    .map(Number)
    .sort((a, b) => a - b);
}

/**
 * The ticks, labels and title that Vega would draw. `step` holds the ticks to use, if a frame has
 * chosen them.
 */
export function labelAsVega(placement: Placement, writing: Writing, step?: TickValues): Labelling {
  const { scale, side, styling } = placement;
  const { options } = styling;
  const zoned = !!(writing.timeZone || writing.calendar.firstDay);
  const exact = stepTicks(writing, options, step);
  if (exact) Object.assign(options, withSet(KEPT_APART, options));
  const chosen = exact ?? step ?? plainTicks(writing, options, zoned);
  const { values } = chosen;
  const numbers =
    scale.type === "log" && !options.values && !exact && !step ? sparseLogNumbers : plainNumbers;
  const ticks = placeTicks(
    scale,
    values,
    values.length ? values.map(createFormatter(writing, chosen, numbers)) : [],
  );

  function setLabels(some: Tick[]): AxisText[] {
    const typesetter = createTypesetter(styling, "labels", DEFAULT_LABEL_LIMIT);
    const drafts = some.map((tick) => draftLabel(placement, typesetter, tick));
    return lineUp(placement, drafts).map(typesetter.set);
  }
  const all = options.labels ? setLabels(ticks) : [];
  const rewrite = (shown: AxisText[]): AxisText[] =>
    setLabels(ticks.filter(({ key }) => shown.some((label) => label.key === key)));

  return {
    ticks,
    majors: values,
    labels: withinBound(removeOverlap(all, options), side, options, boundsOf(scale, options)),
    rewrite: options.labelUnit ? rewrite : undefined,
    title: draftTitle(placement),
    reach: Infinity,
    edge: Infinity,
  };
}
