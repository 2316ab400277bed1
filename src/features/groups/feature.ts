import type { Features, LabelRow, Run, Speech } from "../../axis/features.js";
import { tickMaker } from "../../axis/marks/encoder.js";
import type { AxisMark, AxisText } from "../../axis/marks/mark.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import type { AxisDatum } from "../../axis/props/channels.js";
import type { Fit } from "../../axis/room.js";
import { abridge, sayList } from "../../axis/steps/describe.js";
import { DEFAULT_LABEL_LIMIT } from "../../axis/steps/labels.js";
import {
  acrossLine,
  endAlong,
  outwardReach,
  startAlong,
  textAt,
  type Placement,
  type Side,
} from "../../axis/steps/side.js";
import { speaker } from "../../axis/words.js";
import { AxisError } from "../../base/errors.js";
import { plainLabels } from "../../base/labels/formatter.js";
import { toText, type Writing } from "../../base/labels/label.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { TIER_GAP, type Tier } from "./tiers.js";
import { GROUP_WORDS } from "./words.js";

// The `groups` feature, which names groups of categories in tiers beyond their labels: months, then
// quarters, then years. Neighbours in one group form a run. Each run gets a name, and lines part it
// from the next.

declare module "../../axis/props/axisProps.js" {
  interface AxisOptions<Value> {
    /**
     * Outer tiers of a band or point axis, innermost first: each names a value's group.
     * @remarks A run ends where an outer tier's does. Names take the label props and
     * `encode.groups`, and separators the tick props.
     * @default none
     */
    groups?: readonly ((value: Value) => unknown)[];
  }
}

/**
 * The runs of each tier, innermost first. A run also ends where one of an outer tier does, so "Q1"
 * of 2023 and "Q1" of 2024 are two runs even if they are neighbours.
 */
function findRuns(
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

const middleOf = ({ position, domain, bandwidth }: ScaleInfo, index: number): number =>
  position(domain[index]) + bandwidth / 2;

/** The pixel between a category and the one before it, or the range's end where there is none. */
function edgeBefore(scale: ScaleInfo, index: number): number {
  const count = scale.domain.length;
  if (index > 0 && index < count) return (middleOf(scale, index - 1) + middleOf(scale, index)) / 2;
  const reversed = middleOf(scale, 0) > middleOf(scale, count - 1);
  return index > 0 === reversed ? scale.low : scale.high;
}

const datumOf = (runs: Run[], i: number): AxisDatum => ({
  value: runs[i].value,
  label: runs[i].label,
  index: i / (runs.length - 1 || 1),
});

/**
 * Whether a line across the axis, at the pixel `at`, would cut a label. A label's box has an empty
 * pixel above and below its letters, through which a line may pass.
 */
function strikes({ horizontal }: Side, at: number, label: AxisText): boolean {
  const spare = horizontal ? 0 : 1;
  return at > startAlong(horizontal, label) + spare && at < endAlong(horizontal, label) - spare;
}

/** The names of one tier's runs, each centred on its run. */
function namesOf(
  { scale, side, typesetter, from }: Omit<Tier, "names">,
  runs: Run[],
  tier: number,
): Tier["names"] {
  return runs.map(({ first, last, label }, i) => ({
    text: toText(label),
    span: Math.abs(edgeBefore(scale, last + 1) - edgeBefore(scale, first)),
    draft() {
      const centre = (middleOf(scale, first) + middleOf(scale, last)) / 2;
      const built = textAt(side, centre, side.outward * from, label);
      return typesetter.draft(`${tier} ${first}`, datumOf(runs, i), built);
    },
  }));
}

/**
 * Sets a tier's names in an app that has no `fit` feature. They stay level. Each is cut to its run,
 * or left out if the run is shorter than the font's size.
 */
const setPlainly = ({ side, typesetter, names }: Tier): AxisText[] =>
  names
    .filter(({ span }) => span >= typesetter.face.size)
    .map((name) => {
      const draft = name.draft();
      draft.channels.limit ??= side.horizontal ? name.span : DEFAULT_LABEL_LIMIT;
      return typesetter.set(draft);
    });

/**
 * Draws the names and the separators, tier by tier outward from the `inner` labels. The tiers share
 * the room up to `limit`.
 */
function layoutGroups(
  placement: Placement & { features: Features },
  fit: Fit | undefined,
  tiers: Run[][],
  inner: LabelRow,
  limit: number,
): AxisMark[] {
  if (!tiers.length) return [];
  const { scale, side, styling, features } = placement;
  const setTier = features.fit?.setTier ?? setPlainly;
  const typesetter = createTypesetter(styling, "groups");
  const makeLine = tickMaker(styling);
  const rows = [inner];
  // Separators are keyed by the category after them, so an outer tier's replaces an inner one's.
  const separators = new Map<number, AxisMark>();

  function separate(runs: Run[], row: LabelRow): void {
    const places = runs.map(({ first }) => Math.round(edgeBefore(scale, first))).slice(1);
    // Slanted or thinned labels may lie across a run's edge. Separators then start beyond their
    // row.
    const struck = rows.findLast(({ labels }) =>
      labels.some((label) => places.some((at) => strikes(side, at, label))),
    );
    if (struck === row) return;
    const from = struck ? side.outward * (struck.reach + TIER_GAP / 2) : side.ticksAt;
    places.forEach((at, i) => {
      const { first } = runs[i + 1];
      const built = acrossLine(side, at, from, side.outward * row.reach);
      separators.set(first, makeLine({ key: `| ${first}`, datum: datumOf(runs, i + 1) }, built));
    });
  }

  tiers.forEach((runs, tier) => {
    const edge = rows[rows.length - 1].reach;
    const share = (limit - edge) / (tiers.length - tier);
    const area = { scale, side, styling, typesetter, from: edge + TIER_GAP, reach: edge + share };
    const labels = setTier({ ...area, names: namesOf(area, runs, tier) }, fit);
    const row = { labels, reach: outwardReach(side, labels, edge) };
    rows.push(row);
    // If some names are left out, separators would fence off runs that have none.
    if (labels.length === runs.length) separate(runs, row);
  });
  return [...separators.values(), ...rows.slice(1).flatMap(({ labels }) => labels)];
}

function describe({ styling, summary, notes }: Speech, tiers: Run[][]): void {
  for (const runs of tiers) {
    const kept = abridge(styling, runs).map(({ label }) => toText(label));
    summary.groups.push(kept);
    const names = sayList(styling, kept, runs.length);
    if (kept.length) notes.push(speaker(styling, GROUP_WORDS)("list", { names }));
  }
}

export const groups = { name: "groups", findRuns, layout: layoutGroups, describe } as const;
