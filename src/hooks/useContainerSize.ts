"use client";
import { useRef, useState, type RefObject } from "react";
import { warnOnce } from "../shared/errors.js";
import { useBrowserEffect } from "./useBrowserEffect.js";
import { sizeOf, watchSize } from "./watchSize.js";

declare const process: { env: { NODE_ENV?: string } };

/** What an `<svg>` of height 100% asks of its container. A flex or grid cell does not shrink below it. */
const NATURAL_HEIGHT = 150;

/**
 * How an `<svg>` stands to its container's height. It "fills" a tall one. It is made "flat", to ask
 * for no height, in a short one or to try one out. A container that then leaves it none is "empty".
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
  // So far the height may be the drawing's own.
  if (last.fill !== "flat") return { ...last, width, fill: "flat" };
  return height >= 1 ? { width, height, fill: "flat" } : { width, fill: "empty" };
}

/** The size that CSS gives an `<svg>`, before the first paint and as it changes. A hidden one keeps its last size. `given` stands for its attributes. */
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
  // Each way of filling shows another size. Whatever is "empty" waits for its container to change.
  useBrowserEffect(() => {
    if (fill !== "empty") watched.current?.measure();
    if (process.env.NODE_ENV !== "production" && fill === "empty")
      warnOnce(
        'A frame has `height="100%"`, but its container has no height, so it takes the default. Give the container a height, or the frame a number.',
      );
  }, [fill, given]);

  // The element may come later than the hook, as after a loading state.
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
