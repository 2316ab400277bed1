import type { Writing } from "../../labels/label.js";
import { createTypesetter } from "../../marks/typesetter.js";
import type { TickValues } from "../../scales/extension.js";
import { warnOnce } from "../../shared/errors.js";
import { toFinite } from "../../shared/numbers.js";
import type { Labelling } from "../parts/labelling.js";
import { removeOverlap, withinBound } from "../parts/overlap.js";
import { directionOf, type Placement } from "../parts/side.js";
import { fitCategories } from "./categories.js";
import { fitContinuous, type Fitted } from "./continuous.js";
import { fitTitle, movedInside, type FittedTitle } from "./fitTitle.js";
import type { Fit } from "./settings.js";

/** The gap between one tier of groups and the next. */
export const TIER_GAP = 6;
/** The em across that a tier of groups is given. */
const TIER_DEPTH = { horizontal: 1, vertical: 3 };
const TITLE_LINES = 2;
/** A line of labels may lack this many pixels, which its glyphs do not fill. */
const SHORTFALL = 0.5;

/** A share of the room across the axis: the title, and the thickness that it and the labels may take together. */
interface Allowance {
  title: FittedTitle | undefined;
  thickness: number;
  /** Whether the title had to leave the margin. */
  inside?: boolean;
}

/** A length that is the same for every item. One that varies cannot be allowed for in advance. */
const fixedLength = (prop: unknown): number => (typeof prop === "number" ? toFinite(prop) : 0);

/**
 * The allowances in order of preference. A wrapped title gives way first, then the plot, and last
 * of all the title leaves the margin. `least` is what one line of labels takes.
 */
function* allowances(placement: Placement, fit: Fit, least: number): Generator<Allowance> {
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

/** The labels of one allowance. */
interface Outcome {
  fitted: Fitted;
  allowance: Allowance;
  /** How far outward the labels and their groups may reach. */
  reach: number;
}

function isBetter(next: Fitted, best: Fitted): boolean {
  return best.enough ? next.enough && !next.cramped : next.labels.length > best.labels.length;
}

/** The first allowance that leaves enough labels and round ones, or else the one that leaves most. */
function bestOutcome(
  placement: Placement,
  fit: Fit,
  least: number,
  label: (reach: number) => Fitted,
): Outcome {
  let best: Outcome | undefined;
  for (const allowance of allowances(placement, fit, least)) {
    const titleThickness = allowance.title?.thickness ?? 0;
    const reach = allowance.thickness - titleThickness;
    const isLast = !titleThickness && allowance.thickness >= fit.edge.maxThickness;
    if (reach < least - SHORTFALL && !isLast) continue;
    if (allowance.inside && best?.fitted.enough) break;
    const fitted = label(reach);
    if (!best || isBetter(fitted, best.fitted)) best = { fitted, allowance, reach };
    if (best.fitted.enough && !best.fitted.cramped) break;
  }
  return best as Outcome;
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
  const typesetter = createTypesetter(styling, "labels");
  const { size } = typesetter.face;
  const tickSize = options.ticks ? Math.max(0, fixedLength(options.tickSize)) : 0;
  const from = tickSize + fixedLength(options.labelPadding);
  const tierRoom = tiers * (TIER_GAP + size * TIER_DEPTH[directionOf(side)]);
  const least = (options.labels ? from + size : tickSize) + tierRoom;

  function label(reach: number): Fitted {
    // Labels choose the ticks even when they are not drawn, so that an axis of grid lines agrees with a labelled one.
    const hasRoom = options.labels || reach - tierRoom >= from + size;
    const stage = {
      scale,
      side,
      styling,
      fit,
      typesetter,
      from,
      reach: hasRoom ? reach - tierRoom : Infinity,
    };
    return scale.discrete ? fitCategories(stage, writing) : fitContinuous(stage, writing, step);
  }

  const { fitted, allowance, reach } = bestOutcome(placement, fit, least, label);
  const { ticks, majors, labels } = fitted;
  const { title, inside } = allowance;
  if (inside || (options.labels && scale.length > size && ticks.length && !labels.length)) {
    warnOnce(
      "An axis has no room for a label that means something, or for its title beside them. Widen `margin`, `labelLimit` or `fit.maxThickness`.",
    );
  }
  const apart = fit.thin ? labels : removeOverlap(labels, options);
  const shown = options.labels ? withinBound(apart, side, options, [scale.low, scale.high]) : [];
  return {
    ticks,
    majors,
    labels: shown,
    title,
    reach,
    edge: fit.edge.maxThickness - (title?.thickness ?? 0),
  };
}
