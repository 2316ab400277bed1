import type { AxisLayout } from "../../axis/layout.js";
import { toLine } from "../../axis/marks/encoder.js";
import { distance } from "../../axis/marks/geometry.js";
import { NO_DATUM, type AxisLine, type Bounds, type MarkStyle } from "../../axis/marks/mark.js";
import { toStyle } from "../../axis/marks/style.js";
import { createTypesetter } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import { plotSpan } from "../../axis/steps/lines.js";
import { acrossLine, directionOf, type Placement } from "../../axis/steps/side.js";
import { warnOnce } from "../../base/errors.js";
import { setBadges, type BadgeRoom } from "./badges.js";
import { BAND_OPACITY, setCaption, type Caption } from "./captions.js";
import { isBand, type Located } from "./locate.js";

declare const process: { env: { NODE_ENV?: string } };

/** The box of a caption, and the key of its line if it is of the same axis. */
interface Hole {
  box: Bounds;
  owner: string | false;
}

/** The pixels by which a line stops short of a caption. Its own comes nearest, and so claims it. */
const STANDOFF = { own: 2, other: 7 };
/** A piece that is shorter than this many pixels would pass for a speck. */
const SHORTEST = 5;

export const boxOfLine = ({ x, y, x2, y2 }: Pick<AxisLine, "x" | "y" | "x2" | "y2">): Bounds => ({
  x1: Math.min(x, x2),
  y1: Math.min(y, y2),
  x2: Math.max(x, x2),
  y2: Math.max(y, y2),
});

/** The pieces of a level or upright line that lie between the captions that it would strike. */
export function breakLine(line: AxisLine, holes: Hole[]): AxisLine[] {
  const whole = boxOfLine(line);
  const struck = holes.filter(({ box }) => distance(box, whole) < STANDOFF.own);
  if (!struck.length) return [line];
  const along = line.x === line.x2 ? "y" : "x";
  const [start, end] = [`${along}1`, `${along}2`] as const;
  const pieces: AxisLine[] = [];
  let from = whole[start];

  function drawTo(to: number): void {
    if (to - from >= SHORTEST) pieces.push({ ...line, [along]: from, [end]: to });
  }

  for (const { box, owner } of struck.sort((a, b) => a.box[start] - b.box[start])) {
    const standoff = owner === line.key ? STANDOFF.own : STANDOFF.other;
    drawTo(box[start] - standoff);
    from = Math.max(from, box[end] + standoff);
  }
  drawTo(whole[end]);
  return pieces;
}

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
  /** Only until the pointer reads `badges` of the layout. */
  badges: { box: Bounds }[];
}

/** The most captions on one axis. Each is tried against every line, so this keeps the time in proportion to the markers. */
const MAX_CAPTIONS = 300;
/** The em by which a badge may pass an end of its axis. Further, it would meet the labels around the corner. */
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

/** Draws the markers. Badges keep within `reach` of the axis. */
export function layoutMarkers(
  placement: Placement,
  fit: Fit | undefined,
  markers: Located[],
  reach: number,
): Pick<AxisLayout, "markers" | "badges"> {
  const { scale, side, styling } = placement;
  const typesetter = createTypesetter(styling, "labels");
  const [near, far] = plotSpan(placement);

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
  const { badges, crowded } = setBadges(placement, typesetter, badged, room);
  const drawn = {
    located: markers,
    bands: markers.filter(isBand).map(bandOf),
    lines,
    wholeLines: lines,
    unplaced: labelled
      .filter((_, i) => i % stride === 0)
      .map((located) => setCaption(placement, typesetter, located, Math.abs(far - near))),
    area: boxBetween(scale.low, scale.high),
    crowded,
    badges: badges.map(({ bounds }) => ({ box: bounds })),
  };
  return { markers: drawn, badges };
}

/** In development, warns of the badges and captions that a layout has left out. */
export function checkRoom({ markers, captions = [] }: AxisLayout): void {
  if (process.env.NODE_ENV === "production" || !markers) return;
  if (markers.located.filter(({ marker }) => marker.label).length > MAX_CAPTIONS)
    warnOnce(`An axis writes at most ${MAX_CAPTIONS} marker labels. The others are only spoken.`);
  if (markers.crowded)
    warnOnce("A marker's badge has no room near its line, and is only spoken. Use fewer badges.");
  if (captions.length < markers.unplaced.length)
    warnOnce(
      "A marker's label has no room in the plot, and is only spoken. Shorten it, or use fewer.",
    );
}
