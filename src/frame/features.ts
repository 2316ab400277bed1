import type { TickValues } from "../base/scales/extension.js";
import type { FrameInput, FrameLayout } from "./options.js";
import type { FrameSetup, Pass, SidedAxis } from "./roomForAxis.js";

// The slots that a frame's solver calls. They join the record of features in axis/features.ts.

declare module "../axis/features.js" {
  interface Features {
    nice?: NiceSlot;
  }

  interface MarkersSlot {
    /** Before solving, widens the domains to show the markers that have `extend`. */
    extend(input: FrameInput, features?: Features): FrameInput;
    /** After solving, places the captions of all the axes, clear of each other. */
    withCaptions(frame: FrameLayout): FrameLayout;
  }
}

/** Gives the ticks that an axis's domain was widened to. `placed` are the axes laid out so far. */
export type TicksOf = (axis: SidedAxis, placed: FrameLayout["axes"]) => TickValues | undefined;

export interface NiceSlot {
  /** Sorts the axes so that one with `alignTo` comes after the axis that it is aligned to. */
  order(setup: FrameSetup): SidedAxis[];
  /** Widens the domains of one pass's scales to round ticks. */
  widen(pass: Pass): TicksOf;
}
