import type { Environment } from "../axis/features.js";
import { resolveOrient } from "../axis/steps/prepare.js";
import { AxisError, missingFeature } from "../base/errors.js";
import { isObject } from "../base/objects.js";
import { isHorizontal, SIDES } from "../base/sides.js";
import { budgetOf, type Budget } from "./budget.js";
import { checkFrame } from "./checks.js";
import { impliedSide, modelOf } from "./model.js";
import { bySide, type Carried, type FrameInput, type FrameLayout, type Margin } from "./options.js";
import { runPass } from "./pass.js";
import type { FrameSetup } from "./roomForAxis.js";
import { heightOfRows } from "./rows.js";
import { isPan } from "./scales.js";
import { withOneGrid } from "./unlabelledAxes.js";

// The solver of a frame: it looks for margins that its axes fit in.

declare const process: { env: { NODE_ENV?: string } };

/** A margin that is held over from the last render may be this much wider than it needs to be. */
const HOLD_SLACK = 24;
const MAX_PASSES = 7;
/**
 * Margins may shrink only in the first few passes: in the first by any amount, and in the others
 * only by more than a few pixels.
 */
const SHRINKING = { passes: 3, pixels: 3 };

function mayShrink(pass: number, spare: number): boolean {
  return pass <= SHRINKING.passes && spare > (pass === 1 ? 0 : SHRINKING.pixels);
}

function checkInput({ scales, axes }: FrameInput, environment: Environment | undefined): void {
  if (!isObject(scales)) throw new AxisError("scales", scales, "Pass an object of scales by name.");
  if (process.env.NODE_ENV !== "production") checkFrame(scales, axes);
  if (environment?.features?.nice) return;
  for (const { nice, alignTo } of axes) {
    if (nice) missingFeature("nice", "nice", nice, "createFrame");
    if (alignTo != null) missingFeature("nice", "alignTo", alignTo, "createFrame");
  }
}

/** If the scales have only been panned, the room that labels had at the ends of their axes. */
const panRoomOf = (
  input: FrameInput,
  before: FrameLayout,
  { padding }: Budget,
): Margin | undefined =>
  isPan(before.scales, input.scales)
    ? bySide((side) => Math.max(0, before.margin[side] - padding[side]))
    : undefined;

function setUp(
  input: FrameInput,
  environment: Environment | undefined,
  carried: Carried,
): FrameSetup {
  const model = modelOf(
    Object.keys(input.scales),
    input.axes,
    ({ orient }) => resolveOrient({ orient, signals: input.signals }, environment),
    impliedSide,
  );
  // Vertical axes go first, so that slanted labels below can reach into the margins that they take.
  const axes = withOneGrid(model).sort(
    (a, b) => Number(isHorizontal(a.orient)) - Number(isHorizontal(b.orient)),
  );
  const setup = { ...carried, input, environment, model, axes, copies: new Map() };
  const ordered = environment?.features?.nice?.order(setup) ?? axes;
  return { ...setup, axes: ordered, plotHeight: heightOfRows(setup) };
}

/**
 * The axes depend on the plot's size, which depends on the margins, which depend on the axes. So
 * this repeats until they agree. After the third pass margins only grow, so it cannot oscillate.
 *
 * The margins of the layout `before` are kept while they are large enough and not far too large,
 * so that a live chart does not twitch. Those that a zoom holds are kept however large they are.
 */
function solve(given: FrameSetup, before: FrameLayout | undefined): FrameLayout {
  const { input } = given;
  const budget = budgetOf(input);
  const held = input.held ?? before?.margin;
  const setup = { ...given, panRoom: before && panRoomOf(input, before, budget) };
  const sides = setup.axes.flatMap(({ entry, orient }) => (entry.outside ? [] : orient));

  let margin = held ?? budget.guess(sides);
  for (let pass = 1; ; pass++) {
    const last = pass === MAX_PASSES;
    const attempt = runPass(setup, margin, budget.limits(margin, last));
    const needed = budget.margins(attempt.need, margin);
    const spare = SIDES.map((side) => attempt.margin[side] - needed[side]);
    if (held && !input.held && Math.max(...spare) > HOLD_SLACK) return solve(given, undefined);
    const shrinks = !held && mayShrink(pass, Math.max(...spare));
    if (last || (!shrinks && Math.min(...spare) >= 0)) return attempt;
    margin = shrinks ? needed : budget.margins(attempt.need, margin, margin);
  }
}

/** Lays out a frame's axes within margins that fit them, and then the captions in its plot. */
export function layoutFrame(
  input: FrameInput,
  environment?: Environment,
  carried: Carried = {},
): FrameLayout {
  checkInput(input, environment);
  const markers = environment?.features?.markers;
  const setup = setUp(markers?.extend(input, environment?.features) ?? input, environment, carried);
  const frame = solve(setup, carried.previous);
  return markers?.withCaptions(frame) ?? frame;
}
