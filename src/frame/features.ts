import type { Features } from "../layout/features.js";
import type { Environment } from "../layout/internalProps.js";
import type { markers } from "./markersFeature.js";
import type { nice } from "./niceFeature.js";

/** The optional steps of a frame's layout, with those of its axes. */
export interface FrameSteps extends Features {
  markers?: typeof markers;
  nice?: typeof nice;
}

export const frameStepsOf = (environment: Environment | undefined): FrameSteps =>
  (environment?.features ?? {}) as FrameSteps;
