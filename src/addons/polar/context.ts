"use client";
import type { Parent } from "../../react/children/parent.js";
import { createHydratingContext } from "../../react/hydratingContext.js";
import type { PageEnvironment } from "../../react/measure/useEnvironment.js";
import type { ViewProps } from "../../react/props.js";
import type { PolarPlot } from "./props.js";
import type { PolarAxisLayout } from "./unrolled.js";

/** A polar frame, as an axis inside it knows it. */
export interface PolarParent extends Pick<Parent, "report" | "forget"> {
  environment: PageEnvironment;
  /** The layout of an axis, and whether the frame has made it and so paints what goes above the marks. */
  handDown(own: ViewProps, who: number | string): { axis: PolarAxisLayout; isHeard: boolean };
}

export const PolarParentContext = /* @__PURE__ */ createHydratingContext<PolarParent>();
export const PolarPlotContext = /* @__PURE__ */ createHydratingContext<PolarPlot>();
