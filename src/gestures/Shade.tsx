import type { ReactElement } from "react";
import { round } from "../components/marks.js";
import { breadthOf, rectOn, type Track } from "./track.js";

const OPACITY = { fill: 0.1, outline: 0.4 };

interface ShadeProps {
  track: Track;
  /** Its pixels along the track, and across it if it does not cross the whole plot. */
  edges: readonly number[];
  across?: readonly number[];
  cursor?: string;
}

/** The tint over a window. */
export function Shade({ track, edges, across, cursor }: ShadeProps): ReactElement {
  return (
    <rect
      {...rectOn(track, edges.map(round), across?.map(round) ?? [0, breadthOf(track)])}
      fill="currentColor"
      fillOpacity={OPACITY.fill}
      stroke="currentColor"
      strokeOpacity={OPACITY.outline}
      cursor={cursor}
    />
  );
}
