"use client";
import type { RefObject } from "react";
import { translate } from "../../components/marks.js";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import type { AxisLayout } from "../../layout/result.js";
import type { Badge } from "../../marks/badge.js";
import { coveredBy } from "./placeBadge.js";

/** The elements that a badge would touch on its axis. */
function elementsUnder(svg: SVGSVGElement, layout: AxisLayout, badge: Badge): Element[] {
  const { labels, badges } = coveredBy(badge, layout);
  if (!labels.length && !badges.length) return [];
  const axes = [...svg.querySelectorAll(`[data-axis="${layout.orient}"]`)];
  const root = axes.find((axis) =>
    axis.getAttribute("transform")?.endsWith(translate(layout.x, layout.y)),
  );
  function pick(selector: string, indices: number[]): Element[] {
    const all = root?.querySelectorAll(selector);
    return indices.flatMap((i) => all?.[i] ?? []);
  }
  return [
    ...pick('[data-part="labels"] > *', labels),
    ...pick('[data-part="markers"] > g', badges),
  ];
}

/**
 * Hides what is under badges, on an axis in the same `<svg>` as `inside`. It goes past React, which
 * never sets a label's `visibility`: to tell the axis would render the frame, and so the marks.
 */
export function useHiddenLabels(
  inside: RefObject<SVGElement | null>,
  layout: AxisLayout | undefined,
  badges: readonly Badge[],
): void {
  useBrowserEffect(() => {
    const svg = inside.current?.ownerSVGElement;
    if (!svg || !layout) return undefined;
    // A hidden label would lose the focus.
    const hidden = badges
      .flatMap((badge) => elementsUnder(svg, layout, badge))
      .filter((label) => !label.matches(":focus-within"));
    hidden.forEach((label) => label.setAttribute("visibility", "hidden"));
    return () => hidden.forEach((label) => label.removeAttribute("visibility"));
  });
}
