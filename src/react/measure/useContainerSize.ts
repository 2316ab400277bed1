"use client";
import { useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { warnOnce } from "../../base/errors.js";
import { useBrowserEffect } from "../useBrowserEffect.js";

declare const process: { env: { NODE_ENV?: string } };

/**
 * The size that CSS leaves for an element's content, or NaN. Unlike a client rectangle, it ignores
 * a transform on an ancestor.
 */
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

/**
 * Calls `onResize` whenever an `<svg>` or its container may have changed size, on screen or in
 * print. Returns a function that stops watching.
 */
function watchSize(
  svg: Element,
  view: Window & typeof globalThis,
  onResize: () => void,
): () => void {
  // This does not use `flushSync`: a height that depends on the width would then resize the element
  // inside its own observer.
  const observer = new view.ResizeObserver(onResize);
  observer.observe(svg);
  if (svg.parentElement) observer.observe(svg.parentElement);

  // Resize observers do not run for printing. Chromium fires a media query once the page is laid
  // out, early enough to draw again. In other browsers a viewBox scales the drawing to the page.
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

/**
 * The height that browsers give an `<svg>` with no height of its own. A flex or grid cell that
 * holds one does not shrink below it.
 */
const NATURAL_HEIGHT = 150;

/**
 * The state of an `<svg>` with `height="100%"`, which has to find out whether its container has a
 * height of its own.
 * - "flat": it has a very flat viewBox, so that it does not prop the container open. Every such
 * `<svg>` tries this first, and stays so in a short container.
 * - "fills": the container is taller than `NATURAL_HEIGHT`, so no trick is needed.
 * - "empty": the container collapsed, so the frame takes its default height.
 */
type Fill = "fills" | "flat" | "empty";

export interface ContainerSize {
  width?: number;
  height?: number;
  fill?: Fill;
}

function withHeight(last: ContainerSize, width: number, height: number): ContainerSize {
  if (height > NATURAL_HEIGHT && (last.fill === "fills" || last.fill === "flat"))
    return { width, height, fill: "fills" };
  // This height may come from the `<svg>` itself, so go flat and measure again.
  if (last.fill !== "flat") return { ...last, width, fill: "flat" };
  return height >= 1 ? { width, height, fill: "flat" } : { width, fill: "empty" };
}

/**
 * The size that CSS gives an `<svg>`, measured before the first paint and whenever it changes. A
 * hidden one keeps its last size. When `given` changes, as its attributes do, it is measured again.
 */
export function useContainerSize(
  ref: RefObject<Element | null>,
  isWatched: boolean,
  fillsHeight: boolean,
  given: string,
): ContainerSize {
  const [size, setSize] = useState<ContainerSize>({});
  const watched = useRef<{
    svg: Element;
    fillsHeight: boolean;
    measure: () => void;
    stop: () => void;
  }>(undefined);

  function stopWatching(): void {
    watched.current?.stop();
    watched.current = undefined;
  }

  const { fill } = size;
  // A change of `fill` changes the size, so measure again. An "empty" one would only start the
  // cycle over, so it waits until its container changes.
  useBrowserEffect(() => {
    if (fill !== "empty") watched.current?.measure();
    if (process.env.NODE_ENV !== "production" && fill === "empty")
      warnOnce(
        'A frame has `height="100%"`, but its container has no height, so it takes the default. Give the container a height, or the frame a number.',
      );
  }, [fill, given]);

  // This runs after every render, since the element may appear later, as after a loading state.
  useBrowserEffect(() => {
    const svg = (isWatched && ref.current) || undefined;
    if (svg === watched.current?.svg && fillsHeight === watched.current?.fillsHeight) return;
    stopWatching();
    const view = svg?.ownerDocument.defaultView;
    if (!svg || !view?.ResizeObserver) return;
    const measure = (): void => {
      const [width, height] = sizeOf(svg);
      if (!(width >= 1)) return;
      setSize((last) => {
        const next = fillsHeight ? withHeight(last, width, height) : { width, height };
        const same =
          next.width === last.width && next.height === last.height && next.fill === last.fill;
        return same ? last : next;
      });
    };
    measure();
    watched.current = { svg, fillsHeight, measure, stop: watchSize(svg, view, measure) };
  });
  useBrowserEffect(() => stopWatching, []);
  return size;
}
