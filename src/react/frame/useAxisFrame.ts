"use client";
import type { RefObject } from "react";
import type { Features, InternalProps } from "../../axis/features.js";
import type { SettleScales } from "../../base/scales/types.js";
import type { AxisProps } from "../props.js";
import type { AxisFrameOptions, FrameScales, Plot } from "./props.js";
import { useFrame } from "./useFrame.js";

export interface AxisFrameLayout<Scales extends FrameScales = FrameScales> extends Plot<Scales> {
  /** For your `<svg>`: the frame reads its fonts, and its size where that is not a number. */
  ref: RefObject<SVGSVGElement | null>;
  /** The props of each `Axis`, to draw in a group translated by the margin. */
  axes: AxisProps[];
}

export type UseAxisFrame = SettleScales<AxisFrameOptions, AxisFrameLayout> &
  (<Scales extends FrameScales, Name extends string = never>(
    options: AxisFrameOptions<Scales, Name>,
  ) => AxisFrameLayout<Scales>);

export function createUseAxisFrame(features: Features): UseAxisFrame {
  return function useAxisFrame(options: AxisFrameOptions): AxisFrameLayout {
    const { box, frame, views } = useFrame(options, features);
    // Each `Axis` lays itself out again, and has to know what else is in the way of captions.
    const layouts = views.map(({ layout }) => layout);
    const hasCaptions = layouts.some(({ markers }) => markers?.unplaced.length);
    const neighboursOf = (i: number): InternalProps["neighbours"] => [
      layouts.slice(0, i),
      layouts.slice(i + 1),
    ];
    return {
      ...frame.plot,
      ref: box.ref,
      axes: views.map(({ props, interaction, root }, i) => ({
        ...props,
        ...(hasCaptions && { neighbours: neighboursOf(i) }),
        ...interaction,
        ...root,
      })),
    };
  } as UseAxisFrame;
}
