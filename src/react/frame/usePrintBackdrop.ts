"use client";
import { useEffect, type RefObject } from "react";

/**
 * Near black behind light text, and clear behind any other. The browser works it out with the
 * page's print styles.
 */
const FILL = "oklch(from currentColor .2 0 0/calc((l - .75)*99))";

/**
 * Browsers leave out backgrounds when they print, and darken light text to make up for it, but not
 * in SVG. A dark-mode chart would print white on white, so it gets a background while it is
 * printed.
 */
export function usePrintBackdrop(ref: RefObject<SVGSVGElement | null>): void {
  useEffect(() => {
    const view = ref.current?.ownerDocument.defaultView ?? window;
    function addBackdrop(): void {
      const svg = ref.current;
      // A positioned frame may lie over something that a background would hide, such as a canvas of
      // marks.
      if (!svg || getComputedStyle(svg).position !== "static") return;
      // A frame that fills its container may have a very flat viewBox, in which "100%" is almost
      // nothing.
      const attributes = { width: "100%", height: svg.clientHeight, fill: FILL };
      const backdrop = document.createElementNS(svg.namespaceURI, "rect");
      for (const [name, value] of Object.entries(attributes))
        backdrop.setAttribute(name, `${value}`);
      svg.prepend(backdrop);
      view.addEventListener("afterprint", () => backdrop.remove(), { once: true });
    }
    view.addEventListener("beforeprint", addBackdrop);
    return () => view.removeEventListener("beforeprint", addBackdrop);
  }, [ref]);
}
