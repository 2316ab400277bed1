import type { AxisText } from "../../axis/marks/mark.js";
import type { Fit } from "../../axis/room.js";
import { asRead } from "../../base/scales/read.js";
import type { Tier } from "../groups/tiers.js";
import { rulesOf } from "./area.js";
import { choose } from "./judge.js";
import { labelToFit } from "./labelToFit.js";
import { nameCandidates, type NameRow } from "./names.js";
import { DEFAULT_FIT, resolveFit } from "./options.js";
import { straightNames } from "./straightAxis.js";

// The `fit` feature: it chooses ticks and lays out labels so that they can be read.
//
// It lists ways to label the axis (candidates), the best first, and judge.ts takes the first that
// keeps its promises. labelToFit.ts shares the margin between labels and title, and straightAxis.ts
// hands the labels to continuous.ts for numbers and dates, or to categories.ts for names.

/**
 * Fits one row of group names. They are wrapped, turned upright, cut or thinned, as categories are.
 */
function fitTier({ names, ...tier }: Tier, fit: Fit = DEFAULT_FIT): AxisText[] {
  const area = { ...tier, fit: { ...fit, thin: true } };
  const row: NameRow = {
    count: names.length,
    drafts: (indices) => indices.map((i) => names[i].draft()),
    span: (i) => names[i].span,
  };
  const rules = rulesOf(area, row.count, () => names.map(({ text }) => text));
  rules.widestGap = Infinity;
  return choose(nameCandidates(area, row, straightNames(area, row, rules)), rules).labels;
}

export const fit = {
  name: "fit",
  settle: resolveFit,
  asRead,
  label: labelToFit,
  setTier: fitTier,
} as const;
