import { NEW_LINE, setText } from "../../axis/marks/draft.js";
import type { AxisText, MarkStyle } from "../../axis/marks/mark.js";
import { withHalo } from "../../axis/marks/style.js";
import type { Typesetter } from "../../axis/marks/typesetter.js";
import type { Placement } from "../../axis/steps/side.js";
import { clamp } from "../../base/numbers.js";
import { centreOf, draftFor, isBand, type Located } from "./locate.js";

/** Where a caption may stand along its axis, and the lines that it would have to keep clear of there. */
export interface Lane {
  start: number;
  /** Lines that lie wholly outside this stretch of the axis are behind the caption's own. */
  faces: [from: number, to: number];
}

/** A marker's label, set at the axis's origin. It waits for the other axes to know its place. */
export interface Caption {
  text: AxisText;
  /** The lanes in order of preference. */
  lanes: Lane[];
  /** Where it starts if no lane is clear: on its own line, or in the middle of its band. */
  middle: number;
}

/** The pixels between a caption and the plot's edge, or its own upright line. A text's box has room to spare above a level one. */
export const GAP = 4;

export const BAND_OPACITY = 0.12;

/** Lines that are within this many pixels are one to the eye. */
const SAME_LINE = 0.25;

function lanesOf(
  { side }: Placement,
  located: Located,
  size: number,
  inPlot: (start: number) => number,
): Lane[] {
  const { from, to } = located;
  const gap = side.horizontal ? GAP : GAP * 0.75;
  const before: Lane = { start: from - gap - size, faces: [-Infinity, from - SAME_LINE] };
  const after: Lane = { start: to + gap, faces: [to + SAME_LINE, Infinity] };
  // Text reads best above a level line, and to the right of an upright one.
  const beside = side.horizontal ? [after, before] : [before, after];
  const within = isBand(located) ? [(from + to - size) / 2, from + gap, to - gap - size] : [];
  return [
    ...within.map((start): Lane => ({ start: inPlot(start), faces: [-Infinity, Infinity] })),
    ...beside.filter(({ start }) => start === inPlot(start)),
  ];
}

/** Sets a marker's label. `depth` is the size of the plot across the axis. */
export function setCaption(
  placement: Placement,
  typesetter: Typesetter,
  located: Located,
  depth: number,
): Caption {
  const { scale, side, styling } = placement;
  const { label, color } = located.marker;
  const draft = draftFor(typesetter, located, {
    text: label,
    limit: Math.max(1, (side.horizontal ? scale.length : depth) - 2 * GAP),
    lineBreak: NEW_LINE,
    baseline: "top",
    align: side.orient === "right" ? "right" : "left",
  });
  // The halo suits the labels' colour, and so the page, whatever the marker's colour.
  const text = withHalo(setText(draft), styling.options.theme);
  const style: Record<string, MarkStyle[string]> = {
    ...text.style,
    ...(color && { fill: color, fillOpacity: undefined }),
  };

  const { x1, y1, x2, y2 } = text.bounds;
  const size = side.horizontal ? x2 - x1 : y2 - y1;
  // A halo of the page's own colour would glow on a band's tint.
  if (size < located.to - located.from)
    style.stroke = `color-mix(in srgb, ${color ?? "currentColor"} ${100 * BAND_OPACITY}%, ${style.stroke})`;

  const inPlot = (start: number): number =>
    clamp(start, scale.low + GAP / 2, scale.high - GAP / 2 - size);
  return {
    text: { ...text, style },
    middle: inPlot(centreOf(located) - size / 2),
    lanes: lanesOf(placement, located, size, inPlot),
  };
}
