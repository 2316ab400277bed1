import type { Marked, PreparedAxis, Speech } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { toLine } from "../../axis/marks/encoder.js";
import { collide } from "../../axis/marks/geometry.js";
import {
  NO_DATUM,
  type AxisLine,
  type AxisText,
  type Bounds,
  type MarkStyle,
} from "../../axis/marks/mark.js";
import { toStyle } from "../../axis/marks/styling.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import type { Labelling } from "../../axis/steps/labels.js";
import { plotSpan } from "../../axis/steps/lines.js";
import { acrossLine, directionOf, type Placement } from "../../axis/steps/side.js";
import { warnOnce } from "../../base/errors.js";
import { writeAlone } from "../../base/labels/value.js";
import { outToPlot } from "../../base/scales/read.js";
import { CLEARANCE, hides, setBadges, type BadgeRoom } from "./badges.js";
import { BAND_OPACITY, boxOfLine, placeAlone, setCaption, type Caption } from "./captions.js";
import { checkMarkers } from "./checks.js";
import { describeMarkers, nameMarkers, type MarkerNames } from "./describe.js";
import { isBand, locateMarkers, type Located } from "./locate.js";

declare const process: { env: { NODE_ENV?: string } };

// Lays out the `markers` of one axis: their lines and bands, their badges, and which labels stay
// beside those. Nothing here knows React, so `layoutAxis` can run it on a server.

/** A marker's band, as a filled box. */
export interface MarkerBand {
  key: string;
  box: Bounds;
  style: MarkStyle;
}

declare module "../../axis/layout.js" {
  interface AxisLayout<Value> {
    /** @internal What `markers` draws, if any is on the axis. */
    markers?: MarkerLayout;
  }
}

/** What an axis's markers draw besides its `captions` and `badges`, in the axis's coordinates. */
export interface MarkerLayout {
  located: Located[];
  bands: MarkerBand[];
  /** The lines as they are painted, with a gap wherever a caption lies across one. */
  lines: AxisLine[];
  wholeLines: AxisLine[];
  /** The captions before they have a place, which depends on every axis of the plot. */
  unplaced: Caption[];
  /** The box of the plot. */
  area: Bounds;
  /** Whether some badges were left out for want of room. */
  crowded: boolean;
  spoken: MarkerNames;
  className: string | undefined;
}

/**
 * The most captions on one axis. Each is tried against every line, so with thousands of markers the
 * time would otherwise grow with their square.
 */
const MAX_CAPTIONS = 300;
/**
 * How far a badge may pass an end of its axis, in em. Any further, and it would meet the labels of
 * the axis around the corner.
 */
const OVERHANG = { horizontal: 0.2, vertical: 0.75 };

function badgeRoom(
  { scale, side }: Placement,
  fit: Fit | undefined,
  size: number,
  reach: number,
): BadgeRoom {
  const [before, after] = [0, 1].map((end) =>
    Math.min(fit?.edge.maxOverhang[end] ?? Infinity, OVERHANG[directionOf(side)] * size),
  );
  return { low: scale.low - before, high: scale.high + after, reach };
}

/** Lays out the markers that were located. Badges keep within `reach` pixels of the axis. */
function layoutMarkers(
  placement: Placement,
  fit: Fit | undefined,
  markers: Located[],
  reach: number,
): { markers: MarkerLayout; badges: AxisText[]; covering: AxisText[] } {
  const { scale, side, styling } = placement;
  const typesetter = createTypesetter(styling, "labels", undefined, "markers");
  const [near, far] = plotSpan(placement);
  const { low, high } = outToPlot(scale);

  function lineOf({
    key,
    values,
    from,
    marker: { color = "currentColor", dash },
  }: Located): AxisLine {
    const datum = { ...NO_DATUM, value: values[0] };
    return toLine(
      { key, datum },
      acrossLine(side, from, near, far),
      toStyle({ stroke: color, strokeDash: dash }),
    );
  }

  const boxBetween = (from: number, to: number): Bounds =>
    boxOfLine(
      side.horizontal
        ? { x: from, x2: to, y: near, y2: far }
        : { x: near, x2: far, y: from, y2: to },
    );
  const bandOf = ({ key, from, to, marker: { color = "currentColor" } }: Located): MarkerBand => ({
    key,
    box: boxBetween(from, to),
    style: { fill: color, fillOpacity: BAND_OPACITY },
  });

  const labelled = markers.filter(({ marker }) => marker.label);
  const stride = Math.ceil(labelled.length / MAX_CAPTIONS);
  const badged = markers.filter(({ marker }) => marker.badge);
  const lines = markers.filter((located) => !isBand(located)).map(lineOf);
  const room = badgeRoom(placement, fit, typesetter.face.size, reach);
  const { badges, covering, crowded } = setBadges(placement, typesetter, badged, room);
  const drawn = {
    located: markers,
    bands: markers.filter(isBand).map(bandOf),
    lines,
    wholeLines: lines,
    unplaced: labelled
      .filter((_, i) => i % stride === 0)
      .map((located) => setCaption(placement, typesetter, located, Math.abs(far - near))),
    area: boxBetween(low, high),
    crowded,
    spoken: nameMarkers(placement, markers),
    className: styling.options.classNames?.markers,
  };
  return { markers: drawn, badges, covering };
}

/** The warnings of the badges and captions that a layout has left out. For development only. */
export function roomWarnings({ markers, captions = [] }: AxisLayout): string[] {
  if (!markers) return [];
  const labelled = markers.located.filter(({ marker }) => marker.label);
  return [
    labelled.length > MAX_CAPTIONS &&
      `An axis writes at most ${MAX_CAPTIONS} marker labels. The others are only spoken.`,
    markers.crowded &&
      "A marker's badge has no room near its line, and is only spoken. Use fewer badges.",
    captions.length < markers.unplaced.length &&
      "A marker's label has no room in the plot, and is only spoken. Shorten it, or use fewer.",
  ].filter((warning) => warning !== false);
}

function checkRoom(layout: AxisLayout): void {
  if (process.env.NODE_ENV !== "production") roomWarnings(layout).forEach(warnOnce);
}

/**
 * The labels that stay beside some badges. If a hidden label was the only one to give the year or
 * the unit, the next takes that over: with "Jan 2024" hidden, "Feb" becomes "Feb 2024". If the
 * longer label has no room, it is hidden too, and the one after it is tried.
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

/** Adds the markers to an axis, and drops the `labels` that their badges cover. */
function addMarkers(
  axis: PreparedAxis,
  labels: AxisText[],
  { edge, rewrite }: Pick<Labelling, "edge" | "rewrite">,
): Marked {
  const { writing, fit, styling } = axis;
  if (process.env.NODE_ENV !== "production") checkMarkers(styling.options);
  const located = locateMarkers(writing, styling.options);
  const describe = (speech: Speech): void => describeMarkers(speech, located);

  function draw(some: Located[]): Marked {
    if (!some.length) return { labels, describe };
    const { markers, badges, covering } = layoutMarkers(axis, fit, some, edge);
    const isCovered = (label: AxisText): boolean => covering.some((badge) => hides(badge, label));
    return { labels: labelsBeside(labels, rewrite, isCovered), badges, markers, describe };
  }

  const whole = draw(located);
  if (whole.labels.length || !labels.length) return whole;
  // A badge such as "Jul 15, 2018, 4:13 PM" has hidden every label. Written as "4:13 PM" it may
  // leave one, which then gives the date.
  const brief = draw(
    located.map((each) => ({
      ...each,
      written: each.values.map((value) => writeAlone(writing, value, true)),
    })),
  );
  return brief.labels.length ? brief : whole;
}

/** The steps that one axis calls. feature.ts adds those of a frame, and the painting. */
export const markers = { name: "markers", add: addMarkers, placeAlone, check: checkRoom } as const;
