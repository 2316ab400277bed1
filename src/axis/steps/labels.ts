import { largest, toFinite } from "../../base/numbers.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import type { AxisText, Tick } from "../marks/mark.js";
import { lengthFor, type Channels } from "../marks/styling.js";
import { linesOf, type Draft, type Typesetter } from "../marks/typesetter.js";
import type { Options } from "../props/resolve.js";
import { textAt, type Placement } from "./side.js";
import type { PendingTitle } from "./title.js";

// Puts labels in their places, as drafts. Which labels there are is decided by Vega's rules
// (vega.ts) or by `fit`, and both give a `Labelling`.

/** The ticks, labels and title that Vega's rules or `fit` have chosen. */
export interface Labelling {
  ticks: Tick[];
  /** The tick values that minor ticks divide. It leaves out extra ones, such as an uneven end. */
  majors: unknown[];
  labels: AxisText[];
  /**
   * Writes some of the labels again, as if they were the only ones. When a badge hides "Jan 2024",
   * this turns "Feb" into "Feb 2024".
   */
  rewrite?(shown: AxisText[]): AxisText[];
  title: PendingTitle | undefined;
  /** How far outward the labels and their groups may reach. */
  reach: number;
  /** How far outward anything can reach before it pushes the title out of the frame. */
  edge: number;
}

/**
 * When a text grows, its start moves back by this share of the growth, according to its alignment.
 */
const PUSHED_BACK: Record<string, number | undefined> = { center: 0.5, right: 1 };

/** The `tickOffset` prop. As in Vega, it does not apply to ticks that stand between bands. */
export const tickOffset = ({ tickBand, tickOffset }: Options): unknown =>
  tickBand === "extent" ? 0 : tickOffset;

/** Whether labels sit on their grid lines. */
export const sitsOnGrid = ({ side, styling }: Placement): boolean =>
  !side.horizontal && !!styling.options.labelOnGrid;

/**
 * Turns "40" into "40 kg", and shifts it so that the digits stay where they were. Gives the pixels
 * by which the unit then hangs past the anchor.
 */
function addUnit({ channels, face }: Draft, unit: string): number {
  const [first, ...rest] = linesOf(channels);
  channels.text = [first + unit, ...rest];
  // A slanted label must still end at its tick, so it is not shifted.
  const share = (!channels.angle && PUSHED_BACK[channels.align as string]) || 0;
  const hang = share * (face.width(first + unit) - face.width(first));
  channels.dx = toFinite(channels.dx) + hang;
  return hang;
}

/**
 * Applies `labelUnit` and `labelOnGrid`, by changing the drafts. The greatest value gets the unit,
 * and the digits of all the values stay in one column.
 */
export function lineUp(placement: Placement, drafts: Draft[]): Draft[] {
  const { scale, side, styling } = placement;
  const { labelUnit, labelAlign } = styling.options;
  const onGrid = sitsOnGrid(placement);
  if (scale.discrete || !(onGrid || labelUnit)) return drafts;
  const moveAll = (pixels: number): void =>
    drafts.forEach(({ channels }) => (channels.x = toFinite(channels.x) + pixels));

  if (onGrid && side.outward > 0 && !labelAlign) {
    moveAll(largest(drafts, ({ channels, face }) => largest(linesOf(channels), face.width)));
    for (const { channels } of drafts) channels.align = "right";
  }
  const [greatest] = drafts
    .filter(({ channels }) => labelUnit && channels.text)
    .sort((a, b) => Number(b.datum.value) - Number(a.datum.value));
  const hang = greatest && addUnit(greatest, labelUnit as string);
  // On a grid line the unit can run on over the plot. Elsewhere it would touch its tick, so the
  // whole column moves outward.
  if (hang && !onGrid && side.orient === "left") moveAll(-hang);
  return drafts;
}

export const DEFAULT_LABEL_LIMIT = 180;
/** The pixels between a label and the grid line that it sits on. */
export const LIFT = 2;

/** Which end `labelFlush` aligns a label with: -1 for the left or top, 1 for the other, or 0. */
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

/** Gives a label the box of `labelSize`. Whatever its text, it then measures that wide. */
export function withSize(draft: Draft, { labelSize }: Options): Draft {
  if (!labelSize) return draft;
  const [width, height] = [labelSize.width, labelSize.height].map((pixels) =>
    Math.max(0, toFinite(pixels, draft.face.size)),
  );
  draft.channels.limit = 0;
  return { ...draft, size: { width, height }, face: { ...draft.face, width: () => width } };
}

/**
 * Drafts a label where Vega puts it. It keeps clear of at least `leastTickSize`, however short its
 * own tick is.
 */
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
  return withSize(typesetter.draft(key, datum, built), options);
}
