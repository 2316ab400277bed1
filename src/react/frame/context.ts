"use client";
import type { Dispatch, SetStateAction } from "react";
import type { Environment } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { AxisError } from "../../base/errors.js";
import type { FrameInput, FrameLayout, GivenScales } from "../../frame/options.js";
import { createHydratingContext } from "../hydratingContext.js";
import type { PageEnvironment } from "../measure/useEnvironment.js";
import type { ViewProps } from "../props.js";
import type { FrameScales, Plot } from "./props.js";

/** What an axis that names one of a frame's scales takes from that frame. */
type FrameSettings = Pick<FrameInput, "theme" | "signals" | "locale" | "timeZone" | "measureText">;

/**
 * A change that a component inside a frame makes to its input, as a zoom does to hold the margins.
 */
export type Adjustment = (input: FrameInput) => FrameInput;

/**
 * A frame, as the components inside it know it. It changes with the layout, and so more often than
 * its plot.
 */
export interface Frame {
  /** From `useId`, so it is the same on the server. */
  id: string;
  plot: Plot;
  /** How the axes and the scales belong together. */
  model: FrameLayout["model"];
  outerWidth: number;
  outerHeight: number;
  /** Each axis's layout and the props that gave it, with the name of its scale. */
  axes: { name: string; props: ViewProps; layout: AxisLayout }[];
  settings: FrameSettings;
  /**
   * Changes when the container is resized or the first layout settles. Axes then jump, and do not
   * animate.
   */
  containerKey: string;
  environment: PageEnvironment;
  /** As the user gave it, before any adjustment. */
  input: FrameInput;
  setAdjustments: Dispatch<SetStateAction<readonly Adjustment[]>>;
}

export const FrameContext = /* @__PURE__ */ createHydratingContext<Frame>();
export const PlotContext = /* @__PURE__ */ createHydratingContext<Plot>();
/** The `scales` of this very render. The frame's input may hold earlier ones that are equal. */
export const GivenScalesContext = /* @__PURE__ */ createHydratingContext<GivenScales>();

/** A layout, with the input that it was made from. */
export interface Stage {
  input: FrameInput;
  layout: FrameLayout;
}

/** A frame, as it presents itself to its group. */
export interface GroupMember {
  id: string;
  /** The user's own objects, by which the group knows that two frames have one scale. */
  scales: GivenScales;
  environment: Environment;
  /** The frame by itself, and then after each of the group's steps. */
  stages: Stage[];
}

/**
 * What a frame calls to take part in an `AxisFrameGroup`. The group brings the code, so that other
 * apps do not ship it.
 */
export interface FrameGroup {
  /** Each is given the frame as it is so far, and gives what to lay out next, if that differs. */
  steps: ((stage: Stage, id: string) => FrameInput | undefined)[];
  /** Tells the group of a frame. Gives a function that takes it out again. */
  join: (member: GroupMember) => () => void;
  /** Whether any frame has joined yet. */
  settled: boolean;
}

export const GroupContext = /* @__PURE__ */ createHydratingContext<FrameGroup>();

/**
 * What the enclosing `AxisFrame` gives its child function. It is the same object until a scale or a
 * size changes.
 */
export function usePlot<Scales extends FrameScales = FrameScales>(): Plot<Scales> {
  const plot = PlotContext.useValue();
  if (!plot)
    throw new AxisError(
      "usePlot()",
      plot,
      "Use it, and `PlotClip`, in a component inside an `AxisFrame`.",
    );
  return plot as Plot<Scales>;
}

type Scales = Readonly<Record<string, unknown>> | undefined;

/**
 * The names that a frame has for a scale, which may be the one that it was given or the plot's
 * copy.
 */
export const namesOfScale = (scale: unknown, given: Scales, copies: Scales): string[] =>
  Object.keys(given ?? {}).filter((name) => given?.[name] === scale || copies?.[name] === scale);

/**
 * A name as it is, or the enclosing frame's name for a scale. Nothing if the scale is not the
 * frame's.
 */
export function useScaleName(scale: unknown): string | undefined {
  const given = GivenScalesContext.useValue();
  const plot = PlotContext.useValue();
  return typeof scale === "string" ? scale : namesOfScale(scale, given, plot?.scales)[0];
}
