// `axiskit/core`: Vega's axis, and each feature as an import of its own.

import { interaction as interactionSteps } from "../components/interaction/feature.js";
import { markers as markerSteps } from "../components/markersFeature.js";
import { richText as richTextSteps } from "../components/richTextFeature.js";
import { transitions as transitionSteps } from "../components/transitionsFeature.js";
import { expressions as expressionSteps } from "../expression/feature.js";
import { locales as localeSteps } from "../format/locale.js";
import { nice as niceSteps } from "../frame/niceFeature.js";
import { convert as convertSteps } from "../layout/convertFeature.js";
import { fit as fitSteps } from "../layout/fit/feature.js";
import { groups as groupSteps } from "../layout/groupsFeature.js";
import type { Feature } from "./create.js";

export * from "./common.js";
export { createAxes, createFrame, type AxisFeatures, type FrameFeatures } from "./create.js";

// Each is typed by its name alone, so that its steps are no promise.

/** The `fit` prop, and a frame's fitted labels. */
export const fit: Feature<"fit"> = fitSteps;
/** In a frame, the props `nice`, `steady` and `alignTo`. */
export const nice: Feature<"nice"> = niceSteps;
/** The `markers` prop. */
export const markers: Feature<"markers"> = markerSteps;
/** The `groups` prop. */
export const groups: Feature<"groups"> = groupSteps;
/** Hover encodings, `onItemClick`, `onItemHover` and the keyboard. */
export const interaction: Feature<"interaction"> = interactionSteps;
/** The `locale` prop. */
export const locales: Feature<"locales"> = localeSteps;
/** The `transition` prop. */
export const transitions: Feature<"transitions"> = transitionSteps;
/** The `convert` prop. */
export const convert: Feature<"convert"> = convertSteps;
/** `<sup>`, `<sub>`, `<i>`, `<b>` and `<tspan>` inside `AxisTitle`. Pass it to `createAxes`. */
export const richText: Feature<"richText"> = richTextSteps;
/** Vega's expression strings. */
export const expressions: Feature<"expressions"> = expressionSteps;
