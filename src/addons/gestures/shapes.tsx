import type { ReactElement, RefObject } from "react";
import type { Plot } from "../../react/frame/props.js";
import { round } from "../../react/paint/marks.js";
import { breadthOf, rectOn, type Track } from "./track.js";

/** For a shape that only takes presses or is measured, in a group that has colours. */
export const UNPAINTED = { fill: "none", stroke: "none" };

interface AreaProps {
  plot: Plot;
  areaRef: RefObject<SVGRectElement | null>;
}

/**
 * An unseen rectangle over the plot. A press focuses it, so that keys then reach the gesture.
 * Chrome draws a focus ring even after a click, and without a style only a transparent group can
 * hide that.
 */
export function Area({ plot: { width, height }, areaRef }: AreaProps): ReactElement {
  return (
    <g opacity={0}>
      <rect ref={areaRef} width={width} height={height} {...UNPAINTED} />
    </g>
  );
}

/** The look of a `Shade`. It goes on the group around it, where a class can win over it. */
export const SHADE_COLORS = {
  fill: "currentColor",
  fillOpacity: 0.1,
  stroke: "currentColor",
  strokeOpacity: 0.4,
};

interface ShadeProps {
  track: Track;
  /** Its pixels along the track, and across it if it does not cross the whole plot. */
  edges: readonly number[];
  across?: readonly number[];
  cursor?: string;
}

/** The tint over a brush's window or a zoom's selection. */
export function Shade({ track, edges, across, cursor }: ShadeProps): ReactElement {
  return (
    <rect
      {...rectOn(track, edges.map(round), across?.map(round) ?? [0, breadthOf(track)])}
      cursor={cursor}
    />
  );
}
