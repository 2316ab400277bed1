import { createLayoutAxis } from "../axis/layoutAxis.js";
import { expressions } from "../features/expressions/feature.js";
import { layoutPreset } from "./layoutPreset.js";

// `axiskit`: the whole library, with every feature.

export {
  Axis,
  AxisFrame,
  AxisTitle,
  Grid,
  PolarFrame,
  useAxisFrame,
  useAxisLayout,
} from "./fullClient.js";
export { PolarAxis } from "../addons/polar/PolarAxis.js";
export type {
  PolarAxisProps,
  PolarFrameAxis,
  PolarFrameProps,
  PolarPlot,
} from "../addons/polar/props.js";
export * from "./common.js";

/**
 * Lays out an axis as plain data. It is pure, and needs neither React nor a DOM:
 * text widths come from `measureText`, or else from a table.
 */
export const layoutAxis = /* @__PURE__ */ createLayoutAxis(
  /* @__PURE__ */ layoutPreset({ expressions }),
);
