"use client";
import { useRef, type RefObject } from "react";
import type { Frame } from "../hooks/frameContext.js";
import type { Plot } from "../hooks/frameProps.js";
import { useBrowserEffect } from "../hooks/useBrowserEffect.js";
import { createListeners, type Listeners } from "./listeners.js";
import type { PlotPoint } from "./track.js";
import { useLatest } from "./useLatest.js";

/** A frame's `<svg>`, as a place where gestures happen. */
export interface Surface {
  svg: SVGSVGElement;
  /** A point on the screen in plot coordinates, however the page scales the chart. */
  locate(at: Pick<MouseEvent, "clientX" | "clientY">): PlotPoint;
  /** They are removed with the component. */
  listeners: Listeners;
}

export const isInPlot = ({ width, height }: Plot, { x, y }: PlotPoint): boolean =>
  x >= 0 && x <= width && y >= 0 && y <= height;

function locateIn(
  area: SVGRectElement,
  { width, height, margin }: Plot,
  clientX: number,
  clientY: number,
): PlotPoint {
  const box = area.getBoundingClientRect();
  if (box.width && box.height)
    return {
      x: ((clientX - box.left) * width) / box.width,
      y: ((clientY - box.top) * height) / box.height,
    };
  // jsdom lays nothing out.
  return { x: clientX - margin.left, y: clientY - margin.top };
}

/**
 * Calls `watch` once, to add its listeners. They read `state` through `latest`, so a gesture outlasts
 * the renders that it causes. The ref is for a `<rect>` that covers the plot.
 */
export function useSurface<State extends { frame: Frame }>(
  state: State,
  watch: (surface: Surface, latest: () => State) => void,
): RefObject<SVGRectElement | null> {
  const areaRef = useRef<SVGRectElement>(null);
  const latest = useLatest(state);
  useBrowserEffect(() => {
    const area = areaRef.current;
    if (!area?.ownerSVGElement) return undefined;
    const listeners = createListeners();
    const locate: Surface["locate"] = ({ clientX, clientY }) =>
      locateIn(area, latest.current.frame.plot, clientX, clientY);
    watch({ svg: area.ownerSVGElement, locate, listeners }, () => latest.current);
    return listeners.removeAll;
  }, [watch, latest]);
  return areaRef;
}
