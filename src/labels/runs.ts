import { AxisError } from "../shared/errors.js";
import { plainLabels } from "./formatter.js";
import type { Label, Writing } from "./label.js";

/** Neighbouring categories, from `first` to `last` by index, that share a group. */
export interface Run {
  value: unknown;
  label: Label;
  first: number;
  last: number;
}

/** The runs of each tier, innermost first. A run also ends where one of an outer tier does. */
export function findRuns(
  writing: Writing,
  groups: readonly ((value: unknown) => unknown)[] | undefined,
): Run[][] {
  const { scale } = writing;
  if (!groups?.length) return [];
  if (!scale.discrete)
    throw new AxisError("groups", groups, "Use a band or point scale, or remove it.");
  if (groups.some((group) => typeof group !== "function"))
    throw new AxisError("groups", groups, "Pass one function for each tier.");
  const tiers = groups.map((): Run[] => []);
  scale.domain.forEach((category, i) => {
    let outerEnded = false;
    for (let tier = groups.length - 1; tier >= 0; tier--) {
      const [value, run] = [groups[tier](category), tiers[tier].at(-1)];
      outerEnded ||= !run || !Object.is(run.value?.valueOf(), value?.valueOf());
      if (run && !outerEnded) run.last = i;
      else tiers[tier].push({ value, label: "", first: i, last: i });
    }
  });
  for (const runs of tiers) {
    const labels = plainLabels(
      writing,
      runs.map(({ value }) => value),
    );
    labels.forEach((label, i) => (runs[i].label = label));
  }
  return tiers;
}
