import { plainLabels, type Label } from "../labels/formatter.js";
import { endAlong, outwardReach, startAlong } from "../marks/geometry.js";
import type { AxisMark, AxisText } from "../marks/mark.js";
import { createTypesetter } from "../marks/typesetter.js";
import { AxisError } from "../shared/errors.js";
import { FIT_DEFAULTS, type AxisContext } from "./context.js";
import { fitRow } from "./fit/categories.js";
import { textAt } from "./labels.js";
import { acrossLine, tickMaker } from "./lines.js";

/** The gap between one tier and the next. */
export const TIER_GAP = 6;

/** Neighbouring categories, from `first` to `last` by index, that share a group. */
export interface Run {
  value: unknown;
  label: Label;
  first: number;
  last: number;
}

/** The runs of each tier, innermost first. A run also ends where one of an outer tier does. */
export function findRuns(axis: AxisContext): Run[][] {
  const {
    options: { groups },
    scale,
  } = axis;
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
  for (const runs of tiers)
    plainLabels(
      axis,
      runs.map(({ value }) => value),
    ).forEach((label, i) => (runs[i].label = label));
  return tiers;
}

/** Whether a line across the axis would cut a label. Above and below the glyphs, a label's box has a pixel to spare. */
function strikes({ horizontal }: AxisContext, at: number, label: AxisText): boolean {
  const spare = horizontal ? 0 : 1;
  return at > startAlong(horizontal, label) + spare && at < endAlong(horizontal, label) - spare;
}

/** The names of the runs, tier by tier outward from the `inner` labels, which end at `reach`, and their separators. The tiers share `room`. */
export function layoutGroups(
  context: AxisContext,
  tiers: Run[][],
  inner: AxisText[],
  reach: number,
  room: number,
): AxisMark[] {
  const axis = {
    ...context,
    temporal: false,
    fit: context.fit ?? FIT_DEFAULTS,
    options: { ...context.options, labelOverlap: undefined },
  };
  const { scale, outward } = axis;
  const { low, high } = scale;
  const middleOf = (i: number): number => scale.position(scale.domain[i]) + scale.bandwidth / 2;
  const reversed = middleOf(0) > middleOf(scale.domain.length - 1);
  const edgeBefore = (i: number): number =>
    i > 0 && i < scale.domain.length
      ? (middleOf(i - 1) + middleOf(i)) / 2
      : i > 0 === reversed
        ? low
        : high;
  const typesetter = createTypesetter(axis, "groups");
  const separator = tickMaker(axis);
  const marks: AxisMark[] = [];
  // By the index that each separator precedes, so that an outer tier's replaces an inner one's.
  const separators = new Map<number, AxisMark>();

  const rows = [{ labels: inner, edge: reach }];
  let edge = reach;
  tiers.forEach((runs, tier) => {
    if (!runs.length) return;
    const datumOf = (i: number): AxisMark["datum"] => ({
      value: runs[i].value,
      label: runs[i].label,
      index: i / (runs.length - 1 || 1),
    });
    const keyOf = (i: number): string => `${tier} ${runs[i].first}`;
    const { indices, labels } = fitRow(
      axis,
      typesetter,
      (room - edge + reach) / (tiers.length - tier) - TIER_GAP,
      {
        count: runs.length,
        square: true,
        span: (i) => Math.abs(edgeBefore(runs[i].last + 1) - edgeBefore(runs[i].first)),
        drafts: (shown) =>
          shown.map((i) => {
            const datum = datumOf(i);
            const centre = (middleOf(runs[i].first) + middleOf(runs[i].last)) / 2;
            return typesetter.draft(
              keyOf(i),
              datum,
              textAt(axis, centre, outward * (edge + TIER_GAP), datum.label),
            );
          }),
      },
    );
    marks.push(...labels);
    edge = outwardReach(axis, labels, edge);
    rows.push({ labels, edge });
    if (indices.length < runs.length) return;
    const places = runs.slice(1).map(({ first }) => Math.round(edgeBefore(first)));
    // Separators start beyond any row whose labels they would strike through, as they would slanted or thinned ones.
    const struck = rows.findLast((row) =>
      row.labels.some((label) => places.some((at) => strikes(axis, at, label))),
    );
    if (struck?.labels === labels) return;
    const from = struck ? outward * (struck.edge + TIER_GAP / 2) : axis.ticksAt;
    places.forEach((at, i) => {
      const { first } = runs[i + 1];
      separators.set(
        first,
        separator(
          { key: `| ${first}`, datum: datumOf(i + 1) },
          acrossLine(axis, at, from, outward * edge),
        ),
      );
    });
  });
  return [...separators.values(), ...marks];
}
