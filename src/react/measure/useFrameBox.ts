"use client";
import { useRef, useState, type RefObject, type SVGAttributes } from "react";
import { checkPixels } from "../../axis/props/resolve.js";
import { warnOnce } from "../../base/errors.js";
import { toFinite } from "../../base/numbers.js";
import type { AxisFrameOptions } from "../frame/props.js";
import { usePrintBackdrop } from "../frame/usePrintBackdrop.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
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

/** The width on a server and in jsdom, where there is no container to fill. */
const FALLBACK_WIDTH = 640;
const DEFAULT_HEIGHT = 300;
const SIZE_FIX = 'Pass a number of pixels, or "100%" to fill the container.';

/** The height of a viewBox whose shape asks the container for no height. What lies below it is still drawn. */
const FLAT = 0.1;

type Size = AxisFrameOptions["width"];

export interface FrameBox {
  ref: RefObject<SVGSVGElement | null>;
  container: ContainerSize;
  /** The outer size in pixels. */
  width: number;
  height: number;
  /** What gives the `<svg>` that size. */
  attributes: SVGAttributes<SVGSVGElement>;
}

/** The props of a frame's own `<svg>` by which CSS may give it another size. */
export type SvgProps = Pick<SVGAttributes<SVGSVGElement>, "style" | "className" | "viewBox">;

function pixelsOf(prop: string, size: Size, fallback: number): number {
  if (size === "100%") return fallback;
  checkPixels(prop, size, SIZE_FIX);
  return Math.max(0, toFinite(size ?? fallback));
}

/** A zoomed page reports a size that is off by a fraction. */
const asMeasured = (given: number, measured: number | false | undefined): number =>
  measured && Math.abs(measured - given) >= 1 ? Math.floor(measured) : given;

function attributesFor(
  container: ContainerSize,
  [width, height]: number[],
  [fillsWidth, fillsHeight]: boolean[],
): FrameBox["attributes"] {
  const attributes: FrameBox["attributes"] = {
    width: fillsWidth ? "100%" : width,
    height: fillsHeight && container.fill !== "empty" ? "100%" : height,
  };
  // Until the container is measured, the server's drawing is scaled to it and not cut off.
  if (!container.width && (fillsWidth || fillsHeight))
    attributes.viewBox = `0 0 ${width} ${height}`;
  else if (fillsHeight && container.fill === "flat") {
    attributes.viewBox = `0 0 ${container.width} ${FLAT}`;
    attributes.preserveAspectRatio = "xMinYMin";
  }
  return attributes;
}

/** The outer size of a frame: a number of pixels, or what CSS gives it. */
export function useFrameBox(size: { width?: Size; height?: Size }, svg?: SvgProps): FrameBox {
  // With a viewBox of the user's, CSS scales the drawing.
  const followsCss = !!svg && !svg.viewBox;
  const fillsWidth = (size.width ?? "100%") === "100%";
  const fillsHeight = size.height === "100%" || (followsCss && svg.style?.height === "100%");
  const isStyled = followsCss && !!(svg.style ?? svg.className);
  const givenWidth = pixelsOf("width", size.width, FALLBACK_WIDTH);
  const givenHeight = pixelsOf("height", size.height, DEFAULT_HEIGHT);
  const ref = useRef<SVGSVGElement>(null);
  const container = useContainerSize(
    ref,
    fillsWidth || fillsHeight || isStyled,
    fillsHeight,
    `${givenWidth} ${givenHeight}`,
  );
  usePrintBackdrop(ref);
  const width = asMeasured(givenWidth, (fillsWidth || followsCss) && container.width);
  const height = asMeasured(givenHeight, (fillsHeight || followsCss) && container.height);
  return {
    ref,
    container,
    width,
    height,
    attributes: attributesFor(container, [givenWidth, givenHeight], [fillsWidth, fillsHeight]),
  };
}
