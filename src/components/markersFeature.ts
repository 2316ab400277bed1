import { markers as steps } from "../frame/markersFeature.js";
import { bandsElement, markersElement } from "./Markers.js";
import { MarkerTargets } from "./MarkerTargets.js";

/** The steps that lay markers out, and those that paint them. */
export const markers = {
  ...steps,
  paint: markersElement,
  paintBands: bandsElement,
  Targets: MarkerTargets,
};
