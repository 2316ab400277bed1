import { collide, direction, endAlong, startAlong } from "../../marks/geometry.js";
import type { AxisText } from "../../marks/mark.js";
import { extraLines, hasText, type Draft, type Typesetter } from "../../marks/typesetter.js";
import { toFinite } from "../../shared/numbers.js";
import type { AxisContext } from "../context.js";

/** The direction away from the plot, as a text rotated by `angle` sees it: along its lines, and down across them. */
export function outwardInText(
  { horizontal, outward }: AxisContext,
  angle: number,
): [along: number, down: number] {
  const [cos, sin] = direction(angle);
  return horizontal ? [outward * sin, outward * cos] : [outward * cos, -outward * sin];
}

/** Below this, text counts as parallel to the axis. */
export const PARALLEL = 0.02;

/** The pixels along the axis that labels may cover. */
export function allowedSpan({ scale, fit }: AxisContext): { low: number; high: number } {
  return {
    low: scale.low - (fit?.maxOverhang[0] ?? Infinity),
    high: scale.high + (fit?.maxOverhang[1] ?? Infinity),
  };
}

/** Sets a label at any angle and with any number of lines so that it stays outside the plot and within the axis's room. */
export function setOutside(axis: AxisContext, typesetter: Typesetter, draft: Draft): AxisText {
  const {
    channels,
    face: { size },
  } = draft;
  const { horizontal, outward } = axis;
  const alongChannel = horizontal ? "x" : "y";
  const acrossChannel = horizontal ? "y" : "x";
  const angle = toFinite(channels.angle);
  const extra = extraLines(draft);
  if (angle) {
    const [along, down] = outwardInText(axis, angle);
    const parallel = Math.abs(along) < PARALLEL;
    if (!typesetter.sets("align"))
      channels.align = parallel ? "center" : along > 0 ? "left" : "right";
    if (!typesetter.sets("baseline")) {
      channels.baseline = !parallel ? "middle" : down > 0 ? "top" : "bottom";
      // The end of slanted text is centred on its tick, so one corner would lean toward the plot.
      if (!parallel)
        channels[acrossChannel] =
          toFinite(channels[acrossChannel]) + (outward * Math.abs(down) * (size + extra)) / 2;
    }
  }
  // A baseline anchors the first line, and should anchor the block.
  if (extra)
    channels.dy =
      toFinite(channels.dy) -
      (channels.baseline === "middle"
        ? extra / 2
        : /bottom$/.test(`${channels.baseline}`)
          ? extra
          : 0);

  const text = typesetter.set(draft);
  let { low, high } = allowedSpan(axis);
  if (!horizontal && extra) {
    // More than one line past the end would reach the labels of the axis around the corner.
    low = Math.max(low, axis.scale.low - size / 2);
    high = Math.min(high, axis.scale.high + size / 2);
  }
  const shift =
    Math.max(0, low - startAlong(horizontal, text)) -
    Math.max(0, endAlong(horizontal, text) - high);
  if (!shift) return text;
  channels[alongChannel] = toFinite(channels[alongChannel]) + shift;
  return typesetter.set(draft);
}

/** Whether any label comes too near the next. Gaps are in em: between the ends of lines, and between lines. */
export function crowded(
  axis: AxisContext,
  labels: AxisText[],
  size: number,
  gapX: number,
  gapY: number,
): boolean {
  const shown = labels.filter(hasText);
  const { labelSeparation } = axis.options;
  const x = toFinite(labelSeparation, gapX * size);
  const y = toFinite(labelSeparation, gapY * size);
  return shown.some((label, i) => i > 0 && collide(shown[i - 1], label, x, y));
}

/** Every `stride`th index below `count`, in step with `anchor`. With `keepEnds`, the first and the last instead of any near them. */
export function sample(count: number, stride: number, keepEnds: boolean, anchor = 0): number[] {
  const indices: number[] = [];
  for (let i = keepEnds ? 0 : anchor % stride; i < count; i += stride) indices.push(i);
  if (keepEnds && count > 1 && indices.at(-1) !== count - 1)
    indices[Math.max(1, indices.length - 1)] = count - 1;
  return indices;
}

/** Small strides are each tried; large ones grow by a share, which bounds the work. */
export const nextStride = (stride: number): number =>
  Math.max(stride + 1, Math.floor(stride * 1.15));

/** The least stride from this one on that divides `cycle` or is a multiple of it, so that every day or year is labelled alike. */
export function inCycle(stride: number, cycle?: number): number {
  if (!cycle) return stride;
  return stride >= cycle
    ? Math.ceil(stride / cycle) * cycle
    : cycle % stride
      ? inCycle(stride + 1, cycle)
      : stride;
}

/** Whether `fit` leaves labels out. Its even thinning stands in for `labelOverlap`, unless that is off or asks for uneven gaps. */
export const mayThin = ({ fit, scale, options: { labelOverlap } }: AxisContext): boolean =>
  !!fit?.thin && labelOverlap !== false && (labelOverlap !== "greedy" || scale.discrete);
