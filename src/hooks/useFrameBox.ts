"use client";
import { useRef, type RefObject, type SVGAttributes } from "react";
import { checkPixels } from "../options/resolve.js";
import { toFinite } from "../shared/numbers.js";
import type { AxisFrameOptions } from "./frameProps.js";
import { useContainerSize, type ContainerSize } from "./useContainerSize.js";
import { usePrintBackdrop } from "./usePrintBackdrop.js";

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

function pixelsOf(
  prop: string,
  size: Size,
  measured: number | undefined,
  fallback: number,
): number {
  if (size === "100%") return Math.floor(measured ?? fallback);
  checkPixels(prop, size, SIZE_FIX);
  return Math.max(0, toFinite(size ?? fallback));
}

/** The outer size of a frame: a number of pixels, or its container's. */
export function useFrameBox(givenWidth: Size, givenHeight: Size): FrameBox {
  const [fillsWidth, fillsHeight] = [(givenWidth ?? "100%") === "100%", givenHeight === "100%"];
  const ref = useRef<SVGSVGElement>(null);
  const container = useContainerSize(ref, fillsWidth, fillsHeight);
  usePrintBackdrop(ref);
  const width = pixelsOf("width", givenWidth ?? "100%", container.width, FALLBACK_WIDTH);
  const height = pixelsOf("height", givenHeight, container.height, DEFAULT_HEIGHT);
  const attributes: FrameBox["attributes"] = {
    width: fillsWidth ? "100%" : width,
    height: fillsHeight && container.fill !== "empty" ? "100%" : height,
  };
  // Until the container is measured, the server's drawing is scaled to it and not cut off.
  if (!container.width && (fillsWidth || fillsHeight))
    attributes.viewBox = `0 0 ${width} ${height}`;
  else if (fillsHeight && container.fill === "flat") {
    attributes.viewBox = `0 0 ${fillsWidth ? container.width : width} ${FLAT}`;
    attributes.preserveAspectRatio = "xMinYMin";
  }
  return { ref, container, width, height, attributes };
}
