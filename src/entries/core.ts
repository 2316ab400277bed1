// `axiskit/core`: makers of components that draw Vega's axis and no more, and each feature as an
// import of its own to pass to them.

import { locales as localeSteps } from "../features/locales/feature.js";
import { convert as convertSteps } from "../features/convert/feature.js";
import { expressions as expressionSteps } from "../features/expressions/feature.js";
import { fit as fitSteps } from "../features/fit/feature.js";
import { groups as groupSteps } from "../features/groups/feature.js";
import { interaction as interactionSteps } from "../features/interaction/feature.js";
import { markers as markerSteps } from "../features/markers/feature.js";
import { nice as niceSteps } from "../features/nice/feature.js";
import { richText as richTextSteps } from "../features/richText/feature.js";
import { transitions as transitionSteps } from "../features/transitions/feature.js";
import type { Feature } from "./create.js";

export * from "./common.js";
export { createAxes, createFrame, type AxisFeatures, type FrameFeatures } from "./create.js";

// Each feature's public type has only its name, so that its slot can change between releases.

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
