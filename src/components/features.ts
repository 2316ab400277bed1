import type { FrameSteps } from "../frame/features.js";
import type { interaction } from "./interaction/feature.js";
import type { markers } from "./markersFeature.js";
import type { transitions } from "./transitionsFeature.js";

/**
 * Every optional step, of layout and of painting. A component keeps one record for its whole life,
 * so a step may be a hook.
 */
export interface AllFeatures extends FrameSteps {
  interaction?: typeof interaction;
  markers?: typeof markers;
  transitions?: typeof transitions;
}
