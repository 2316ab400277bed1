"use client";
import { useEffect, type RefObject } from "react";

/** Near black behind light text, and clear behind any other. The browser works it out with the page's print styles. */
const FILL = "oklch(from currentColor .2 0 0/calc((l - .75)*99))";

/**
 * Browsers print no backgrounds unless asked to, and then darken light text, but not in SVG. So while
 * a page is printed, a frame has a background that is part of the drawing.
 */
export function usePrintBackdrop(ref: RefObject<SVGSVGElement | null>): void {
  useEffect(() => {
    const view = ref.current?.ownerDocument.defaultView ?? window;
    function addBackdrop(): void {
      const svg = ref.current;
      // One that is positioned may lie over something, such as a canvas of marks.
      if (!svg || getComputedStyle(svg).position !== "static") return;
      // A frame's viewBox can be flat, so a share of its height will not do.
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
