import type { InternalProps } from "../../layout/internalProps.js";
import { labelsBeside } from "../../layout/markers/covered.js";
import type { Labelling } from "../../layout/parts/labelling.js";
import type { AxisLayout } from "../../layout/result.js";
import { covers, type Badge } from "../../marks/badge.js";
import { distance } from "../../marks/geometry.js";
import type { AxisText } from "../../marks/mark.js";
import type { Track } from "../track.js";

/** What badges change on their axis. */
export interface Covered {
  /** The places of those to hide, among the axis's labels and among the badges of its markers. */
  labels: number[];
  badges: number[];
  /** Labels that take over what a hidden one said, such as a year. Each is drawn in place of the axis's own. */
  heirs: AxisText[];
}

/** A layout is plain data, so the way to write its dates is found again, once for each. */
const rewriters = /* @__PURE__ */ new WeakMap<AxisLayout, Labelling["rewrite"]>();

function rewriterOf(track: Track, layout: AxisLayout): Labelling["rewrite"] {
  const { writing, fit, features, styling } = track;
  const { frameTicks: step, groups, variant } = styling.options as InternalProps;
  if (!fit || !writing.temporal || variant) return undefined;
  if (!rewriters.has(layout)) {
    const labelling = features.fit?.label(track, writing, fit, {
      tiers: groups?.length ?? 0,
      step,
    });
    rewriters.set(layout, labelling?.rewrite);
  }
  return rewriters.get(layout);
}

const placesOf = <Item>(items: Item[], passes: (item: Item) => boolean): number[] =>
  items.flatMap((item, i) => (passes(item) ? i : []));

export function coveredBy(badges: readonly Badge[], track: Track): Covered {
  const { layout } = track;
  if (!layout) return { labels: [], badges: [], heirs: [] };
  const { labels, markers } = layout;
  const isCovered = (label: AxisText): boolean => covers(badges, label);
  const rewrite = labels.some(isCovered) ? rewriterOf(track, layout) : undefined;
  const shown = labelsBeside(labels, rewrite, isCovered);
  const isAmong = (others: AxisText[], { key, lines }: AxisText): boolean =>
    others.some((other) => other.key === key && `${other.lines}` === `${lines}`);
  return {
    labels: placesOf(labels, (label) => !isAmong(shown, label)),
    badges: placesOf(markers?.badges ?? [], (other) =>
      badges.some(({ box }) => distance(box, other.box) < 0),
    ),
    heirs: shown.filter((label) => !isAmong(labels, label)),
  };
}
