"use client";
import { useMemo, useRef } from "react";
import { acrossChannel } from "../../../axis/steps/side.js";
import { readList } from "../../../base/ticks/readProps.js";
import type { Frame } from "../../../react/frame/context.js";
import { useBrowserEffect } from "../../../react/useBrowserEffect.js";
import {
  goesAlong,
  isFinger,
  isMouse,
  isSelecting,
  watchPresses,
  type Claim,
  type Swipe,
} from "../press.js";
import {
  along,
  breadthOf,
  hasExtent,
  spanAcross,
  withinRange,
  type PlotPoint,
  type Track,
} from "../track.js";
import { isInPlot, type Surface } from "../useSurface.js";
import { identityOf } from "../values.js";
import { categoryStops, sortedStops, valueUnder, visibleStops, type Snapping } from "./stops.js";

// Makes a pointer follow the mouse, a pen or a finger.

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

/** A finger that rests before it slides wants to read values. An upright swipe scrolls the page. */
function claimOf(track: Track, swipe: Swipe): Claim {
  if (swipe.hasRested) return "takes";
  return goesAlong(track, swipe) && !swipe.isUpright ? "wants" : "joins";
}

/**
 * Follows a mouse or a pen while it is over the plot. A finger hides what it points at, so its
 * value stays after it lifts, until the next press.
 */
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
  // What a mouse shows may hide something, and the reader must be able to put it away from the keys.
  listeners.on(
    svg.ownerDocument,
    "keydown",
    ({ key }: KeyboardEvent) => key === "Escape" && leave(),
  );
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
 * Turns the place of a mouse or a finger into a value, and does so again when the scale moves under
 * it, as in a zoom. `release` stops that until it next moves, so that keys can take over.
 */
export function usePointing(
  track: Track,
  snapping: Snapping | undefined,
  change: (value: unknown) => void,
): Pick<PointerState, "pointAt"> & { release(): void } {
  const place = useRef<PlotPoint>(undefined);
  const hasFollowed = useRef(false);

  function pointAt(point: PlotPoint | undefined): void {
    // The mouse clears only what it has set, and not a value from the keys or from another chart.
    if (!point && !place.current) return;
    place.current = point;
    const isOnScale = point && hasExtent(track);
    change(isOnScale ? valueUnder(track, snapping, withinRange(track, along(track, point))) : null);
  }

  const { domain, length } = track.scale;
  const shown = [domain[0], domain.at(-1), length].map(identityOf).join();
  useBrowserEffect(() => {
    if (!place.current || hasFollowed.current) return;
    // At most once an animation frame, or a domain that depends on the value would loop for ever.
    hasFollowed.current = true;
    requestAnimationFrame(() => (hasFollowed.current = false));
    pointAt(place.current);
  }, [shown]);

  return { pointAt, release: () => (place.current = undefined) };
}

/** The stops that `snap` lists. A discrete scale stops at its categories in any case. */
export function useSnapping(
  { scale, writing }: Track,
  snap: ArrayLike<unknown> | undefined,
): Snapping | undefined {
  if (snap != null) readList(snap, "snap");
  const sorted = useMemo(
    () => (snap && !scale.discrete ? sortedStops(writing, snap) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only these decide how values are read, so a zoom sorts nothing
    [snap, snap?.length, scale.type, writing.temporal, writing.calendar.zone],
  );
  return useMemo(() => {
    if (!scale.discrete) return sorted && { all: sorted, visible: visibleStops(scale, sorted) };
    const categories = categoryStops(writing, snap);
    return { all: categories, visible: categories };
  }, [scale, writing, snap, sorted]);
}
