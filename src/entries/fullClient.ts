"use client";
import { createPolarFrame } from "../addons/polar/PolarFrame.js";
import { expressions } from "../features/expressions/feature.js";
import { createAxis } from "../react/Axis.js";
import { createAxisFrame } from "../react/AxisFrame.js";
import { createAxisTitle } from "../react/AxisTitle.js";
import { createUseAxisFrame } from "../react/frame/useAxisFrame.js";
import { createGrid } from "../react/Grid.js";
import { createUseAxisLayout } from "../react/useAxisLayout.js";
import { layoutPreset } from "./layoutPreset.js";
import { axisPreset, framePreset, titlePreset } from "./presets.js";

// The components and hooks of `axiskit`. A Server Component may import full.ts, but it may not call
// client code such as `createAxis`, so they are made here, behind "use client". Each call is marked
// as pure, so that a bundler drops the components that an app does not import.

/** An axis for a d3 scale, with Vega's props and defaults. */
export const Axis = /* @__PURE__ */ createAxis(/* @__PURE__ */ axisPreset({ expressions }));

/** An `<svg>` that measures its axes, sets the margins and the scales' ranges, and hands the plot to the marks. */
export const AxisFrame = /* @__PURE__ */ createAxisFrame(
  /* @__PURE__ */ framePreset({ expressions }),
);

/** The title that an `Axis` with the same props would draw, in the same place. */
export const AxisTitle = /* @__PURE__ */ createAxisTitle(
  /* @__PURE__ */ titlePreset({ expressions }),
);

/** The grid lines that an `Axis` with the same props would draw. Screen readers are not told of them. */
export const Grid = /* @__PURE__ */ createGrid(/* @__PURE__ */ axisPreset({ expressions }));

/** An `<svg>` with angle and radius axes, at the largest radius that their labels allow. */
export const PolarFrame = /* @__PURE__ */ createPolarFrame(
  /* @__PURE__ */ axisPreset({ expressions }),
);

/** The margins, ranges and axes of `AxisFrame`, for an `<svg>` of your own. */
export const useAxisFrame = /* @__PURE__ */ createUseAxisFrame(
  /* @__PURE__ */ framePreset({ expressions }),
);

/** An axis's layout, with the provider's theme and the browser's text widths. It is redone only when the props' content changes. */
export const useAxisLayout = /* @__PURE__ */ createUseAxisLayout(
  /* @__PURE__ */ layoutPreset({ expressions }),
);
