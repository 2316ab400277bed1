"use client";
import { useState } from "react";
import type { AxisLayout } from "../layout/result.js";
import type { AxisMark, MarkStyle } from "../marks/mark.js";
import { cached } from "../shared/cache.js";
import { missingFeature } from "../shared/errors.js";
import { ESTIMATED_FONT, GENERIC_FONT } from "../text/measure.js";
import type { ViewProps } from "../hooks/props.js";
import type { PageEnvironment } from "../hooks/useEnvironment.js";
import { estimateOnServer } from "../hooks/useMeasurer.js";
import type { AllFeatures } from "./features.js";

const TEXT_STYLES = 8;

/** A file from a server is drawn by any renderer, whose own sans-serif may be wider than the table says. */
function withNamedFont(layout: AxisLayout): AxisLayout {
  // Marks that shared a style must go on sharing it.
  const named = cached(TEXT_STYLES, (style: MarkStyle) => ({
    ...style,
    fontFamily: ESTIMATED_FONT,
  }));
  const name = <Mark extends AxisMark>(mark: Mark): Mark =>
    mark.style.fontFamily === GENERIC_FONT ? { ...mark, style: named(mark.style) } : mark;
  const { labels, groups, title, markers } = layout;
  return {
    ...layout,
    labels: labels.map(name),
    groups: groups.map(name),
    title: title.map(name),
    markers: markers && {
      ...markers,
      labels: markers.labels.map(name),
      badges: markers.badges.map((badge) => ({ ...badge, text: name(badge.text) })),
    },
  };
}

function withoutMotion(layout: AxisLayout): AxisLayout {
  if (layout.transition > 0) missingFeature("transitions", "transition", layout.transition);
  return layout;
}

/** The layout as it is to be painted now. */
export function usePaintedLayout(
  target: AxisLayout,
  props: ViewProps,
  { measure, owner, features }: PageEnvironment,
): AxisLayout {
  const [useMotion] = useState(
    () => (features as AllFeatures).transitions?.useLayout ?? withoutMotion,
  );
  const layout = useMotion(target, props, owner);
  const estimated = measure === estimateOnServer && !props.measureText;
  return estimated ? withNamedFont(layout) : layout;
}
