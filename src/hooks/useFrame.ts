"use client";
import { useContext, useMemo, useRef, type RefObject } from "react";
import type { RunExpression } from "../encode/scope.js";
import type { AxisEntry, FrameInput } from "../frame/options.js";
import type { Environment } from "../layout/props.js";
import type { AxisLayout } from "../layout/result.js";
import { checkPixels } from "../options/resolve.js";
import { AxisError } from "../shared/errors.js";
import { toFinite } from "../shared/numbers.js";
import { GroupContext, type Frame, type FrameGroup } from "./frameContext.js";
import type { AxisFrameOptions } from "./frameProps.js";
import { splitProps, type SplitProps, type ViewProps } from "./props.js";
import { useBrowserEffect } from "./useBrowserEffect.js";
import { useContainerSize, type ContainerSize } from "./useContainerSize.js";
import { useEnvironment } from "./useEnvironment.js";
import { useFrameLayout, type SolvedFrame } from "./useFrameLayout.js";
import { useSteadyPlot } from "./useSteadyPlot.js";
import { useTheme } from "./useTheme.js";

/** The width on a server and in jsdom, where there is no container to fill. */
const FALLBACK_WIDTH = 640;
const DEFAULT_HEIGHT = 300;
const SIZE_FIX = 'Pass a number of pixels, or "100%" to fill the container.';

type Size = AxisFrameOptions["width"];

export const fillsWidth = (width: Size): boolean => width == null || width === "100%";

function checkOptions({ axes = [], width, height, margin, padding }: AxisFrameOptions): void {
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  if (width !== "100%") checkPixels("width", width, SIZE_FIX);
  if (height !== "100%") checkPixels("height", height, SIZE_FIX);
  checkPixels("margin", margin);
  checkPixels("padding", padding);
}

function pixelsOf(size: Size, measured: number | undefined, fallback: number): number {
  if (size === "100%") return Math.floor(measured ?? fallback);
  return Math.max(0, toFinite(size ?? fallback));
}

/** Lays a frame out by itself, and again if its group gives it other margins or ticks. */
function useLayoutInGroup(
  input: FrameInput,
  group: FrameGroup | undefined,
  environment: Environment,
): SolvedFrame {
  const alone = useFrameLayout(input, environment) as SolvedFrame;
  const shared = useMemo(() => group?.share(alone.input, alone.layout), [group, alone]);
  const drawn = useFrameLayout(shared, environment) ?? alone;
  const join = group?.join;
  useBrowserEffect(() => join?.(alone.input, alone.layout, drawn.layout), [join, alone, drawn]);
  return drawn;
}

interface FrameView extends Omit<SplitProps, "layout"> {
  /** Counts the entries that were skipped too, so that an axis keeps its key. */
  index: number;
  props: ViewProps;
  layout: AxisLayout;
}

interface FrameState {
  ref: RefObject<SVGSVGElement | null>;
  container: ContainerSize;
  frame: Frame;
  /** The axes, with the handlers and attributes of this render. */
  views: FrameView[];
}

export function useFrame(
  options: AxisFrameOptions,
  runExpression: RunExpression | undefined,
): FrameState {
  checkOptions(options);
  const { width, height, padding, margin, scales, data, signals, locale, timeZone, measureText } =
    options;
  const ref = useRef<SVGSVGElement>(null);
  const container = useContainerSize(ref, fillsWidth(width), height === "100%");
  const environment = useEnvironment(runExpression, ref);
  const group = useContext(GroupContext);
  const split = (options.axes ?? []).flatMap((axis, index) =>
    axis ? { ...splitProps(axis), index } : [],
  );
  const input: FrameInput = {
    width: pixelsOf(width ?? "100%", container.width, FALLBACK_WIDTH),
    height: pixelsOf(height, container.height, DEFAULT_HEIGHT),
    theme: useTheme(options.theme),
    axes: split.map(({ layout }) => layout as AxisEntry),
    padding,
    margin,
    scales,
    data,
    signals,
    locale,
    timeZone,
    measureText,
  };
  const solved = useLayoutInGroup(input, group, environment);
  const plot = useSteadyPlot(solved);

  const containerKey = `${container.width} ${container.height} ${group?.settled}`;
  const frame = useMemo((): Frame => {
    const { width, height, axes, theme, signals, locale, timeZone, measureText } = solved.input;
    return {
      plot,
      outerWidth: width,
      outerHeight: height,
      axes: solved.layout.axes.map(({ props, layout }, i) => ({
        name: axes[i].scale,
        props: { ...props, containerKey },
        layout,
      })),
      settings: { theme, signals, locale, timeZone, measureText },
      environment,
    };
  }, [solved, plot, environment, containerKey]);

  const views = frame.axes.map(({ props, layout }, i) => ({ ...split[i], props, layout }));
  return { ref, container, frame, views };
}
