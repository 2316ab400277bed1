"use client";
import type { RefObject } from "react";
import { translate } from "../../components/marks.js";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import type { AxisLayout } from "../../layout/result.js";
import type { Covered } from "./covered.js";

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
export function useHiddenLabels(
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
