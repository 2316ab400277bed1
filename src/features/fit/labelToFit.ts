import type { AxisText } from "../../axis/marks/mark.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import type { Labelling } from "../../axis/steps/labels.js";
import { directionOf, outwardReach, type Placement } from "../../axis/steps/side.js";
import { removeOverlap, withinBound } from "../../axis/steps/vega.js";
import { warnOnce } from "../../base/errors.js";
import type { Writing } from "../../base/labels/label.js";
import { toFinite } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import { TIER_GAP } from "../groups/tiers.js";
import type { LabelArea } from "./area.js";
import type { Fitted } from "./candidates.js";
import { fitStraight } from "./straightAxis.js";
import { fitTitle, movedInside, type FittedTitle } from "./title.js";

declare const process: { env: { NODE_ENV?: string } };

// Where `fit` starts on a straight axis. It shares the margin between the labels, the rows of group
// names and the title, and tries other shares until the labels have enough room.

/** The part of the margin, in em, that is set aside for each row of group names. */
const TIER_DEPTH = { horizontal: 1, vertical: 3 };
const TITLE_LINES = 2;
/**
 * Names beside a vertical axis may have this many `em` at the plot's cost, since a shorter cut is
 * hard to read. The axis then still keeps within this `share` of the way to the frame's edge.
 */
const NAME_DEPTH = { em: 5, share: 0.7 };
/** Labels may have this many pixels less than their font size, since glyphs do not fill it. */
const SHORTFALL = 0.5;

/**
 * One way to share the margin: the title, and the thickness that it and the labels may take
 * together.
 */
interface Split {
  title: FittedTitle | undefined;
  thickness: number;
  /** Whether the title had to leave the margin. */
  inside?: boolean;
}

/**
 * A length prop, if it is a plain number. One that varies by tick is not known before the ticks
 * are.
 */
const fixedLength = (prop: unknown): number => (typeof prop === "number" ? toFinite(prop) : 0);

const tickReach = ({ styling: { options } }: Placement): number =>
  options.ticks ? Math.max(0, fixedLength(options.tickSize)) : 0;

/**
 * The ways to share the margin, the best first. To give labels more room, the title is first cut to
 * one line, then the margin grows at the plot's cost, and last the title moves inside the plot.
 * `least` is the thickness of one line of labels.
 */
function* splits(placement: Placement, fit: Fit, least: number): Generator<Split> {
  const {
    maxThickness: thickness,
    edge: { maxThickness: edge },
  } = fit;
  const wrapped = fitTitle(placement, fit, TITLE_LINES);
  yield { title: wrapped, thickness };
  const title = wrapped && fitTitle(placement, fit, 1);
  const titleThickness = title?.thickness ?? 0;
  if (titleThickness < (wrapped?.thickness ?? 0)) yield { title, thickness };
  for (const more of [Math.min(edge, least + titleThickness), edge])
    if (more > thickness) yield { title, thickness: more };
  if (title && titleThickness)
    yield { title: movedInside(placement.side, title), thickness: edge, inside: true };
}

/** The labels that were fitted in one split. */
interface Outcome {
  fitted: Fitted;
  split: Split;
  area: LabelArea;
  /** How far outward the labels and their groups may reach. */
  reach: number;
}

const hasRows = ({ scale, side }: Placement): boolean => scale.discrete && !side.horizontal;

/** The first split that has room for enough round labels, or else the one with most labels. */
function bestOutcome(
  placement: Placement,
  writing: Writing,
  fit: Fit,
  tiers: number,
  step?: TickValues,
): Outcome {
  const { scale, side, styling } = placement;
  const { options } = styling;
  const typesetter = createTypesetter(styling, "labels");
  const { size } = typesetter.face;
  const tickSize = tickReach(placement);
  const from = tickSize + fixedLength(options.labelPadding);
  const tierRoom = tiers * (TIER_GAP + size * TIER_DEPTH[directionOf(side)]);
  const least = (options.labels ? from + size : tickSize) + tierRoom;
  const forNames = hasRows(placement) ? from + NAME_DEPTH.em * size + tierRoom : 0;

  function areaWithin(reach: number): LabelArea {
    // Labels choose the ticks even when they are not drawn, so that an axis of grid lines agrees
    // with a labelled one.
    const hasRoom = options.labels || reach >= from + size;
    return { scale, side, styling, fit, typesetter, from, reach: hasRoom ? reach : Infinity };
  }
  // Only on a vertical axis can more room across bring back round numbers.
  const isGood = ({ enough, uneven }: Fitted): boolean => enough && (!uneven || side.horizontal);
  const isBetter = (next: Fitted, best: Fitted): boolean =>
    best.enough ? isGood(next) : next.labels.length > best.labels.length;

  let best: Outcome | undefined;
  for (const split of splits(placement, fit, least)) {
    const titleThickness = split.title?.thickness ?? 0;
    const reach = Math.max(
      split.thickness - titleThickness,
      Math.min(forNames, NAME_DEPTH.share * fit.edge.maxThickness - titleThickness),
    );
    const isLast = !titleThickness && split.thickness >= fit.edge.maxThickness;
    if (reach < least - SHORTFALL && !isLast) continue;
    if (split.inside && best?.fitted.enough) break;
    const area = areaWithin(reach - tierRoom);
    const fitted = fitStraight(area, writing, step);
    if (!best || isBetter(fitted, best.fitted)) best = { fitted, split, area, reach };
    if (isGood(best.fitted)) break;
  }
  return best as Outcome;
}

/** A level title that was cut to the plot's width can run over the labels, once they are known. */
function titleOver(
  placement: Placement,
  fit: Fit,
  { title, inside }: Split,
  labels: AxisText[],
): FittedTitle | undefined {
  const { side } = placement;
  const { angle, tooltip } = title?.draft.channels ?? {};
  const isCutLevel = tooltip && !angle && !side.horizontal && !inside;
  return isCutLevel ? fitTitle(placement, fit, TITLE_LINES, outwardReach(side, labels)) : title;
}

/** Ticks and labels that keep the promises of `fit`, and the title that they leave room for. */
export function labelToFit(
  placement: Placement,
  writing: Writing,
  fit: Fit,
  { tiers, step }: { tiers: number; step?: TickValues },
): Labelling {
  const { scale, side, styling } = placement;
  const { options } = styling;
  const { fitted, split, area, reach } = bestOutcome(placement, writing, fit, tiers, step);
  const { size } = area.typesetter.face;
  const { ticks, majors, labels, rewrite } = fitted;
  const { inside } = split;
  const isBare = options.labels && scale.length > size && ticks.length && !labels.length;
  if (process.env.NODE_ENV !== "production" && (inside || isBare)) {
    warnOnce(
      "An axis has no room for a label that means something, or for its title beside them. Widen `margin`, `labelLimit` or `fit.maxThickness`.",
    );
  }
  const apart = fit.thin ? labels : removeOverlap(labels, options);
  const shown = options.labels ? withinBound(apart, side, options, [scale.low, scale.high]) : [];
  const title = titleOver(placement, fit, split, shown);
  return {
    ticks,
    majors,
    labels: shown,
    rewrite,
    title,
    reach,
    edge: fit.edge.maxThickness - (title?.thickness ?? 0),
  };
}
