import { sort } from "d3-array";
import type { Environment } from "../axis/features.js";
import { resolveOrient } from "../axis/steps/prepare.js";
import { AxisError, missingFeature } from "../base/errors.js";
import { isObject } from "../base/objects.js";
import { isHorizontal, SIDES } from "../base/sides.js";
import { budgetOf, type Budget } from "./budget.js";
import { checkFrame } from "./checks.js";
import { frameStepsOf } from "./features.js";
import { impliedSide, modelOf } from "./model.js";
import { bySide, type FrameInput, type FrameLayout, type Margin } from "./options.js";
import { runPass } from "./pass.js";
import type { FrameSetup } from "./room.js";
import { isPan } from "./scales.js";
import { withOneGrid } from "./twins.js";

declare const process: { env: { NODE_ENV?: string } };

/** A margin that is held over from the last render may be this much wider than it needs to be. */
const HOLD_SLACK = 24;
const MAX_PASSES = 7;
/** Margins may shrink in this many passes: in the first by any amount, and then by more than so many pixels. */
const SHRINKING = { passes: 3, pixels: 3 };

function mayShrink(pass: number, spare: number): boolean {
  return pass <= SHRINKING.passes && spare > (pass === 1 ? 0 : SHRINKING.pixels);
}

function checkInput({ scales, axes }: FrameInput, environment: Environment | undefined): void {
  if (!isObject(scales)) throw new AxisError("scales", scales, "Pass an object of scales by name.");
  if (process.env.NODE_ENV !== "production") checkFrame(scales, axes);
  if (frameStepsOf(environment).nice) return;
  for (const { nice, alignTo } of axes) {
    if (nice) missingFeature("nice", "nice", nice, "createFrame");
    if (alignTo != null) missingFeature("nice", "alignTo", alignTo, "createFrame");
  }
}

/** If the scales have only been panned, the room that end labels had in the layout `before`. */
const panRoomOf = (
  input: FrameInput,
  before: FrameLayout,
  { padding }: Budget,
): Margin | undefined =>
  isPan(before.scales, input.scales)
    ? bySide((side) => Math.max(0, before.margin[side] - padding[side]))
    : undefined;

const inLayoutOrder = (setup: FrameSetup): FrameSetup["axes"] =>
  frameStepsOf(setup.environment).nice?.order(setup) ?? setup.axes;

/**
 * Finds margins that the axes fit in. The axes depend on the plot's size and so on the margins,
 * so it repeats; after the third pass margins only grow, so it cannot oscillate.
 * The margins of the `previous` render are held while they are large enough and not far too large.
 * Those that a zoom holds take their place, however large.
 */
function solve(
  input: FrameInput,
  environment?: Environment,
  previous?: FrameLayout,
  restarts?: boolean,
): FrameLayout {
  const budget = budgetOf(input);
  const before = restarts ? undefined : previous;
  const held = input.held ?? before?.margin;
  const model = modelOf(
    Object.keys(input.scales),
    input.axes,
    ({ orient }) => resolveOrient({ orient, signals: input.signals }, environment),
    impliedSide,
  );
  const setup: FrameSetup = {
    input,
    environment,
    model,
    // Vertical axes go first, so that slanted labels below can use the margin that those take anyway.
    axes: sort(model.axes, ({ orient }) => Number(isHorizontal(orient))),
    previous,
    panRoom: before && panRoomOf(input, before, budget),
    copies: new Map(),
  };
  setup.axes = inLayoutOrder(setup);

  let margin = held ?? budget.guess(setup.axes.map(({ orient }) => orient));
  for (let pass = 1; ; pass++) {
    const last = pass === MAX_PASSES;
    const attempt = runPass(setup, margin, budget.limits(margin, last));
    const needed = budget.margins(attempt.need, margin);
    const spare = SIDES.map((side) => attempt.margin[side] - needed[side]);
    if (held && !input.held && Math.max(...spare) > HOLD_SLACK)
      return solve(input, environment, previous, true);
    const shrinks = !held && mayShrink(pass, Math.max(...spare));
    if (last || (!shrinks && Math.min(...spare) >= 0)) return attempt;
    margin = shrinks ? needed : budget.margins(attempt.need, margin, margin);
  }
}

/** Lays out a frame's axes within margins that fit them, and then the text in its plot. */
export function layoutFrame(
  input: FrameInput,
  environment?: Environment,
  previous?: FrameLayout,
): FrameLayout {
  checkInput(input, environment);
  const { markers } = frameStepsOf(environment);
  const frame = solve(withOneGrid(markers?.extend(input) ?? input), environment, previous);
  return markers?.withCaptions(frame) ?? frame;
}
