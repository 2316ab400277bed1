import type { Features, MarkersSlot } from "../axis/features.js";
import { convert } from "../features/convert/feature.js";
import { fit } from "../features/fit/feature.js";
import { groups } from "../features/groups/feature.js";
import { locales } from "../features/locales/feature.js";
import { markers } from "../features/markers/layoutMarkers.js";

/**
 * The features of `layoutAxis`. A Server Component can call that, so this preset is kept apart from
 * those in presets.ts, which import client code.
 */
export const layoutPreset = (more?: Features): Features => ({
  convert,
  fit,
  groups,
  locales,
  // A lone layout never calls the steps that a frame and the painter add to this slot.
  markers: markers as Partial<MarkersSlot> as MarkersSlot,
  ...more,
});
