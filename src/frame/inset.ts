import { AxisError } from "../base/errors.js";
import { largest, toFinite } from "../base/numbers.js";
import { isRecord } from "../base/objects.js";
import { isHorizontal } from "../base/sides.js";
import type { FrameModel } from "./model.js";
import type { AxisEntry, FrameInput, Inset } from "./options.js";
import type { Pass, SidedAxis } from "./roomForAxis.js";

// `inset` keeps pixels between the plot's edges and the ends of a scale's range, so that a dot or a
// bar at an end of the domain lies whole within the plot.

/** The two insets of a scale shrink if together they would take more than this share of the plot. */
const MOST_SHARE = 0.75;

/** Scales that `alignTo` ties together all lead to the same one, whose name this gives. */
function alignedWith(model: FrameModel<AxisEntry>, name: string): string {
  const target = model.scales.get(name)?.aligner?.entry.alignTo;
  return target == null ? name : alignedWith(model, target);
}

/**
 * The insets that count for a scale in one direction: those of its axes, and those of its group.
 * Aligned scales have each other's too, or their ticks would not share pixels.
 */
export function insetsOf(
  { model, input }: { model: FrameModel<AxisEntry>; input: FrameInput },
  name: string,
  horizontal: boolean,
): Inset[] {
  return [...model.axes, ...(input.sharedInsets ?? [])].flatMap(({ entry, orient }) =>
    entry.inset != null &&
    isHorizontal(orient) === horizontal &&
    alignedWith(model, entry.scale) === alignedWith(model, name)
      ? [entry.inset]
      : [],
  );
}

/** The pixels that one inset asks for at the start and at the end of a plot of this `length`. */
function askedBy(inset: Inset, length: number): number[] {
  function read(amount: unknown): number {
    const isNumber = typeof amount === "number" || (typeof amount === "string" && !isNaN(+amount));
    if (!isNumber || (+amount < 0 && isFinite(+amount)))
      throw new AxisError("inset", inset, "Pass pixels, [start, end] or { bars }, none below 0.");
    // With no data, the largest radius may be NaN or -Infinity.
    return toFinite(amount);
  }
  if (Array.isArray(inset) && inset.length === 2) return inset.map(read);
  const bars = isRecord(inset) ? read(inset.bars) : undefined;
  const pixels = bars === undefined ? read(inset) : bars && length / bars / 2;
  return [pixels, pixels];
}

/** The pixels at the start and at the end of a range: the most that any of the insets asks for. */
export function insetPixels(insets: Inset[], length: number): number[] {
  const asked = insets.map((inset) => askedBy(inset, length));
  return [0, 1].map((i) => largest(asked, (pixels) => pixels[i]));
}

/** The pixels at the start and at the end of an axis's range. They leave it some of the plot. */
export function insetAlong(pass: Pass, { entry, orient }: SidedAxis): number[] {
  const horizontal = isHorizontal(orient);
  const length = horizontal ? pass.width : pass.height;
  const [start, end] = insetPixels(insetsOf(pass.setup, entry.scale, horizontal), length);
  const share = Math.min(1, (MOST_SHARE * length) / (start + end)) || 0;
  return [start * share, end * share];
}
