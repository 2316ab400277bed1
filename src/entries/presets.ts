import { interaction } from "../features/interaction/feature.js";
import { markers } from "../features/markers/feature.js";
import { nice } from "../features/nice/feature.js";
import { richText } from "../features/richText/feature.js";
import { transitions } from "../features/transitions/feature.js";
import type { AllFeatures } from "../react/features.js";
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
