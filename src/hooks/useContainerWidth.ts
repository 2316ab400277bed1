"use client";
import { useRef, useState, type RefObject } from "react";

import { useBrowserEffect } from "./useBrowserEffect.js";

/** The width that CSS gives an element, before the first paint and as it changes. A hidden element keeps its last one. */
export function useContainerWidth(
  ref: RefObject<Element | null>,
  enabled: boolean,
): number | undefined {
  const [width, setWidth] = useState<number>();
  const watched = useRef<{ element: Element; observer: ResizeObserver }>(undefined);

  function stopWatching(): void {
    watched.current?.observer.disconnect();
    watched.current = undefined;
  }

  // The element may come later than the hook, as after a loading state.
  useBrowserEffect(() => {
    const element = (enabled && ref.current) || undefined;
    if (element === watched.current?.element || typeof ResizeObserver === "undefined") return;
    stopWatching();
    if (!element) return;
    const accept = (pixels: number): void => setWidth((last) => Math.floor(pixels) || last);
    // Unlike a client rectangle, the computed width ignores a transform on an ancestor.
    accept(Number(getComputedStyle(element).width.replace("px", "")));
    // Not flushed at once: a height that depends on the width would then resize the element within its own observer.
    const observer = new ResizeObserver(([entry]) => accept(entry.contentRect.width));
    observer.observe(element);
    watched.current = { element, observer };
  });
  useBrowserEffect(() => stopWatching, []);
  return width;
}
