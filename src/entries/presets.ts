import type { Features } from "../axis/features.js";
import { interaction } from "../features/interaction/feature.js";
import { markers } from "../features/markers/feature.js";
import { nice } from "../features/nice/feature.js";
import { richText } from "../features/richText/feature.js";
import { transitions } from "../features/transitions/feature.js";
import { layoutPreset } from "./layoutPreset.js";

// The features that the ready-made components have. `more` is how `axiskit` adds `expressions` to
// what `axiskit/lite` has. These are functions so that a bundler drops those that are not called.

/** The features of `Axis`, `Grid` and `PolarFrame`. */
export const axisPreset = (more?: Features): Features => ({
  ...layoutPreset(),
  interaction,
  markers,
  transitions,
  ...more,
});

/** The features of `AxisTitle`, which alone has children to read as markup. */
export const titlePreset = (more?: Features): Features => axisPreset({ richText, ...more });

/** The features of `AxisFrame`, which alone may change a domain. */
export const framePreset = (more?: Features): Features => axisPreset({ nice, ...more });
