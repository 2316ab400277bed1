"use client";
import { useRef, type ReactElement, type RefObject } from "react";
import type { InternalProps } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { distance } from "../../axis/marks/geometry.js";
import type { AxisText } from "../../axis/marks/mark.js";
import type { Labelling } from "../../axis/steps/labels.js";
import { labelsBeside } from "../../features/markers/axisSteps.js";
import { covers, type Badge } from "../../features/markers/badges.js";
import { badgeElement } from "../../features/markers/paint.js";
import { inheritedBy, textElement, translate, UPRIGHT_TEXT } from "../../react/paint/marks.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { originOf } from "./placeBadge.js";
import type { Track } from "./track.js";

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

const placesOf = <Item,>(items: Item[], passes: (item: Item) => boolean): number[] =>
  items.flatMap((item, i) => (passes(item) ? i : []));

function coveredBy(badges: readonly Badge[], track: Track): Covered {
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

function rootOf(svg: SVGSVGElement, { orient, x, y }: AxisLayout): Element | undefined {
  return [...svg.querySelectorAll(`[data-axis="${orient}"]`)].find((axis) =>
    axis.getAttribute("transform")?.endsWith(translate(x, y)),
  );
}

function pick(root: Element, selector: string, indices: number[]): Element[] {
  const all = root.querySelectorAll(selector);
  return indices.flatMap((i) => all[i] ?? []);
}

/**
 * Hides what is under badges, and lends the axis the group of `heirs`, which so takes the style of
 * its labels. It goes past React, which never sets a label's `visibility` nor moves that group: to
 * tell the axis would render the frame, and so the marks.
 */
function useHiddenLabels(
  heirs: RefObject<SVGElement | null>,
  layout: AxisLayout | undefined,
  { labels, badges }: Covered,
): void {
  useBrowserEffect(() => {
    const group = heirs.current;
    const svg = group?.ownerSVGElement;
    const root = svg && layout && labels.length + badges.length > 0 && rootOf(svg, layout);
    if (!root) return undefined;
    // A hidden label would lose the focus.
    const hidden = [
      ...pick(root, '[data-part="labels"] > *', labels),
      ...pick(root, '[data-part="markers"] > g', badges),
    ].filter((label) => !label.matches(":focus-within"));
    hidden.forEach((label) => label.setAttribute("visibility", "hidden"));

    const home = group.parentNode;
    group.toggleAttribute("data-passing", !!group.closest("[data-controlled=false]"));
    if (group.firstChild) root.querySelector('[data-part="labels"]')?.append(group);
    return () => {
      hidden.forEach((label) => label.removeAttribute("visibility"));
      home?.append(group);
    };
  });
}

/** Badges on a track's axis, in place of the labels under them. */
export function Badges({ track, badges }: { track: Track; badges: Badge[] }): ReactElement {
  const ref = useRef<SVGGElement>(null);
  const covered = coveredBy(badges, track);
  useHiddenLabels(ref, track.layout, covered);
  const labels = track.layout?.labels ?? [];
  const { x, y } = originOf(track);
  return (
    <g transform={translate(x, y)} {...UPRIGHT_TEXT}>
      {/* The heirs leave this group, so it has no other child for React to put beside them. */}
      <g>
        <g ref={ref}>{covered.heirs.map((heir) => textElement(heir, inheritedBy(labels)))}</g>
      </g>
      {badges.map((badge, i) => badgeElement({ ...badge, text: { ...badge.text, key: `${i}` } }))}
    </g>
  );
}
