"use client";
import { createContext } from "react";
import type { ViewProps } from "../../hooks/props.js";
import type { PageEnvironment } from "../../hooks/useEnvironment.js";
import type { PolarAxisLayout } from "../../polar/polarAxis.js";
import type { Parent } from "../children/parent.js";
import type { PolarPlot } from "./polarProps.js";

/** A polar frame, as an axis inside it knows it. */
export interface PolarParent extends Pick<Parent, "report" | "forget"> {
  environment: PageEnvironment;
  /** The layout of an axis, and whether the frame has made it and so paints what goes above the marks. */
  handDown(own: ViewProps, who: number | string): { axis: PolarAxisLayout; isHeard: boolean };
}

export const PolarParentContext = /* @__PURE__ */ createContext<PolarParent | undefined>(undefined);
export const PolarPlotContext = /* @__PURE__ */ createContext<PolarPlot | undefined>(undefined);
