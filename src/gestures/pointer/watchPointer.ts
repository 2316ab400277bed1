import type { Frame } from "../../hooks/frameContext.js";
import { acrossChannel } from "../../layout/parts/side.js";
import { goesAlong, isFinger, isMouse, type Claim, type Swipe } from "../press/handler.js";
import { isSelecting, watchPresses } from "../press/watchPresses.js";
import { along, breadthOf, spanAcross, withinRange, type PlotPoint, type Track } from "../track.js";
import { isInPlot, type Surface } from "../useSurface.js";

/** What the listeners of a pointer need of its last render. */
export interface PointerState {
  frame: Frame;
  track: Track;
  /** Tells where the mouse or the finger is, or that it has gone. */
  pointAt(point: PlotPoint | undefined): void;
}

/** Whether a point has a value on the track: in the plot, or on a ramp that lies beside it. */
function isPointable({ frame, track }: PointerState, point: PlotPoint): boolean {
  const [near, far] = spanAcross(track);
  if (far > 0 && near < breadthOf(track)) return isInPlot(frame.plot, point);
  const [pixel, across] = [along(track, point), point[acrossChannel(track.side)]];
  return pixel === withinRange(track, pixel) && across >= near && across <= far;
}

/** A finger that rests first has come to read. Otherwise, an upright swipe is left to scroll the page. */
function claimOf(track: Track, swipe: Swipe): Claim {
  if (swipe.hasRested) return "takes";
  return goesAlong(track, swipe) && !swipe.isUpright ? "wants" : "joins";
}

/** Follows a mouse or a pen while it is over the plot. A finger's place stays until the next press, so that it can be read. */
export function watchPointer(surface: Surface, latest: () => PointerState): void {
  const { svg, locate, listeners } = surface;
  const leave = (): void => latest().pointAt(undefined);
  const followTo = (point: PlotPoint): void =>
    isSelecting(surface) ? leave() : latest().pointAt(point);

  listeners.on(svg, "pointermove", (event: PointerEvent) => {
    if (isFinger(event)) return;
    const point = locate(event);
    if (isPointable(latest(), point)) followTo(point);
    else leave();
  });
  listeners.on(svg, "pointerleave", (event: PointerEvent) => isFinger(event) || leave());
  listeners.on(
    svg.ownerDocument,
    "pointerdown",
    (event: PointerEvent) => !event.composedPath().includes(svg) && leave(),
    true,
  );

  watchPresses(surface, (point, event) => {
    const { track, pointAt } = latest();
    if (isMouse(event)) return undefined;
    if (!isPointable(latest(), point)) return void leave();
    pointAt(point);
    return {
      claim: (swipe) => claimOf(track, swipe),
      follow: () => (drag) => followTo(drag.to[0]),
      end: (cancelled) => cancelled && leave(),
    };
  });
}
