import type { Tick } from "../labels/ticks.js";
import type { Channels } from "../marks/encoder.js";
import type { Draft, Typesetter } from "../marks/typesetter.js";
import { toFinite } from "../shared/numbers.js";
import { lengthFor, type AxisContext } from "./context.js";
import { tickOffset } from "./lines.js";

export const DEFAULT_LABEL_LIMIT = 180;

/** The channels that put text at a point, on the side of it that faces away from the plot. */
export function textAt(
  { horizontal, outward }: AxisContext,
  along: number,
  across: number,
  text: unknown,
): Channels {
  return horizontal
    ? { x: along, y: across, text, align: "center", baseline: outward > 0 ? "top" : "bottom" }
    : { x: across, y: along, text, align: outward > 0 ? "left" : "right", baseline: "middle" };
}

/** -1 if a label is flush with the left or top end, 1 with the other, else 0. */
function flushSide(axis: AxisContext, position: number): number {
  const { labelFlush } = axis.options;
  if (!labelFlush && labelFlush !== 0) return 0;
  const before = Math.abs(position - axis.scale.low);
  const after = Math.abs(position - axis.scale.high);
  return before < after && before <= +labelFlush ? -1 : after <= +labelFlush ? 1 : 0;
}

/** A label where Vega puts it. */
export function draftLabel(
  axis: AxisContext,
  typesetter: Typesetter,
  { key, datum, position, text }: Tick,
): Draft {
  const { options, horizontal } = axis;
  const along =
    position +
    axis.scale.bandwidth / 2 +
    lengthFor(axis, tickOffset(axis), datum) +
    lengthFor(axis, options.labelOffset, datum);
  const gap =
    (options.ticks ? lengthFor(axis, options.tickSize, datum) : 0) +
    lengthFor(axis, options.labelPadding, datum);
  const built = textAt(axis, along, axis.ticksAt + axis.outward * gap, text);
  const side = flushSide(axis, position);
  if (side && (horizontal ? options.labelAlign : options.labelBaseline) == null) {
    const shift = side * toFinite(options.labelFlushOffset);
    Object.assign(
      built,
      horizontal
        ? { align: side < 0 ? "left" : "right" }
        : { baseline: side < 0 ? "top" : "bottom" },
      shift && { [horizontal ? "dx" : "dy"]: shift },
    );
  }
  return typesetter.draft(key, datum, built);
}
