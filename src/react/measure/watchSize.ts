"use client";
import { flushSync } from "react-dom";

/** The size that CSS leaves for an element's content, or NaN. Unlike a client rectangle, it ignores a transform on an ancestor. */
export function sizeOf(element: Element): [width: number, height: number] {
  const style = getComputedStyle(element);
  const pixels = (name: string): number => Number(style.getPropertyValue(name).replace("px", ""));
  const edge = (side: string): number =>
    style.boxSizing === "border-box"
      ? pixels(`padding-${side}`) + pixels(`border-${side}-width`)
      : 0;
  return [
    pixels("width") - edge("left") - edge("right"),
    pixels("height") - edge("top") - edge("bottom"),
  ];
}

/** Calls `onResize` when an `<svg>` or its container may have another size, on screen or on paper. Gives a function that stops. */
export function watchSize(
  svg: Element,
  view: Window & typeof globalThis,
  onResize: () => void,
): () => void {
  // Not flushed at once: a height that depends on the width would then resize the element within its own observer.
  const observer = new view.ResizeObserver(onResize);
  observer.observe(svg);
  if (svg.parentElement) observer.observe(svg.parentElement);

  // No observer runs for a printed page. Chromium tells a media query once it has laid the page out,
  // in time to draw again. Other browsers do not, and there a viewBox scales the drawing to the page.
  let scaled = false;
  function scaleToPage(): void {
    if (svg.hasAttribute("viewBox")) return;
    svg.setAttribute("viewBox", `0 0 ${sizeOf(svg).join(" ")}`);
    scaled = true;
  }
  function drawAgain(): void {
    if (scaled) svg.removeAttribute("viewBox");
    scaled = false;
    flushSync(onResize);
  }
  const print = view.matchMedia?.("print");
  function onMediaChange(): void {
    drawAgain();
    if (print.matches) scaleToPage();
  }
  const listeners = [
    [view, "beforeprint", scaleToPage],
    [view, "afterprint", drawAgain],
    [print, "change", onMediaChange],
  ] as const;
  for (const [target, type, listener] of listeners) target?.addEventListener?.(type, listener);
  return () => {
    observer.disconnect();
    for (const [target, type, listener] of listeners) target?.removeEventListener?.(type, listener);
  };
}
