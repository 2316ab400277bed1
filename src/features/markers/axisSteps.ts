import type { Marked } from "../../axis/features.js";
import { collide } from "../../axis/marks/geometry.js";
import type { AxisText } from "../../axis/marks/mark.js";
import type { Fit } from "../../axis/room.js";
import type { Labelling } from "../../axis/steps/labels.js";
import type { Placement } from "../../axis/steps/side.js";
import type { Writing } from "../../base/labels/label.js";
import { writeAlone } from "../../base/labels/value.js";
import { CLEARANCE, hides } from "./badges.js";
import { checkMarkers } from "./checks.js";
import { checkRoom, layoutMarkers } from "./layoutMarkers.js";
import { locateMarkers, markersInEnglish, type Located } from "./locate.js";
import { placeAlone } from "./placeCaptions.js";

declare const process: { env: { NODE_ENV?: string } };

/**
 * The labels that stay beside some badges. What only a hidden one said, such as a year, passes to
 * the next, and if that then has no room, to the one after.
 */
export function labelsBeside(
  labels: AxisText[],
  rewrite: Labelling["rewrite"],
  isCovered: (label: AxisText) => boolean,
): AxisText[] {
  let shown = labels.filter((label) => !isCovered(label));
  if (!rewrite || shown.length === labels.length) return shown;
  while (shown.length) {
    const rewritten = rewrite(shown);
    const crowded = rewritten.find(
      (label, i) => isCovered(label) || (i > 0 && collide(rewritten[i - 1], label, CLEARANCE, 0)),
    );
    if (!crowded) return rewritten;
    shown = rewritten.filter((label) => label !== crowded);
  }
  // Labels with no year are better than none.
  return labels.filter((label) => !isCovered(label));
}

/** Draws the `markers` prop among `labels`, all but the captions. */
function addMarkers(
  axis: Placement & { writing: Writing; fit: Fit | undefined },
  labels: AxisText[],
  { edge, rewrite }: Labelling,
): Marked {
  const { writing, fit, styling } = axis;
  if (process.env.NODE_ENV !== "production") checkMarkers(styling.options);
  const located = locateMarkers(writing, styling.options);
  const spoken = { summaries: located.map(({ summary }) => summary), inEnglish: markersInEnglish };

  function draw(some: Located[]): Marked {
    if (!some.length) return { labels, spoken };
    const { markers, badges = [] } = layoutMarkers(axis, fit, some, edge);
    const isCovered = (label: AxisText): boolean => badges.some((badge) => hides(badge, label));
    return { labels: labelsBeside(labels, rewrite, isCovered), badges, markers, spoken };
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

export const markers = { name: "markers", add: addMarkers, placeAlone, check: checkRoom } as const;
