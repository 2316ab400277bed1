"use client";
import { useRef } from "react";
import { useBrowserEffect } from "../../hooks/useBrowserEffect.js";
import { along, hasExtent, identityOf, withinRange, type PlotPoint, type Track } from "../track.js";
import { valueUnder, type Snapping } from "./pointed.js";
import type { PointerState } from "./watchPointer.js";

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
