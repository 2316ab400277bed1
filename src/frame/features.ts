import type { Environment, Features, MarkersSlot } from "../axis/features.js";
import type { TickValues } from "../base/scales/extension.js";
import type { FrameInput, FrameLayout } from "./options.js";
import type { FrameSetup, Pass, SidedAxis } from "./room.js";

// The slots that a frame's solver calls, besides those of its axes.

export interface FrameSteps extends Features {
  markers?: FrameMarkersSlot;
  nice?: NiceSlot;
}

export interface FrameMarkersSlot extends MarkersSlot {
  /** Before solving, widens the domains to show the markers that have `extend`. */
  extend(input: FrameInput): FrameInput;
  /** After solving, places the captions of all the axes, clear of each other. */
  withCaptions(frame: FrameLayout): FrameLayout;
}

/** Gives the ticks that an axis's domain was widened to. `placed` are the axes laid out so far. */
export type TicksOf = (axis: SidedAxis, placed: FrameLayout["axes"]) => TickValues | undefined;

export interface NiceSlot {
  /** Sorts the axes so that each comes after the one that it has `alignTo`. */
  order(setup: FrameSetup): SidedAxis[];
  /** Widens the domains of one pass's scales to round ticks. */
  widen(pass: Pass): TicksOf;
}

export const frameStepsOf = (environment: Environment | undefined): FrameSteps =>
  (environment?.features ?? {}) as FrameSteps;
