import type { Frame } from "../../hooks/frameContext.js";
import { goesAlong, isFinger, isMouse, watchPresses } from "../presses.js";
import type { PlotPoint, Track } from "../track.js";
import { isInPlot, type Surface } from "../useSurface.js";

/** What the listeners of a pointer need of its last render. */
export interface PointerState {
  frame: Frame;
  track: Track;
  /** Tells where the mouse or the finger is, or that it has gone. */
  pointAt(point: PlotPoint | undefined): void;
}

/** Follows a mouse or a pen while it is over the plot. A finger's place stays until the next press, so that it can be read. */
export function watchPointer(surface: Surface, latest: () => PointerState): void {
  const { svg, locate, listeners } = surface;
  const leave = (): void => latest().pointAt(undefined);

  listeners.on(svg, "pointermove", (event: PointerEvent) => {
    if (isFinger(event)) return;
    const point = locate(event);
    latest().pointAt(isInPlot(latest().frame.plot, point) ? point : undefined);
  });
  listeners.on(svg, "pointerleave", (event: PointerEvent) => isFinger(event) || leave());
  listeners.on(
    svg.ownerDocument,
    "pointerdown",
    (event: PointerEvent) => !event.composedPath().includes(svg) && leave(),
    true,
  );

  watchPresses(surface, (point, event) => {
    const { frame, track, pointAt } = latest();
    if (isMouse(event)) return undefined;
    if (!isInPlot(frame.plot, point)) return void leave();
    pointAt(point);
    return {
      claims: (dx, dy) => goesAlong(track, dx, dy),
      follow:
        () =>
        ({ to }) =>
          latest().pointAt(to[0]),
      end: (cancelled) => cancelled && leave(),
    };
  });
}
