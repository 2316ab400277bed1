"use client";
import { useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { useBrowserEffect } from "./useBrowserEffect.js";

/** The width that CSS gives an element, before the first paint and as it changes. A hidden element keeps its last one. */
export function useContainerWidth(ref: RefObject<Element | null>, enabled: boolean): number | undefined {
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
    // Rendered at once, or each step of a resize would be painted with the layout of the step before.
    const observer = new ResizeObserver(([entry]) => flushSync(() => accept(entry.contentRect.width)));
    observer.observe(element);
    watched.current = { element, observer };
  });
  useBrowserEffect(() => stopWatching, []);
  return width;
}
