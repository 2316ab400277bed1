"use client";
import type { AxisKey } from "../../react/children/parent.js";
import type { EnclosingFrame } from "../../react/children/reports.js";
import { createHydratingContext } from "../../react/hydratingContext.js";
import type { PageEnvironment } from "../../react/measure/useEnvironment.js";
import type { ViewProps } from "../../react/props.js";
import type { PolarPlot } from "./props.js";
import type { PolarAxisLayout } from "./unrolled.js";

/** A polar frame, as an axis inside it knows it. */
export interface PolarParent extends EnclosingFrame {
  environment: PageEnvironment;
  /** An axis's layout. If it is one of the frame's, the frame paints what goes above the marks. */
  handDown(own: ViewProps, key: AxisKey): { axis: PolarAxisLayout; isInFrame: boolean };
}

export const PolarParentContext = /* @__PURE__ */ createHydratingContext<PolarParent>();
export const PolarPlotContext = /* @__PURE__ */ createHydratingContext<PolarPlot>();
