import { toFinite } from "../../shared/values.js";
import type { AxisContext } from "../context.js";
import { alongSpan, collide, direction, rangeEnds } from "../geometry.js";
import { hasText, lineHeightOf, linesOf, type Draft, type Typesetter } from "../text.js";
import type { AxisText } from "../types.js";

/** The direction away from the plot, as a text rotated by `angle` sees it: along its lines, and down across them. */
export function outwardInText({ horizontal, outward }: AxisContext, angle: number): [along: number, down: number] {
  const [cos, sin] = direction(angle);
  return horizontal ? [outward * sin, outward * cos] : [outward * cos, -outward * sin];
}

/** Below this, text counts as parallel to the axis. */
export const PARALLEL = 0.02;

/** The pixels along the axis that labels may cover. */
export function allowedSpan(axis: AxisContext): [number, number] {
  const [low, high] = rangeEnds(axis);
  const [before, after] = axis.fit?.maxOverhang ?? [];
  return [low - (before ?? Infinity), high + (after ?? Infinity)];
}

/** Sets a label at any angle and with any number of lines so that it stays outside the plot and within the axis's room. */
export function setOutside(axis: AxisContext, typesetter: Typesetter, draft: Draft): AxisText {
  const {
    channels,
    face: { size },
  } = draft;
  const { horizontal, outward } = axis;
  const [alongChannel, acrossChannel] = horizontal ? ["x", "y"] : ["y", "x"];
  const angle = toFinite(channels.angle);
  const extra = (linesOf(channels).length - 1) * lineHeightOf(draft);
  if (angle) {
    const [along, down] = outwardInText(axis, angle);
    const parallel = Math.abs(along) < PARALLEL;
    if (!typesetter.sets("align")) channels.align = parallel ? "center" : along > 0 ? "left" : "right";
    if (!typesetter.sets("baseline")) {
      channels.baseline = !parallel ? "middle" : down > 0 ? "top" : "bottom";
      // The end of slanted text is centred on its tick, so one corner would lean toward the plot.
      if (!parallel) channels[acrossChannel] = toFinite(channels[acrossChannel]) + (outward * Math.abs(down) * (size + extra)) / 2;
    }
  }
  // A baseline anchors the first line, and should anchor the block.
  if (extra)
    channels.dy = toFinite(channels.dy) - (channels.baseline === "middle" ? extra / 2 : /bottom$/.test(`${channels.baseline}`) ? extra : 0);

  const text = typesetter.set(draft);
  let [low, high] = allowedSpan(axis);
  if (!horizontal && extra) {
    // More than one line past the end would reach the labels of the axis around the corner.
    const ends = rangeEnds(axis);
    [low, high] = [Math.max(low, ends[0] - size / 2), Math.min(high, ends[1] + size / 2)];
  }
  const [start, end] = alongSpan(horizontal, text.bounds);
  const shift = Math.max(0, low - start) - Math.max(0, end - high);
  if (!shift) return text;
  channels[alongChannel] = toFinite(channels[alongChannel]) + shift;
  return typesetter.set(draft);
}

/** Whether any label comes too near the next. Gaps are in em: between the ends of lines, and between lines. */
export function crowded(axis: AxisContext, labels: AxisText[], size: number, gapX: number, gapY: number): boolean {
  const shown = labels.filter(hasText);
  const { labelSeparation } = axis.options;
  const [x, y] = labelSeparation == null ? [gapX * size, gapY * size] : [toFinite(labelSeparation), toFinite(labelSeparation)];
  return shown.some((label, i) => i > 0 && collide(shown[i - 1], label, x, y));
}

/** Every `stride`th index below `count`, in step with `anchor`. With `keepEnds`, the first and the last instead of any near them. */
export function sample(count: number, stride: number, keepEnds: boolean, anchor = 0): number[] {
  const indices: number[] = [];
  for (let i = keepEnds ? 0 : anchor % stride; i < count; i += stride) indices.push(i);
  if (keepEnds && count > 1 && indices.at(-1) !== count - 1) indices[Math.max(1, indices.length - 1)] = count - 1;
  return indices;
}

/** Small strides are each tried; large ones grow by a share, which bounds the work. */
export const nextStride = (stride: number): number => Math.max(stride + 1, Math.floor(stride * 1.15));

/** Whether `fit` leaves labels out. Its even thinning stands in for `labelOverlap`, unless that is off or asks for uneven gaps. */
export const mayThin = ({ fit, scale, options: { labelOverlap } }: AxisContext): boolean =>
  !!fit?.thin && labelOverlap !== false && (labelOverlap !== "greedy" || scale.discrete);
