import { createLayoutAxis } from "../axis/layoutAxis.js";
import { layoutPreset } from "./layoutPreset.js";

// `axiskit/lite`: the exports of full.ts, without the parser of Vega's expression strings.

export {
  Axis,
  AxisFrame,
  AxisTitle,
  Grid,
  PolarFrame,
  useAxisFrame,
  useAxisLayout,
} from "./liteClient.js";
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
export const layoutAxis = /* @__PURE__ */ createLayoutAxis(/* @__PURE__ */ layoutPreset());
