"use client";
import type { RefObject } from "react";
import { translate } from "../../components/marks.js";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import type { AxisLayout } from "../../layout/result.js";

function labelsOf(svg: SVGSVGElement, { orient, x, y }: AxisLayout): HTMLCollection | undefined {
  const axes = [...svg.querySelectorAll(`[data-axis="${orient}"]`)];
  const root = axes.find((axis) => axis.getAttribute("transform")?.endsWith(translate(x, y)));
  return root?.querySelector('[data-part="labels"]')?.children;
}

/**
 * Hides the labels at `indices` of an axis in the same `<svg>` as `inside`. It goes past React, which
 * never sets a label's `visibility`: to tell the axis would render the frame, and so the marks.
 */
export function useHiddenLabels(
  inside: RefObject<SVGElement | null>,
  layout: AxisLayout | undefined,
  indices: number[],
): void {
  useBrowserEffect(() => {
    const svg = inside.current?.ownerSVGElement;
    const labels = svg && layout && indices.length > 0 && labelsOf(svg, layout);
    if (!labels) return undefined;
    // A hidden label would lose the focus.
    const hidden = indices
      .map((i) => labels[i])
      .filter((label) => label && !label.matches(":focus-within"));
    hidden.forEach((label) => label.setAttribute("visibility", "hidden"));
    return () => hidden.forEach((label) => label.removeAttribute("visibility"));
  });
}
