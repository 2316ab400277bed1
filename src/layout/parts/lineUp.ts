import { linesOf, type Draft } from "../../marks/draft.js";
import { largest, toFinite } from "../../shared/numbers.js";
import type { Placement } from "./side.js";

/** The share of a text's growth that would push its start back, by its alignment. */
const PUSHED_BACK: Record<string, number | undefined> = { center: 0.5, right: 1 };

/** Whether labels sit on their grid lines. */
export const sitsOnGrid = ({ side, styling }: Placement): boolean =>
  !side.horizontal && !!styling.options.labelOnGrid;

/** Writes the unit after a label, whose digits stay where they were. Gives how far it then hangs past its anchor. */
function addUnit({ channels, face }: Draft, unit: string): number {
  const [first, ...rest] = linesOf(channels);
  channels.text = [first + unit, ...rest];
  // Turned text is anchored by the end at its tick.
  const share = (!channels.angle && PUSHED_BACK[channels.align as string]) || 0;
  const hang = share * (face.width(first + unit) - face.width(first));
  channels.dx = toFinite(channels.dx) + hang;
  return hang;
}

/** Applies `labelUnit` and `labelOnGrid` to a row of values, in place, so that their digits make one column. */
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
  // On a grid line the unit can run on over the plot. Elsewhere it would meet its tick.
  if (hang && !onGrid && side.orient === "left") moveAll(-hang);
  return drafts;
}
