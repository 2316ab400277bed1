import type { Writing } from "../../labels/label.js";
import { covers } from "../../marks/badge.js";
import type { AxisText } from "../../marks/mark.js";
import type { Fit } from "../fit/settings.js";
import type { Labelling } from "../parts/labelling.js";
import type { Placement } from "../parts/side.js";
import { labelsBeside } from "./covered.js";
import { badgeBoxes, layoutMarkers, type MarkerLayout } from "./layoutMarkers.js";
import { locateMarkers } from "./locate.js";
import { placeAlone } from "./placeCaptions.js";
import { markersInEnglish, type MarkerSummary } from "./spoken.js";

/** An axis's labels once its markers are drawn. */
export interface Marked {
  /** The labels that no badge covers. */
  labels: AxisText[];
  /** The boxes that badges take among them. */
  badges: AxisText[];
  markers?: MarkerLayout;
  spoken?: { summaries: MarkerSummary[]; inEnglish: typeof markersInEnglish };
}

/** Draws the `markers` prop among `labels`, all but the captions. */
function addMarkers(
  axis: Placement & { writing: Writing; fit: Fit | undefined },
  labels: AxisText[],
  { edge, rewrite }: Labelling,
): Marked {
  const { writing, fit, styling } = axis;
  const located = locateMarkers(writing, styling.options);
  const markers = located.length ? layoutMarkers(axis, fit, located, edge) : undefined;
  const badges = badgeBoxes(markers);
  const isCovered = (label: AxisText): boolean => covers(markers?.badges ?? [], label);
  const spoken = { summaries: located.map(({ summary }) => summary), inEnglish: markersInEnglish };
  return { labels: labelsBeside(labels, rewrite, isCovered), badges, markers, spoken };
}

export const markers = { name: "markers", add: addMarkers, placeAlone } as const;
