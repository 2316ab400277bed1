import type { AxisText } from "../../axis/marks/mark.js";
import type { Draft, Typesetter } from "../../axis/marks/typesetter.js";
import type { Fit } from "../../axis/room.js";
import type { Placement } from "../../axis/steps/side.js";

// What `groups` shares with `fit`, which sets a tier's names if the app has it. It is a file of its
// own so that `fit` does not bring all of `groups` into a bundle.

/** The gap between one tier of groups and the next. */
export const TIER_GAP = 6;

/** One tier of groups, whose names are still to be set. */
export interface Tier extends Placement {
  typesetter: Typesetter;
  /** How far outward the names start, and how far they may reach. */
  from: number;
  reach: number;
  /** Each name, centred on its run, and the pixels along the axis that the run has. */
  names: { text: string; span: number; draft(): Draft }[];
}

declare module "../../axis/features.js" {
  interface FitSlot {
    /** Sets as many of a tier's names as there is room for. */
    setTier(tier: Tier, fit: Fit | undefined): AxisText[];
  }
}
