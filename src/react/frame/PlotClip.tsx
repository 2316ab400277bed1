"use client";
import { forwardRef, useId, type ReactElement, type SVGAttributes } from "react";
import { usePlot } from "./context.js";

/**
 * Clips its children to the plot of the enclosing `AxisFrame`. Its props go to a `<g>` within the
 * clip.
 */
export const PlotClip = /* @__PURE__ */ forwardRef<SVGGElement, SVGAttributes<SVGGElement>>(
  function PlotClip(props, ref): ReactElement {
    const { width, height } = usePlot();
    // Two React roots on one page may give the same id. With the size in it, the clips are then
    // alike.
    const id = `plot-${useId()}-${width}-${height}`.replace(/[^\w-]/g, "_");
    return (
      <>
        <clipPath id={id}>
          <rect width={width} height={height} />
        </clipPath>
        <g clipPath={`url(#${id})`}>
          <g {...props} ref={ref} />
        </g>
      </>
    );
  },
);
