import type { Frame } from "../../hooks/frameContext.js";
import { alongChannel } from "../../layout/parts/side.js";
import { growthOf } from "../arrowKeys.js";
import { goesAlong, isFinger, type Claim, type Swipe } from "../press/handler.js";
import { watchPresses } from "../press/watchPresses.js";
import { along, hasExtent, sameValues, withinRange, type Track } from "../track.js";
import { isInPlot, type Surface } from "../useSurface.js";
import { pixelOf } from "../valueAt.js";
import {
  atLeast,
  drawWindow,
  edgesOf,
  fullWindow,
  isEmptyWindow,
  moveWindow,
  resizeWindow,
} from "../window.js";
import { gripAt, REACH, type Grip } from "./grip.js";

/** What a brush's listeners need of its last render. */
export interface BrushState {
  frame: Frame;
  track: Track;
  minSpan: number;
  /** The least and the greatest value in the window, if there is one. */
  ends: readonly unknown[] | undefined;
  setEnds(ends: readonly unknown[] | null): void;
  /** Ends a gesture, and reports what it has set. */
  commit(): void;
  /** Ends a gesture, and puts back the value from before it. */
  revert(): void;
}

/** A window over everything cannot move, and leaves no room outside it. So it counts as none. */
export const isMovable = ({ scale }: Track, ends: readonly unknown[]): boolean =>
  !sameValues(ends, fullWindow(scale));

function windowAfter(
  { track: { scale }, ends, minSpan }: BrushState,
  grip: Grip,
  from: number,
  to: number,
): readonly unknown[] {
  const edgeAhead = (pixels: number): 0 | 1 => (growthOf(scale) * pixels < 0 ? 0 : 1);
  if (!ends || grip === "outside")
    return atLeast(scale, drawWindow(scale, from, to), minSpan, edgeAhead(to - from));
  if (grip === "window") return moveWindow(scale, ends, to - from);
  const pastOther = pixelOf(scale, ends[grip]) + to - from - pixelOf(scale, ends[1 - grip]);
  const edge = pastOther ? edgeAhead(pastOther) : grip;
  return atLeast(scale, resizeWindow(scale, ends, grip, to - from), minSpan, edge);
}

/** A finger on the window has come for it, even if it rests first. */
function claimOf(track: Track, grip: Grip, swipe: Swipe): Claim {
  if (!goesAlong(track, swipe)) return "ignores";
  return grip === "outside" ? "wants" : "takes";
}

export function watchBrush(surface: Surface, latest: () => BrushState): void {
  watchPresses(surface, (point, event) => {
    const start = latest();
    const { frame, track, ends } = start;
    const from = along(track, point);
    const reach = REACH[isFinger(event) ? "touch" : "mouse"];
    const hit = gripAt(ends && edgesOf(track.scale, ends), from, reach);
    const isWhole = !!ends && !isMovable(track, ends);
    const grip = hit === "window" && isWhole ? "outside" : hit;
    // A window at an end of the axis reaches past the plot.
    const place =
      grip === "outside"
        ? point
        : { ...point, [alongChannel(track.side)]: withinRange(track, from) };
    if (!hasExtent(track) || !isInPlot(frame.plot, place)) return undefined;
    return {
      focuses: true,
      claim: (swipe) => claimOf(track, grip, swipe),
      follow: () => (drag) => {
        const next = windowAfter(start, grip, from, along(track, drag.to[0]));
        if (!isEmptyWindow(track.scale, next)) latest().setEnds(next);
      },
      tap: () => (grip === "outside" || isWhole) && latest().setEnds(null),
      end: (cancelled) => (cancelled ? latest().revert() : latest().commit()),
    };
  });
}
