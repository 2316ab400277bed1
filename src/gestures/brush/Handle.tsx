import type { ReactElement } from "react";
import { round } from "../../components/marks.js";
import { readout } from "../readout.js";
import { sliderAttributes } from "../slider.js";
import { breadthOf, hasExtent, rectOn, resizeCursor, withinRange, type Track } from "../track.js";
import { edgesOf, fullWindow, type Edges } from "../window.js";
import { handleZones, REACH } from "./grip.js";

/** What is seen of a handle. */
const KNOB = { width: 6, length: 22, opacity: 0.75 };

interface HandleProps {
  track: Track;
  /** Without a window, a handle has only its outline at an end of the axis, for the focus. */
  ends: readonly unknown[] | undefined;
  edge: 0 | 1;
  label: string;
}

const around = (middle: number, size: number): number[] =>
  [middle - size / 2, middle + size / 2].map(round);

/** One edge of a brush's window, as a slider that goes as far as the other. */
export function Handle({ track, ends, edge, label }: HandleProps): ReactElement {
  const { scale, writing } = track;
  const [from, to] = hasExtent(track) ? edgesOf(scale, ends ?? fullWindow(scale)) : [0, 0];
  const edges: Edges = [withinRange(track, from), withinRange(track, to)];
  const [inner, outer] = handleZones(edges, REACH.mouse)[edge];
  const breadth = breadthOf(track);
  const zone = around((inner + outer) / 2, Math.abs(outer - inner));
  const knobAcross = around(breadth / 2, Math.min(KNOB.length, breadth));
  const bound = edge ? { least: ends?.[0] } : { most: ends?.[1] };
  const at = ends && { value: ends[edge], text: readout(writing, ends[edge]), ...bound };
  return (
    <g {...sliderAttributes(track, at)} aria-label={label} cursor={resizeCursor(track)}>
      <rect
        {...rectOn(track, zone, [0, breadth])}
        fill="none"
        pointerEvents={ends ? "all" : "none"}
      />
      {ends && (
        <rect
          {...rectOn(track, around((inner + outer) / 2, KNOB.width), knobAcross)}
          rx={KNOB.width / 2}
          fill="currentColor"
          fillOpacity={KNOB.opacity}
        />
      )}
    </g>
  );
}
