import { locales } from "../format/locale.js";
import { convert } from "../layout/convertFeature.js";
import type { Features } from "../layout/features.js";
import { fit } from "../layout/fit/feature.js";
import { groups } from "../layout/groupsFeature.js";
import { markers } from "../layout/markers/feature.js";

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
