"use client";
import { useRef, type ReactElement } from "react";
import type { InternalProps } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { distance } from "../../axis/marks/geometry.js";
import type { AxisText } from "../../axis/marks/mark.js";
import type { Labelling } from "../../axis/steps/labels.js";
import { covers, type Badge } from "../../features/markers/badges.js";
import { labelsBeside } from "../../features/markers/layoutMarkers.js";
import { badgeElement } from "../../features/markers/paint.js";
import { isDrawing } from "../../frame/model.js";
import { useCover, type Covered } from "../../react/paint/coveredLabels.js";
import { translate, UPRIGHT_TEXT } from "../../react/paint/marks.js";
import { originOf } from "./placeBadge.js";
import type { Track } from "./track.js";

// Draws the badges of a pointer or a selection, and tells the axis which labels they cover.

/** The rewriter of each layout, so that a move of the mouse does not fit the axis again. */
const rewriters = /* @__PURE__ */ new WeakMap<AxisLayout, Labelling["rewrite"]>();

/**
 * The function that writes date labels again when some are hidden, so that "Feb" can become "Feb
 * 2024". A layout is plain data and does not keep it, so it has to be got from `fit`.
 */
function rewriterOf(track: Track, layout: AxisLayout): Labelling["rewrite"] {
  const { writing, fit, features, styling } = track;
  const { frameTicks: step, groups } = styling.options as InternalProps;
  if (!fit || !writing.temporal || isDrawing(styling.options)) return undefined;
  if (!rewriters.has(layout)) {
    const labelling = features.fit?.label(track, writing, fit, {
      tiers: groups?.length ?? 0,
      step,
    });
    rewriters.set(layout, labelling?.rewrite);
  }
  return rewriters.get(layout);
}

const indicesOf = <Item,>(items: Item[], passes: (item: Item) => boolean): number[] =>
  items.flatMap((item, i) => (passes(item) ? i : []));

function coveredBy(badges: readonly Badge[], track: Track): Covered {
  const { layout } = track;
  if (!layout) return { labels: [], badges: [], rewritten: [] };
  const { labels } = layout;
  const isCovered = (label: AxisText): boolean => covers(badges, label);
  const rewrite = labels.some(isCovered) ? rewriterOf(track, layout) : undefined;
  const shown = labelsBeside(labels, rewrite, isCovered);
  const isAmong = (others: AxisText[], { key, lines }: AxisText): boolean =>
    others.some((other) => other.key === key && `${other.lines}` === `${lines}`);
  return {
    labels: indicesOf(labels, (label) => !isAmong(shown, label)),
    badges: indicesOf(layout.badges ?? [], (other) =>
      badges.some(({ box }) => distance(box, other.bounds) < 0),
    ),
    rewritten: shown.filter((label) => !isAmong(labels, label)),
  };
}

/** Badges on a track's axis, in place of the labels under them. */
export function Badges({ track, badges }: { track: Track; badges: Badge[] }): ReactElement {
  const ref = useRef<SVGGElement>(null);
  useCover(ref, track.layout, coveredBy(badges, track));
  const { x, y } = originOf(track);
  return (
    <g ref={ref} transform={translate(x, y)} stroke="none" fillOpacity={1} {...UPRIGHT_TEXT}>
      {badges.map((badge, i) => badgeElement({ ...badge, text: { ...badge.text, key: `${i}` } }))}
    </g>
  );
}
