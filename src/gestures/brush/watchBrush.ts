import type { Frame } from "../../hooks/frameContext.js";
import { alongChannel } from "../../layout/parts/side.js";
import { goesAlong, isFinger, watchPresses } from "../presses.js";
import { along, hasExtent, sameValues, withinRange, type Track } from "../track.js";
import { isInPlot, type Surface } from "../useSurface.js";
import {
  drawWindow,
  edgesOf,
  fullWindow,
  gripAt,
  isEmptyWindow,
  moveWindow,
  resizeWindow,
  type Grip,
} from "./brushWindow.js";

/** What a brush's listeners need of its last render. */
export interface BrushState {
  frame: Frame;
  track: Track;
  /** The least and the greatest value in the window, if there is one. */
  ends: readonly unknown[] | undefined;
  setEnds(ends: readonly unknown[] | null): void;
}

/** How many pixels from an edge a press takes hold of it. */
export const HANDLE_REACH = { mouse: 6, touch: 16 };

/** A window over everything cannot move, and leaves no room to draw in. A drag in it draws a new one. */
export const isMovable = ({ scale }: Track, ends: readonly unknown[]): boolean =>
  !sameValues(ends, fullWindow(scale));

function windowAfter(
  { track, ends }: BrushState,
  grip: Grip,
  from: number,
  to: number,
): readonly unknown[] {
  const { scale } = track;
  if (!ends || grip === "outside") return drawWindow(scale, from, to);
  if (grip !== "window") return resizeWindow(scale, ends, grip, to - from);
  return isMovable(track, ends) ? moveWindow(scale, ends, to - from) : drawWindow(scale, from, to);
}

export function watchBrush(surface: Surface, latest: () => BrushState): void {
  watchPresses(surface, (point, event) => {
    const start = latest();
    const { frame, track, ends } = start;
    const from = along(track, point);
    const grip = gripAt(
      ends && edgesOf(track.scale, ends),
      from,
      HANDLE_REACH[isFinger(event) ? "touch" : "mouse"],
    );
    // A handle at an end of the axis reaches past the plot.
    const place =
      typeof grip === "number"
        ? { ...point, [alongChannel(track.side)]: withinRange(track, from) }
        : point;
    if (!hasExtent(track) || !isInPlot(frame.plot, place)) return undefined;
    return {
      claims: (dx, dy) => goesAlong(track, dx, dy),
      follow:
        () =>
        ({ to }) => {
          const next = windowAfter(start, grip, from, along(track, to[0]));
          if (!isEmptyWindow(track.scale, next)) latest().setEnds(next);
        },
      tap: () => grip === "outside" && latest().setEnds(null),
    };
  });
}
