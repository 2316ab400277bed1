import type { Draft } from "../../marks/draft.js";
import type { Channels } from "../../marks/style.js";
import { lengthFor } from "../../marks/styling.js";
import type { Tick } from "../../marks/tick.js";
import type { Typesetter } from "../../marks/typesetter.js";
import type { Options } from "../../options/resolve.js";
import type { ScaleInfo } from "../../scales/read.js";
import { toFinite } from "../../shared/numbers.js";
import { tickOffset } from "./lines.js";
import { sitsOnGrid } from "./lineUp.js";
import { textAt, type Placement } from "./side.js";

export const DEFAULT_LABEL_LIMIT = 180;
/** The pixels between a label and the grid line that it sits on. */
export const LIFT = 2;

/** -1 if a label is flush with the left or top end, 1 with the other, else 0. */
function flushSide({ low, high }: ScaleInfo, { labelFlush }: Options, position: number): number {
  if (!labelFlush && labelFlush !== 0) return 0;
  const before = Math.abs(position - low);
  const after = Math.abs(position - high);
  if (before < after && before <= +labelFlush) return -1;
  return after <= +labelFlush ? 1 : 0;
}

/** The channels that align a label with an end of the axis. */
function flushChannels(horizontal: boolean, end: number, { labelFlushOffset }: Options): Channels {
  const shift = end * toFinite(labelFlushOffset);
  if (horizontal) return { align: end < 0 ? "left" : "right", ...(shift && { dx: shift }) };
  return { baseline: end < 0 ? "top" : "bottom", ...(shift && { dy: shift }) };
}

/** A label where Vega puts it. Ticks that are shorter than `leastTickSize` count as that long. */
export function draftLabel(
  placement: Placement,
  typesetter: Typesetter,
  { key, datum, position, text }: Tick,
  leastTickSize = -Infinity,
): Draft {
  const { scale, side, styling } = placement;
  const { options } = styling;
  const offset =
    lengthFor(styling, tickOffset(options), datum) + lengthFor(styling, options.labelOffset, datum);
  const tickSize = options.ticks
    ? Math.max(leastTickSize, lengthFor(styling, options.tickSize, datum))
    : 0;
  const gap = tickSize + lengthFor(styling, options.labelPadding, datum);
  const built = textAt(
    side,
    position + scale.bandwidth / 2 + offset,
    side.ticksAt + side.outward * gap,
    text,
  );
  const end = flushSide(scale, options, position);
  if (end && (side.horizontal ? options.labelAlign : options.labelBaseline) == null) {
    Object.assign(built, flushChannels(side.horizontal, end, options));
  } else if (sitsOnGrid(placement)) Object.assign(built, { baseline: "bottom", dy: -LIFT });
  return typesetter.draft(key, datum, built);
}
