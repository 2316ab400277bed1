import { NEW_LINE, setText } from "../../marks/draft.js";
import type { AxisText, Bounds } from "../../marks/mark.js";
import type { Typesetter } from "../../marks/typesetter.js";
import { warnOnce } from "../../shared/errors.js";
import { clamp } from "../../shared/numbers.js";
import { plotSpan } from "../parts/lines.js";
import type { Placement } from "../parts/side.js";
import { centreOf, draftFor, isBand, type Located } from "./locate.js";

/** The pixels between a caption and its line, the plot's edge or another caption. */
const GAP = 4;

const isApart = (a: Bounds, b: Bounds): boolean =>
  Math.max(b.x1 - a.x2, a.x1 - b.x2) >= 2 * GAP || Math.max(b.y1 - a.y2, a.y1 - b.y2) >= 1;

/** Where a caption starts along the axis: within its band if it fits, and else beside its line on the side that has room. */
function captionStart(
  { scale: { low, high }, side }: Placement,
  located: Located,
  size: number,
): number {
  const { from, to } = located;
  if (isBand(located)) return clamp(centreOf(located) - size / 2, low, high - size);
  const [before, after] = [from - GAP / 2 - size, to + GAP];
  // Text reads best above a level line, and to the right of an upright one.
  const prefersBefore = side.horizontal ? after + size > high : before >= low;
  return clamp(prefersBefore ? before : after, low, high - size);
}

/**
 * Sets the markers' labels in the plot: at its top, or at the end that is nearer a vertical axis.
 * One that would hit another moves on along its own line.
 */
export function setCaptions(
  placement: Placement,
  typesetter: Typesetter,
  markers: Located[],
): AxisText[] {
  const {
    scale,
    side: { horizontal, outward },
  } = placement;
  const edges = plotSpan(placement);
  const [near, far] = [Math.min(...edges), Math.max(...edges)];
  const runsBack = !horizontal && outward > 0;
  const captions: AxisText[] = [];

  function set(located: Located, along: number, inset: number): AxisText {
    const { label, color } = located.marker;
    const across = runsBack ? far - inset : near + inset;
    const limit = Math.max(1, (horizontal ? scale.length : far - near) - 2 * GAP);
    const place = horizontal ? { x: along, y: across } : { x: across, y: along };
    const draft = draftFor(typesetter, located, {
      ...place,
      text: label,
      limit,
      lineBreak: NEW_LINE,
      baseline: "top",
      align: runsBack ? "right" : "left",
    });
    return setText(
      color ? { ...draft, style: { ...draft.style, fill: color, fillOpacity: undefined } } : draft,
    );
  }

  for (const located of markers) {
    const { x2, x1, y2, y1 } = set(located, 0, 0).bounds;
    const [size, depth] = horizontal ? [x2 - x1, y2 - y1] : [y2 - y1, x2 - x1];
    const along = captionStart(placement, located, size);
    const isClear = (caption: AxisText): boolean =>
      captions.every(({ bounds }) => isApart(bounds, caption.bounds));
    let inset = GAP;
    while (inset + depth <= far - near && !isClear(set(located, along, inset))) inset += GAP;
    if (inset + depth <= far - near) captions.push(set(located, along, inset));
    else
      warnOnce(
        "A marker's label has no room in the plot, and is only spoken. Shorten it, or use fewer.",
      );
  }
  return captions;
}
