import type { AxisText } from "../../axis/marks/mark.js";
import type { Fit } from "../../axis/room.js";
import { lacksDirective } from "../../base/formats/time.js";
import { probe } from "../../base/labels/checkTruth.js";
import { isObjectText } from "../../base/labels/formatter.js";
import type { Formatter, Writing } from "../../base/labels/label.js";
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

/**
 * The first day of the week for a format that numbers weeks: Sunday for "%U", and Monday for "%V"
 * and "%W". Weekly ticks then fall where the number changes.
 */
function weekStartOf(format: unknown): number | undefined {
  const code = typeof format === "string" && /%[-_0]?([UVW])/.exec(format)?.[1];
  if (!code) return undefined;
  return code === "U" ? 0 : 1;
}

/**
 * Whether a format can write no label, and so is set aside. With one that has no "%", such
 * as "d", every date would read the same, and JSX would read "[object Object]".
 */
function writesNothing({ scale: { domain }, format, temporal }: Writing): boolean {
  if (typeof format !== "function") return temporal && lacksDirective(format);
  return (
    domain.length > 0 &&
    [0, -1].every((end) => isObjectText(probe(format as Formatter, domain.at(end), 0)))
  );
}

function asWritten(writing: Writing): Writing {
  const format = writesNothing(writing) ? undefined : writing.format;
  const firstDay = weekStartOf(format) ?? writing.calendar.firstDay;
  const calendar = { ...writing.calendar, firstDay, even: true };
  return { ...writing, calendar, fitted: true, format };
}

export const fit = {
  name: "fit",
  settle: resolveFit,
  asRead,
  asWritten,
  label: labelToFit,
  setTier: fitTier,
} as const;
