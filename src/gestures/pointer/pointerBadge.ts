import type { Frame } from "../../hooks/frameContext.js";
import { textAt } from "../../layout/parts/side.js";
import type { AxisLayout } from "../../layout/result.js";
import { BADGE, setBadge, type Badge } from "../../marks/badge.js";
import { collide } from "../../marks/geometry.js";
import { lengthFor } from "../../marks/styling.js";
import { createTypesetter } from "../../marks/typesetter.js";
import type { Track } from "../track.js";
import type { Reading } from "./reading.js";

/** The gap between a badge and the labels that stay. */
const CLEARANCE = 2;

/** How far a stretch has to move to lie between two ends. If it cannot, its start shows. */
const shiftInto = (from: number, to: number, least: number, most: number): number =>
  Math.max(least - from, Math.min(0, most - to));

/** A badge where the axis would have the value's label, moved into the frame. It is in the axis's coordinates. */
export function placeBadge(
  { plot: { margin }, outerWidth, outerHeight }: Frame,
  track: Track,
  { x, y }: AxisLayout,
  { value, pixel, text }: Reading,
  fill: string,
): Badge {
  const { side, styling } = track;
  const { ticks, tickSize, labelPadding } = styling.options;
  const datum = { value, label: text, index: 0 };
  const labelGap =
    (ticks ? lengthFor(styling, tickSize, datum) : 0) + lengthFor(styling, labelPadding, datum);
  const gap = Math.max(labelGap, side.horizontal ? BADGE.padY : BADGE.padX);
  const place = textAt(side, pixel, side.ticksAt + side.outward * gap, text);
  // It has the labels' font, and none of their encodings, which may hide, move or rewrite them.
  const plain = { ...styling, options: { ...styling.options, encode: undefined } };
  const draft = createTypesetter(plain, "labels").draft("badge", datum, { ...place });
  const set = (dx: number, dy: number): Badge =>
    setBadge({ ...draft, channels: { ...place, dx, dy } }, fill);

  const { box } = set(0, 0);
  const [left, top] = [-margin.left - x, -margin.top - y];
  return set(
    shiftInto(box.x1, box.x2, left, left + outerWidth),
    shiftInto(box.y1, box.y2, top, top + outerHeight),
  );
}

/** The places, among the axis's labels, of those that a badge would touch. */
export function labelsUnder({ labels }: AxisLayout, { text, box }: Badge): number[] {
  const local = {
    x1: box.x1 - text.x,
    y1: box.y1 - text.y,
    x2: box.x2 - text.x,
    y2: box.y2 - text.y,
  };
  const filled = { ...text, box: local, bounds: box };
  return labels.flatMap((label, i) => (collide(filled, label, CLEARANCE, CLEARANCE) ? i : []));
}
