import { markers as steps } from "./frameSteps.js";
import { MarkerTargets } from "./MarkerTargets.js";
import { bandsElement, markersElement } from "./paint.js";

/** The steps that lay markers out, and those that paint them. */
export const markers = {
  ...steps,
  paint: markersElement,
  paintBands: bandsElement,
  Targets: MarkerTargets,
};
