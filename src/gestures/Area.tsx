import type { ReactElement, RefObject, SVGAttributes } from "react";
import type { Plot } from "../hooks/frameProps.js";

interface AreaProps extends SVGAttributes<SVGRectElement> {
  plot: Plot;
  areaRef: RefObject<SVGRectElement | null>;
}

/**
 * A gesture's rectangle over the plot, which a press focuses so that keys reach the gesture. Chrome
 * rings an SVG element however it got the focus, and only a style or a transparent group hides that.
 */
export function Area({ plot: { width, height }, areaRef, ...rect }: AreaProps): ReactElement {
  return (
    <g opacity={0}>
      <rect ref={areaRef} width={width} height={height} fill="none" tabIndex={-1} {...rect} />
    </g>
  );
}
