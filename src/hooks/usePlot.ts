"use client";
import { useContext } from "react";
import { AxisError } from "../shared/errors.js";
import { PlotContext } from "./frameContext.js";
import type { FrameScales, Plot } from "./frameProps.js";

/** What the enclosing `AxisFrame` gives its child function. It is the same object until a scale or a size changes. */
export function usePlot<Scales extends FrameScales = FrameScales>(): Plot<Scales> {
  const plot = useContext(PlotContext);
  if (!plot)
    throw new AxisError(
      "usePlot()",
      plot,
      "Use it, and `PlotClip`, in a component inside an `AxisFrame`.",
    );
  return plot as Plot<Scales>;
}
