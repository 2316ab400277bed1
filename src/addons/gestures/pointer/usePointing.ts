"use client";
import { useRef } from "react";
import { acrossChannel } from "../../../axis/steps/side.js";
import type { Frame } from "../../../react/frame/context.js";
import { useBrowserEffect } from "../../../react/useBrowserEffect.js";
import { goesAlong, isFinger, isMouse, type Claim, type Swipe } from "../press/handler.js";
import { isSelecting, watchPresses } from "../press/press.js";
import {
  along,
  breadthOf,
  hasExtent,
  identityOf,
  spanAcross,
  withinRange,
  type PlotPoint,
  type Track,
} from "../track.js";
import { isInPlot, type Surface } from "../useSurface.js";
import { valueUnder, type Snapping } from "./pointed.js";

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

/**
 * Turns the places of a mouse or a finger into values. It also does when the scale moves under one
 * that is still, as in a zoom. `release` lets go of it until it moves again.
 */
export function usePointing(
  track: Track,
  snapping: Snapping | undefined,
  change: (value: unknown) => void,
): Pick<PointerState, "pointAt"> & { release(): void } {
  const place = useRef<PlotPoint>(undefined);
  const hasFollowed = useRef(false);

  function pointAt(point: PlotPoint | undefined): void {
    // A value that came from the keys or from another chart is not this one's to clear.
    if (!point && !place.current) return;
    place.current = point;
    const isOnScale = point && hasExtent(track);
    change(isOnScale ? valueUnder(track, snapping, withinRange(track, along(track, point))) : null);
  }

  const { domain, length } = track.scale;
  const shown = [domain[0], domain.at(-1), length].map(identityOf).join();
  useBrowserEffect(() => {
    if (!place.current || hasFollowed.current) return;
    // Once a frame, because a domain may in turn depend on the value.
    hasFollowed.current = true;
    requestAnimationFrame(() => (hasFollowed.current = false));
    pointAt(place.current);
  }, [shown]);

  return { pointAt, release: () => (place.current = undefined) };
}
