import type { Writing } from "../../labels/label.js";
import { distance } from "../../marks/geometry.js";
import {
  NO_DATUM,
  type AxisLine,
  type AxisText,
  type Bounds,
  type MarkStyle,
} from "../../marks/mark.js";
import { toLine } from "../../marks/strokes.js";
import { toStyle } from "../../marks/style.js";
import { createTypesetter } from "../../marks/typesetter.js";
import { DEFAULT_FIT, type Fit } from "../fit/settings.js";
import { plotSpan } from "../parts/lines.js";
import { acrossLine, type Placement } from "../parts/side.js";
import { setBadges, type BadgeRoom, type TiedBadge } from "./badges.js";
import { setCaptions } from "./captions.js";
import { isBand, type Located } from "./locate.js";

/** A marker's band, as a filled box. */
export interface MarkerBand {
  key: string;
  box: Bounds;
  style: MarkStyle;
}

/** An axis's markers, in its coordinates. */
export interface MarkerLayout {
  bands: MarkerBand[];
  lines: AxisLine[];
  labels: AxisText[];
  badges: TiedBadge[];
}

const BAND_OPACITY = 0.12;
/** A badge may pass an end of the axis by this many em, as the label that it hides would. */
const OVERHANG = 0.75;
/** A label that comes within this many pixels of a badge is hidden. */
const CLEARANCE = 2;

function badgeRoom(
  { scale }: Placement,
  fit: Fit | undefined,
  size: number,
  reach: number,
): BadgeRoom {
  const [before, after] = (fit ?? DEFAULT_FIT).edge.maxOverhang.map((most) =>
    Math.min(most, OVERHANG * size),
  );
  return { low: scale.low - before, high: scale.high + after, reach };
}

/** Draws the markers. Badges keep within `reach` of the axis. */
export function layoutMarkers(
  placement: Placement,
  writing: Writing,
  fit: Fit | undefined,
  markers: Located[],
  reach: number,
): MarkerLayout {
  const { side, styling } = placement;
  const typesetter = createTypesetter(styling, "labels");
  const [near, far] = plotSpan(placement);

  function lineOf({
    key,
    values,
    from,
    marker: { color = "currentColor", dash },
  }: Located): AxisLine {
    const along = styling.options.tickRound ? Math.round(from) : from;
    const datum = { ...NO_DATUM, value: values[0] };
    return toLine(
      { key, datum },
      acrossLine(side, along, near, far),
      toStyle({ stroke: color, strokeDash: dash }),
    );
  }

  function bandOf({ key, from, to, marker: { color = "currentColor" } }: Located): MarkerBand {
    const [least, most] = [Math.min(near, far), Math.max(near, far)];
    const box = side.horizontal
      ? { x1: from, x2: to, y1: least, y2: most }
      : { x1: least, x2: most, y1: from, y2: to };
    return { key, box, style: { fill: color, fillOpacity: BAND_OPACITY } };
  }

  const badged = markers.filter(({ marker }) => marker.badge);
  return {
    bands: markers.filter(isBand).map(bandOf),
    lines: markers.filter((located) => !isBand(located)).map(lineOf),
    labels: setCaptions(
      placement,
      typesetter,
      markers.filter(({ marker }) => marker.label),
    ),
    badges: badged.length
      ? setBadges(
          placement,
          writing,
          typesetter,
          badged,
          badgeRoom(placement, fit, typesetter.face.size, reach),
        )
      : [],
  };
}

/** A badge as a text whose bounds are its box, which is the room that it takes. */
export const badgeBoxes = (markers: MarkerLayout | undefined): AxisText[] =>
  markers?.badges.map(({ text, box }) => ({ ...text, bounds: box })) ?? [];

/** The labels that no badge covers. */
export const uncovered = (labels: AxisText[], badges: AxisText[]): AxisText[] =>
  badges.length
    ? labels.filter((label) =>
        badges.every(({ bounds }) => distance(bounds, label.bounds) >= CLEARANCE),
      )
    : labels;
