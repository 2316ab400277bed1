"use client";
import { useRef, type RefObject } from "react";
import type { ClassScale, ScaleConfig, ScaleOfConfig } from "../chartjs/types.js";
import type { RunExpression } from "../encode/scope.js";
import type { Margin } from "../frame/margins.js";
import type {
  AlignOption,
  AxisEntry,
  FrameInput,
  FrameLayout,
  FrameOptions,
} from "../frame/options.js";
import { layoutFrame } from "../frame/solve.js";
import type { AxisLayout } from "../layout/result.js";
import { checkPixels } from "../options/resolve.js";
import type { AxisScale } from "../scales/axisScale.js";
import { sameSnapshot, takeSnapshot, type Snapshot } from "../scales/snapshot.js";
import { AxisError } from "../shared/errors.js";
import { toFinite } from "../shared/numbers.js";
import { splitProps, type AxisProps, type SplitProps } from "./props.js";
import { useContainerWidth } from "./useContainerWidth.js";
import { useMeasurer } from "./useMeasurer.js";
import { usePaintedFonts } from "./usePaintedFonts.js";
import { useSnapshotMemo } from "./useSnapshotMemo.js";
import { useTheme } from "./useTheme.js";

export type FrameScales = Readonly<Record<string, AxisScale | ScaleConfig>>;

/** The frame's scales as the marks get them: a config has become a scale. */
export type PlotScales<Scales> = {
  [Name in keyof Scales]: Scales[Name] extends AxisScale
    ? Scales[Name]
    : Scales[Name] extends ScaleConfig
      ? ScaleOfConfig<Scales[Name]>
      : ClassScale;
};

/** One axis of a frame: the props of `Axis`, with the scale given by name. */
export type FrameAxis<Scales extends FrameScales = FrameScales> = {
  [Name in keyof Scales & string]: Omit<
    AxisProps<PlotScales<Scales>[Name] extends AxisScale ? PlotScales<Scales>[Name] : string>,
    "scale" | "scales" | "width" | "height" | "children"
  > &
    AlignOption & { scale: Name };
}[keyof Scales & string];

export interface AxisFrameOptions<
  Scales extends FrameScales = FrameScales,
> extends FrameOptions<Scales> {
  /** The axes. Those on one side stack outward in this order. `false` and `null` are skipped. @default none */
  axes?: readonly (FrameAxis<NoInfer<Scales>> | false | null | undefined)[];
}

/** What marks need to draw themselves, in plot coordinates. */
export interface Plot<Scales extends FrameScales = FrameScales> {
  /** Copies of the scales, with their ranges set. */
  scales: PlotScales<Scales>;
  width: number;
  height: number;
  margin: Margin;
}

export interface AxisFrameLayout<Scales extends FrameScales = FrameScales> extends Plot<Scales> {
  /** For your `<svg>`: the frame reads its width, if `width` is left out, and its fonts. */
  ref: RefObject<SVGSVGElement | null>;
  /** The props of each `Axis`, to draw in a group translated by the margin. */
  axes: AxisProps[];
}

/** The width on a server and in jsdom, where there is no container to fill. */
const FALLBACK_WIDTH = 640;

interface Frame<Scales extends FrameScales> {
  ref: RefObject<SVGSVGElement | null>;
  plot: Plot<Scales>;
  outerWidth: number;
  outerHeight: number;
  /** Whether the width is only a guess so far. */
  guessed: boolean;
  /** `index` counts the entries that were skipped too, so that an axis keeps its key. */
  axes: (Omit<SplitProps, "layout"> & {
    index: number;
    props: SplitProps["layout"];
    layout: AxisLayout;
  })[];
}

const withoutFunctions = (axes: readonly AxisEntry[]): unknown =>
  axes.map((axis) =>
    Object.entries(axis).filter(
      ([name, value]) =>
        typeof value !== "function" && !/^(values|encode|groups|format)$/.test(name),
    ),
  );

export function useFrame<Scales extends FrameScales>(
  options: AxisFrameOptions<Scales>,
  runExpression: RunExpression | undefined,
): Frame<Scales> {
  const {
    width,
    height,
    padding,
    margin,
    scales,
    data,
    signals,
    locale,
    timeZone,
    measureText,
    axes = [],
  } = options;
  if (!Array.isArray(axes)) throw new AxisError("axes", axes, "Pass an array.");
  checkPixels(
    "width",
    width,
    "Pass a number of pixels, or leave `width` out to fill the container.",
  );
  checkPixels("height", height);
  checkPixels("margin", margin);
  checkPixels("padding", padding);
  const ref = useRef<SVGSVGElement>(null);
  const containerWidth = useContainerWidth(ref, width == null);
  const environment = { measure: useMeasurer(), painted: usePaintedFonts(ref), runExpression };
  const split = axes.flatMap((axis, index) =>
    axis ? Object.assign(splitProps(axis), { index }) : [],
  );
  const input: FrameInput = {
    width: Math.max(0, toFinite(width ?? containerWidth ?? FALLBACK_WIDTH)),
    height: Math.max(0, toFinite(height ?? 300)),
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

  const { frame } = useSnapshotMemo<{ frame: FrameLayout; setting: Snapshot }>(
    [input, environment],
    (previous) => {
      // Margins are held while only the data move. Any other change starts afresh, so that one size has one layout.
      const setting = takeSnapshot([
        input.width,
        input.height,
        padding,
        margin,
        input.theme,
        locale,
        environment,
        withoutFunctions(input.axes),
      ]);
      const held = previous && sameSnapshot(previous.setting, setting) ? previous.frame : undefined;
      return { frame: layoutFrame(input, environment, held), setting };
    },
  );

  return {
    ref,
    plot: {
      scales: { ...scales, ...frame.scales } as PlotScales<Scales>,
      width: frame.width,
      height: frame.height,
      margin: frame.margin,
    },
    outerWidth: input.width,
    outerHeight: input.height,
    guessed: (width ?? containerWidth) == null,
    axes: frame.axes.map((axis, i) => ({
      ...split[i],
      ...axis,
      props: width == null ? { ...axis.props, containerWidth } : axis.props,
    })),
  };
}

export type UseAxisFrame = <Scales extends FrameScales>(
  options: AxisFrameOptions<Scales>,
) => AxisFrameLayout<Scales>;

export function createUseAxisFrame(runExpression?: RunExpression): UseAxisFrame {
  return function useAxisFrame(options) {
    const { ref, plot, axes } = useFrame(options, runExpression);
    return {
      ...plot,
      ref,
      axes: axes.map(({ props, interaction, root }) => ({ ...props, ...interaction, ...root })),
    };
  };
}
