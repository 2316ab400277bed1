import { writeAlone } from "../../labels/alone.js";
import type { Writing } from "../../labels/label.js";
import { covers } from "../../marks/badge.js";
import type { AxisText } from "../../marks/mark.js";
import type { Fit } from "../fit/settings.js";
import type { Labelling } from "../parts/labelling.js";
import type { Placement } from "../parts/side.js";
import { labelsBeside } from "./covered.js";
import { badgeBoxes, layoutMarkers, type MarkerLayout } from "./layoutMarkers.js";
import { locateMarkers, type Located } from "./locate.js";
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
  const spoken = { summaries: located.map(({ summary }) => summary), inEnglish: markersInEnglish };

  function draw(some: Located[]): Marked {
    const markers = some.length ? layoutMarkers(axis, fit, some, edge) : undefined;
    const isCovered = (label: AxisText): boolean => covers(markers?.badges ?? [], label);
    const shown = labelsBeside(labels, rewrite, isCovered);
    return { labels: shown, badges: badgeBoxes(markers), markers, spoken };
  }

  const whole = draw(located);
  if (whole.labels.length || !labels.length) return whole;
  // A long date has hidden every label. In a shorter form it may leave one, which then says the rest.
  const brief = draw(
    located.map((each) => ({
      ...each,
      written: each.values.map((value) => writeAlone(writing, value, true)),
    })),
  );
  return brief.labels.length ? brief : whole;
}

export const markers = { name: "markers", add: addMarkers, placeAlone } as const;
