"use client";
import { createAxis } from "./components/Axis.js";
import { createAxisFrame } from "./components/AxisFrame.js";
import { createAxisTitle } from "./components/AxisTitle.js";
import { createGrid } from "./components/Grid.js";
import { createPolarFrame } from "./components/polar/PolarFrame.js";
import { createUseAxisFrame } from "./hooks/useAxisFrame.js";
import { createUseAxisLayout } from "./hooks/useAxisLayout.js";

// The components and hooks of `axiskit/lite`: those of fullClient.ts, given no evaluator.

/** An axis for a d3 scale, with Vega's props and defaults. */
export const Axis = /* @__PURE__ */ createAxis();

/** An `<svg>` that measures its axes, sets the margins and the scales' ranges, and hands the plot to the marks. */
export const AxisFrame = /* @__PURE__ */ createAxisFrame();

/** The title that an `Axis` with the same props would draw, in the same place. */
export const AxisTitle = /* @__PURE__ */ createAxisTitle();

/** The grid lines that an `Axis` with the same props would draw. Screen readers are not told of them. */
export const Grid = /* @__PURE__ */ createGrid();

/** An `<svg>` with angle and radius axes, at the largest radius that their labels allow. */
export const PolarFrame = /* @__PURE__ */ createPolarFrame();

/** The margins, ranges and axes of `AxisFrame`, for an `<svg>` of your own. */
export const useAxisFrame = /* @__PURE__ */ createUseAxisFrame();

/** An axis's layout, with the provider's theme and the browser's text widths. It is redone only when the props' content changes. */
export const useAxisLayout = /* @__PURE__ */ createUseAxisLayout();
