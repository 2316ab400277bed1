"use client";
import { useRef, type RefObject, type SVGAttributes } from "react";
import { checkPixels } from "../../axis/props/resolve.js";
import { toFinite } from "../../base/numbers.js";
import type { AxisFrameOptions } from "../frame/props.js";
import { usePrintBackdrop } from "../frame/usePrintBackdrop.js";
import { useContainerSize, type ContainerSize } from "./useContainerSize.js";

/** The width on a server and in jsdom, where there is no container to fill. */
const FALLBACK_WIDTH = 640;
const DEFAULT_HEIGHT = 300;
const SIZE_FIX = 'Pass a number of pixels, or "100%" to fill the container.';

/** The height of the viewBox of a "flat" `<svg>`. Everything below it is still drawn. */
const FLAT = 0.1;

type Size = AxisFrameOptions["width"];

export interface FrameBox {
  ref: RefObject<SVGSVGElement | null>;
  container: ContainerSize;
  /** The outer size in pixels. */
  width: number;
  height: number;
  /** Whether that size is a guess, because it is to follow a container that is not yet measured. */
  estimated: boolean;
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

/**
 * Prefers the given size unless the measured one differs by a pixel or more, since a zoomed page
 * reports sizes that are off by a fraction.
 */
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
  // Until the container is measured, a viewBox scales the server's drawing instead of clipping it.
  if (!container.width && (fillsWidth || fillsHeight))
    attributes.viewBox = `0 0 ${width} ${height}`;
  else if (fillsHeight && container.fill === "flat") {
    attributes.viewBox = `0 0 ${container.width} ${FLAT}`;
    attributes.preserveAspectRatio = "xMinYMin";
  }
  return attributes;
}

/** The box of a frame whose rows have decided its height. */
export function withOwnHeight(box: FrameBox, height: number): FrameBox {
  const viewBox = box.attributes.viewBox && `0 0 ${box.width} ${height}`;
  return { ...box, height, attributes: { ...box.attributes, height, viewBox } };
}

interface GivenSize {
  width?: Size;
  height?: Size;
  rowHeight?: number;
}

type Sizing = Record<
  "followsCss" | "followsHeight" | "fillsWidth" | "fillsHeight" | "isStyled",
  boolean
>;

/** Which of a frame's dimensions fill its container, and which CSS may change in other ways. */
function sizingOf(size: GivenSize, svg: SvgProps | undefined): Sizing {
  // If the user sets a viewBox, CSS scales the drawing and its layout keeps the given size.
  const followsCss = !!svg && !svg.viewBox;
  const fillsWidth = (size.width ?? "100%") === "100%";
  // The height that rows give a frame is a result of its layout, and must not come back as input.
  const followsHeight = followsCss && (size.height != null || size.rowHeight == null);
  const fillsHeight = size.height === "100%" || (followsHeight && svg.style?.height === "100%");
  const isStyled = followsCss && !!(svg.style ?? svg.className);
  return { followsCss, followsHeight, fillsWidth, fillsHeight, isStyled };
}

/** The outer size of a frame: a number of pixels, or what CSS gives it. */
export function useFrameBox(size: GivenSize, svg?: SvgProps): FrameBox {
  const { followsCss, followsHeight, fillsWidth, fillsHeight, isStyled } = sizingOf(size, svg);
  const givenWidth = pixelsOf("width", size.width, FALLBACK_WIDTH);
  const givenHeight = pixelsOf("height", size.height, DEFAULT_HEIGHT);
  const ref = useRef<SVGSVGElement>(null);
  const container = useContainerSize(
    ref,
    fillsWidth || fillsHeight || isStyled,
    fillsHeight,
    `${givenWidth} ${givenHeight} ${followsHeight}`,
  );
  usePrintBackdrop(ref);
  const width = asMeasured(givenWidth, (fillsWidth || followsCss) && container.width);
  const height = asMeasured(givenHeight, (fillsHeight || followsHeight) && container.height);
  return {
    ref,
    container,
    width,
    height,
    estimated: (fillsWidth || fillsHeight) && !container.width,
    attributes: attributesFor(container, [givenWidth, givenHeight], [fillsWidth, fillsHeight]),
  };
}
