import { resolveOrient } from "../layout/context.js";
import type { Environment } from "../layout/props.js";
import { AxisError } from "../shared/errors.js";
import { toFinite } from "../shared/numbers.js";
import { isObject } from "../shared/objects.js";
import { isHorizontal, SIDES, type Orient } from "../shared/sides.js";
import type { FrameInput, FrameLayout, Margin } from "./options.js";
import { runPass, type Plan } from "./pass.js";
import { isPan } from "./ranges.js";

const OPPOSITE = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;
/** The share of each dimension that margins may take, which leaves the plot 45%. */
const MARGIN_SHARE = 0.55;

/** Labels stop short of that in a large frame: at this share, or this many pixels if that is more. */
const COMFORTABLE_SHARE = 0.36;
const COMFORTABLE_PIXELS = 150;
/** The share that a side may take when its axis cannot shrink. */
const MOST_SHARE = 0.9;
/** A margin that is held over from the last render may be this much wider than it needs to be. */
const HOLD_SLACK = 24;
const MAX_PASSES = 7;

const bySide = (value: (side: Orient) => number): Margin => ({
  top: value("top"),
  right: value("right"),
  bottom: value("bottom"),
  left: value("left"),
});

const sideOf = (setting: number | Partial<Margin> | undefined, side: Orient): number | undefined =>
  isObject(setting) ? setting[side] : setting;

/**
 * Finds margins that the axes fit in. The axes depend on the plot's size and so on the margins,
 * so it repeats; after the third pass margins only grow, so it cannot oscillate.
 * The margins of the `previous` render are held while they are large enough and not far too large.
 */
export function layoutFrame(
  input: FrameInput,
  environment?: Environment,
  previous?: FrameLayout,
): FrameLayout {
  if (!isObject(input.scales))
    throw new AxisError("scales", input.scales, "Pass an object of scales by name.");
  const orients = input.axes.map(({ orient }) =>
    resolveOrient({ orient, signals: input.signals }, environment),
  );

  const padding = bySide((side) => toFinite(sideOf(input.padding, side), 4));
  const held = previous?.margin;
  const panRoom =
    previous && isPan(previous.scales, input.scales)
      ? bySide((side) => Math.max(0, previous.margin[side] - padding[side]))
      : undefined;
  const plan: Plan = { input, orients, environment, panRoom, copies: new Map() };
  const fixed = bySide((side) => toFinite(sideOf(input.margin, side), NaN));
  const size = bySide((side) => (isHorizontal(side) ? input.height : input.width));

  /** A side may take what the opposite one leaves, and half in any case. */
  function limit(side: Orient, opposite: number): number {
    const budget = Math.floor(MARGIN_SHARE * size[side]);
    return Math.max(
      isNaN(fixed[OPPOSITE[side]]) ? Math.floor(budget / 2) : Math.min(budget / 4, 40),
      budget - opposite,
    );
  }
  function withinBudget(wanted: Margin): Margin {
    const set = bySide((side) => toFinite(fixed[side], wanted[side]));
    return bySide((side) =>
      toFinite(fixed[side], Math.min(set[side], limit(side, set[OPPOSITE[side]]))),
    );
  }

  let margin =
    held ?? withinBudget(bySide((side) => padding[side] + (orients.includes(side) ? 36 : 8)));
  for (let pass = 1; ; pass++) {
    const last = pass === MAX_PASSES;
    const current = margin;
    const offered = bySide((side) =>
      Math.max(0, toFinite(fixed[side], limit(side, current[OPPOSITE[side]])) - padding[side]),
    );
    const room = last ? bySide((side) => Math.max(0, current[side] - padding[side])) : offered;
    const comfortable = bySide((side) =>
      isNaN(fixed[side])
        ? Math.min(room[side], Math.max(COMFORTABLE_PIXELS, COMFORTABLE_SHARE * size[side]))
        : room[side],
    );
    const frame = runPass(plan, current, room, comfortable);
    const wanted = bySide((side) => Math.ceil(frame.need[side] + padding[side] - 0.01));
    // An axis that cannot shrink into its room gets what it takes: a small plot is better than a clipped title.
    const forced = bySide((side) =>
      isNaN(fixed[side]) && frame.need[side] > offered[side] + 1.5
        ? Math.min(wanted[side], MOST_SHARE * size[side])
        : 0,
    );
    const atLeastForced = (sides: Margin): Margin =>
      bySide((side) => Math.max(sides[side], Math.floor(forced[side])));
    const needed = atLeastForced(withinBudget(wanted));
    const spare = SIDES.map((side) => current[side] - needed[side]);
    if (held && Math.max(...spare) > HOLD_SLACK) return layoutFrame(input, environment);
    const mayShrink = !held && pass <= 3 && Math.max(...spare) > (pass === 1 ? 0 : 3);
    if (last || (!mayShrink && Math.min(...spare) >= 0)) return frame;
    margin = mayShrink
      ? needed
      : atLeastForced(withinBudget(bySide((side) => Math.max(current[side], needed[side]))));
  }
}
