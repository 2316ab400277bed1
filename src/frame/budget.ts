import { isHorizontal, type Orient } from "../base/sides.js";
import { bySide, marginAt, OPPOSITE, type FrameInput, type Margin } from "./options.js";
import type { Limits } from "./roomForAxis.js";

// How much of a frame its margins may take, so that long labels never squeeze the plot away.

/** The limits of one frame. A margin includes the padding, and what an axis takes does not. */
export interface Budget {
  padding: Margin;
  /** The margins that a first pass starts from. */
  guess(sides: Orient[]): Margin;
  /**
   * What the axes may take, given the margins opposite them. On the `last` pass, and on a side that
   * a zoom holds, they get only the margin that there is.
   */
  limits(current: Margin, last: boolean): Limits;
  /** The margins that hold what the axes `need`, within the budget, and none under `least`. */
  margins(need: Margin, current: Margin, least?: Margin): Margin;
}

/** The share of each dimension that margins may take, which leaves the plot 45%. */
const MARGIN_SHARE = 0.55;
/**
 * In a large frame labels should take less than that: this share, or these pixels if they are more.
 */
const COMFORTABLE = { share: 0.36, pixels: 150 };
/** The share that a side may take when its axis cannot shrink. */
const MOST_SHARE = 0.9;
/**
 * However large a fixed margin is, the side opposite gets this share of the budget, up to so many
 * pixels.
 */
const BESIDE_FIXED = { share: 0.25, pixels: 40 };
/** The default padding. It shrinks in a frame under 20 times as large, such as a sparkline. */
const PADDING = { pixels: 4, times: 20 };
/** A first guess at what a side takes, with an axis and without. */
const GUESS = { axis: 36, none: 8 };
/** An axis is drawn half a pixel outward, so that its lines are crisp. */
const HALF_PIXEL = 0.5;
/** An axis may pass its room by this many pixels, into the padding, without being given more. */
const OVERRUN = 1.5;
const EPSILON = 0.01;

export function budgetOf(input: FrameInput): Budget {
  const size = bySide((side) => (isHorizontal(side) ? input.height : input.width));
  const padding = bySide((side) =>
    marginAt(input.padding, side, Math.min(PADDING.pixels, Math.floor(size[side] / PADDING.times))),
  );
  const fixed = bySide((side) => marginAt(input.margin, side, NaN));
  const isFixed = (side: Orient): boolean => !isNaN(fixed[side]);
  const isHeld = (side: Orient): boolean => !!input.held && !input.growing?.includes(side);

  /** A side may take what the opposite one leaves of the budget, and always half of it. */
  function most(side: Orient, margins: Margin): number {
    if (isFixed(side)) return fixed[side];
    const budget = Math.floor(MARGIN_SHARE * size[side]);
    const anyway = isFixed(OPPOSITE[side])
      ? Math.min(BESIDE_FIXED.share * budget, BESIDE_FIXED.pixels)
      : Math.floor(budget / 2);
    return Math.max(anyway, budget - margins[OPPOSITE[side]]);
  }

  function withinBudget(wanted: Margin): Margin {
    const set = bySide((side) => (isFixed(side) ? fixed[side] : wanted[side]));
    return bySide((side) => Math.min(set[side], most(side, set)));
  }

  function limits(current: Margin, last: boolean): Limits {
    const isSettled = (side: Orient): boolean => last || isFixed(side);
    const room = bySide((side) =>
      Math.max(0, (last || isHeld(side) ? current[side] : most(side, current)) - padding[side]),
    );
    const comfortable = (side: Orient): number =>
      Math.max(COMFORTABLE.pixels, COMFORTABLE.share * size[side]);
    return {
      room,
      comfortable: bySide((side) =>
        isFixed(side) ? room[side] : Math.min(room[side], comfortable(side)),
      ),
      // In a margin that cannot grow, the padding gives way before a label does.
      edge: bySide((side) =>
        isSettled(side) ? current[side] - HALF_PIXEL : MOST_SHARE * size[side] - padding[side],
      ),
    };
  }

  function margins(need: Margin, current: Margin, least?: Margin): Margin {
    const wanted = bySide((side) => Math.ceil(need[side] + padding[side] - EPSILON));
    const allowed = withinBudget(bySide((side) => Math.max(wanted[side], least?.[side] ?? 0)));
    // An axis that cannot shrink into its room gets what it takes, because a small plot is better
    // than a clipped title.
    const overruns = (side: Orient): boolean =>
      !isFixed(side) &&
      need[side] + padding[side] > most(side, current) + Math.min(OVERRUN, padding[side]);
    return bySide((side) =>
      overruns(side)
        ? Math.max(allowed[side], Math.floor(Math.min(wanted[side], MOST_SHARE * size[side])))
        : allowed[side],
    );
  }

  const guess = (sides: Orient[]): Margin =>
    withinBudget(bySide((side) => padding[side] + GUESS[sides.includes(side) ? "axis" : "none"]));
  return { padding, guess, limits, margins };
}
