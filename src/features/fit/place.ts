import type { AxisText, Tick } from "../../axis/marks/mark.js";
import { lengthFor } from "../../axis/marks/styling.js";
import { extraLines, type Draft } from "../../axis/marks/typesetter.js";
import { draftLabel, LIFT, sitsOnGrid } from "../../axis/steps/labels.js";
import {
  acrossChannel,
  alongChannel,
  endAlong,
  inwardReach,
  outwardInText,
  startAlong,
} from "../../axis/steps/side.js";
import { clamp, largest, toFinite } from "../../base/numbers.js";
import { allowedSpan, isWithinEnds, PARALLEL, type LabelArea } from "./area.js";

// Puts fitted labels in their places beside a straight axis: anchored by the end nearest their
// tick, outside the plot, and nudged inward at the ends of the axis.

/** For each baseline, the share of a label's extra lines by which it has to move up. */
const BLOCK_SHARES: Record<string, number | undefined> = {
  middle: 0.5,
  bottom: 1,
  "line-bottom": 1,
};

/**
 * Drafts a tick's label, outside the axis's line even if the tick points inward. On a top axis,
 * `tiered` lines are reversed, so that the year is still further out than the month.
 */
export function draftOutside(area: LabelArea, tick: Tick, tiered?: boolean): Draft {
  const runsUpward = tiered && area.side.orient === "top" && Array.isArray(tick.text);
  const text = runsUpward ? [...tick.text].reverse() : tick.text;
  return draftLabel(area, area.typesetter, runsUpward ? { ...tick, text } : tick, 0);
}

/**
 * Anchors turned text by the end that is nearer the axis, where the user has not said otherwise.
 */
function anchorTurned({ side, typesetter }: LabelArea, draft: Draft): void {
  const { channels, face } = draft;
  const [along, down] = outwardInText(side, toFinite(channels.angle));
  const parallel = Math.abs(along) < PARALLEL;
  const nearEnd = along > 0 ? "left" : "right";
  const nearEdge = down > 0 ? "top" : "bottom";
  if (!typesetter.sets("align")) channels.align = parallel ? "center" : nearEnd;
  if (typesetter.sets("baseline")) return;
  channels.baseline = parallel ? nearEdge : "middle";
  // The end of slanted text is centred on its tick, so one corner would lean toward the plot.
  const lean = parallel ? 0 : (Math.abs(down) * (face.size + extraLines(draft))) / 2;
  channels[acrossChannel(side)] = toFinite(channels[acrossChannel(side)]) + side.outward * lean;
}

/**
 * How far to move a label along the axis so that it stays within the ends. It never leaves its
 * tick.
 */
function shiftInward(area: LabelArea, label: AxisText, size: number): number {
  const {
    scale,
    side: { horizontal },
  } = area;
  let [low, high] = allowedSpan(area);
  if (!horizontal && label.lines.length > 1) {
    // More than one line past the end would reach the labels of the axis around the corner.
    low = Math.max(low, scale.low - size / 2);
    high = Math.min(high, scale.high + size / 2);
  }
  const [start, end] = [startAlong(horizontal, label), endAlong(horizontal, label)];
  const shift = Math.max(0, low - start) - Math.max(0, end - high);
  if (!shift) return 0;
  // A label on a grid line would be struck by it if nudged down. With no room above, it goes below.
  if (sitsOnGrid(area) && shift > 0) return isWithinEnds(area, label) ? 0 : end - start + 2 * LIFT;
  const isSlanted = label.angle % 90 !== 0;
  const anchor = horizontal ? label.x : label.y;
  return isSlanted
    ? clamp(shift, -size / 4, size / 4)
    : clamp(shift, anchor - end - 1, anchor - start + 1);
}

function moved(
  { typesetter }: LabelArea,
  draft: Draft,
  channel: "x" | "y",
  shift: number,
): AxisText {
  draft.channels[channel] = toFinite(draft.channels[channel]) + shift;
  return typesetter.set(draft);
}

function setOutside(area: LabelArea, draft: Draft): AxisText {
  const { channels, face } = draft;
  if (toFinite(channels.angle)) anchorTurned(area, draft);
  // SVG's baseline places the first line, but a label of several lines should be placed as a whole.
  const share = BLOCK_SHARES[channels.baseline as string];
  const above = share && share * extraLines(draft);
  if (above) channels.dy = toFinite(channels.dy) - above;
  const label = area.typesetter.set(draft);
  const shift = shiftInward(area, label, face.size);
  return shift ? moved(area, draft, alongChannel(area.side), shift) : label;
}

/**
 * Sets labels at any angle and with any number of lines, so that they stay outside the plot and
 * within the axis's ends.
 */
export function setRow(area: LabelArea, drafts: Draft[]): AxisText[] {
  const { side, styling, from } = area;
  const labels = drafts.map((draft) => setOutside(area, draft));
  const { labelAlign, labelBaseline, labelPadding } = styling.options;
  const anchoring = labelAlign ?? labelBaseline;
  // Where the axis crosses the plot, an anchor by value puts each label on its own side of the line.
  if (anchoring == null || (side.inside && typeof anchoring !== "string")) return labels;
  // A negative padding asks for a label inside the plot.
  const isOutside = ({ datum }: Draft | AxisText): boolean =>
    lengthFor(styling, labelPadding, datum) >= 0;
  // With the user's `labelAlign` or `labelBaseline`, text may run into the plot. All labels then
  // move out by the same distance, so that they stay lined up.
  const start = side.outward * side.ticksAt + from;
  const intrusion = largest(labels.filter(isOutside), (label) => inwardReach(side, label) + start);
  if (intrusion < 1) return labels;
  return drafts.map((draft, i) =>
    isOutside(draft)
      ? moved(area, draft, acrossChannel(side), side.outward * intrusion)
      : labels[i],
  );
}
