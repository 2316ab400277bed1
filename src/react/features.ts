import type { interaction } from "../features/interaction/feature.js";
import type { markers } from "../features/markers/feature.js";
import type { richText } from "../features/richText/feature.js";
import type { transitions } from "../features/transitions/feature.js";
import type { FrameSteps } from "../frame/features.js";

/** Every optional step, of layout and of painting. A step that is a hook is chosen once, as a component mounts. */
export interface AllFeatures extends FrameSteps {
  interaction?: typeof interaction;
  markers?: typeof markers;
  richText?: typeof richText;
  transitions?: typeof transitions;
}

/** The features of a parent and of a part inside it: the parent's own record, if that has them all. */
export function joinFeatures(outer: AllFeatures | undefined, own: AllFeatures): AllFeatures {
  for (const name in own) if (!outer || !(name in outer)) return { ...own, ...outer };
  return outer ?? own;
}
