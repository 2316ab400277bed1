import type { Environment, Features } from "../axis/features.js";
import type { markers } from "../features/markers/frameSteps.js";
import type { nice } from "../features/nice/feature.js";

/** The optional steps of a frame's layout, with those of its axes. */
export interface FrameSteps extends Features {
  markers?: typeof markers;
  nice?: typeof nice;
}

export const frameStepsOf = (environment: Environment | undefined): FrameSteps =>
  (environment?.features ?? {}) as FrameSteps;
