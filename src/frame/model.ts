import type { Environment } from "../axis/features.js";
import { resolveOrient } from "../axis/steps/prepare.js";
import type { AnyScale } from "../base/scales/types.js";
import { isHorizontal, type Orient } from "../base/sides.js";
import type { AxisEntry, FrameInput, FrameLayout, Margin } from "./options.js";

/** One of the frame's axes, on its side. */
export interface SidedAxis {
  entry: AxisEntry;
  orient: Orient;
  /** Its place among the entries. */
  index: number;
}

/** What stays the same from one pass to the next. */
export interface FrameSetup {
  input: FrameInput;
  environment: Environment | undefined;
  /** In the order in which they are laid out. */
  axes: SidedAxis[];
  /** The first axis of each scale that has one. */
  firstAxes: Map<string, SidedAxis>;
  /** The layout that is on the page, if only the data have changed since. */
  previous: FrameLayout | undefined;
  /** In a pan, the room that end labels had. A longer one moves inward, and the margin stays. */
  panRoom: Margin | undefined;
  /** Copying a long band scale is slow, so each pass sets the range of the same copy. */
  copies: Map<string, AnyScale>;
}

/** The axis that says what a scale is aligned to, if one does. */
export const alignerOf = (axes: SidedAxis[], name: string): SidedAxis | undefined =>
  axes.find(({ entry }) => entry.scale === name && entry.alignTo != null);

export function setUpFrame(
  input: FrameInput,
  environment: Environment | undefined,
  previous: FrameLayout | undefined,
  panRoom: Margin | undefined,
): FrameSetup {
  const { signals } = input;
  const given = input.axes.map((entry, index) => ({
    entry,
    index,
    orient: resolveOrient({ orient: entry.orient, signals }, environment),
  }));
  // A variant, such as the names at the ends of lines, has no ticks to align to.
  const rank = ({ entry }: (typeof given)[number]): number => Number("variant" in entry);
  const firstAxes = new Map(
    [...given]
      .sort((a, b) => rank(a) - rank(b))
      .reverse()
      .map((axis) => [axis.entry.scale, axis]),
  );
  // Vertical axes go first, so that slanted labels below can use the margin that those take anyway.
  const axes = [false, true].flatMap((horizontal) =>
    given.filter(({ orient }) => isHorizontal(orient) === horizontal),
  );
  return {
    input,
    environment,
    axes,
    firstAxes,
    previous,
    panRoom,
    copies: new Map(),
  };
}
