"use client";
import { useRef, type RefObject } from "react";
import type { Frame } from "../hooks/frameContext.js";
import type { Plot } from "../hooks/frameProps.js";
import { useBrowserEffect } from "../hooks/useBrowserEffect.js";
import { createListeners, type Listeners } from "./listeners.js";
import { locateIn, type ScreenPoint } from "./locate.js";
import { cursorSetter } from "./press/browser.js";
import type { PlotPoint } from "./track.js";
import { useLatest } from "./useLatest.js";

/** A frame's `<svg>`, as a place where one gesture happens. */
export interface Surface {
  svg: SVGSVGElement;
  /** The gesture's own `<rect>` over the plot. */
  area: SVGRectElement;
  /** A point on the screen in plot coordinates, however the page scales, turns or mirrors the chart. */
  locate(at: ScreenPoint): PlotPoint;
  setCursor(cursor?: string): void;
  /** They are removed with the component. */
  listeners: Listeners;
}

export const isInPlot = ({ width, height }: Plot, { x, y }: PlotPoint): boolean =>
  x >= 0 && x <= width && y >= 0 && y <= height;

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
    const svg = area?.ownerSVGElement;
    if (!svg) return undefined;
    const listeners = createListeners();
    const locate = (at: ScreenPoint): PlotPoint => locateIn(area, latest.current.frame.plot, at);
    watch({ svg, area, locate, setCursor: cursorSetter(svg), listeners }, () => latest.current);
    return listeners.removeAll;
  }, [watch, latest]);
  return areaRef;
}
