import type { AllFeatures } from "../components/features.js";
import { interaction } from "../components/interaction/feature.js";
import { markers } from "../components/markersFeature.js";
import { richText } from "../components/richTextFeature.js";
import { transitions } from "../components/transitionsFeature.js";
import { nice } from "../frame/niceFeature.js";
import { layoutPreset } from "./layoutPreset.js";

/** The features of an axis in `axiskit/lite`, with `more`. */
export const axisPreset = (more?: AllFeatures): AllFeatures => ({
  ...layoutPreset(),
  interaction,
  markers,
  transitions,
  ...more,
});

/** The same for `AxisTitle`, which alone has children to read as markup. */
export const titlePreset = (more?: AllFeatures): AllFeatures => axisPreset({ richText, ...more });

/** The same for a frame. */
export const framePreset = (more?: AllFeatures): AllFeatures => axisPreset({ nice, ...more });
