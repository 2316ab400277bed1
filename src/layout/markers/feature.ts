import type { Writing } from "../../labels/label.js";
import type { AxisText } from "../../marks/mark.js";
import type { Fit } from "../fit/settings.js";
import type { Placement } from "../parts/side.js";
import { badgeBoxes, layoutMarkers, uncovered, type MarkerLayout } from "./layoutMarkers.js";
import { locateMarkers, type Located } from "./locate.js";

/** An axis's labels once its markers are drawn. */
export interface Marked {
  /** The labels that no badge covers. */
  labels: AxisText[];
  /** The boxes that badges take among them. */
  badges: AxisText[];
  markers?: MarkerLayout;
  located?: Located[];
}

/** Draws the `markers` prop among `labels`. Badges keep within `reach` of the axis. */
function addMarkers(
  axis: Placement & { writing: Writing; fit: Fit | undefined },
  labels: AxisText[],
  reach: number,
): Marked {
  const { writing, fit, styling } = axis;
  const located = locateMarkers(writing, styling.options.markers ?? []);
  const markers = located.length ? layoutMarkers(axis, writing, fit, located, reach) : undefined;
  const badges = badgeBoxes(markers);
  return { labels: uncovered(labels, badges), badges, markers, located };
}

export const markers = { name: "markers", add: addMarkers } as const;
