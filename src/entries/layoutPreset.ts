import type { Features } from "../axis/features.js";
import { convert } from "../features/convert/feature.js";
import { fit } from "../features/fit/feature.js";
import { groups } from "../features/groups/feature.js";
import { locales } from "../features/locales/feature.js";
import { markers } from "../features/markers/axisSteps.js";

// The presets are functions, so that a bundler drops those that an app does not use.

/** The steps of layout that `axiskit/lite` has, with `more`. They need no React, so a server component can run them. */
export const layoutPreset = (more?: Features): Features => ({
  convert,
  fit,
  groups,
  locales,
  markers,
  ...more,
});
