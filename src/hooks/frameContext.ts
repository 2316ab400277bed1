"use client";
import { createContext, type Dispatch, type SetStateAction } from "react";
import type { FrameInput, FrameLayout, GivenScales } from "../frame/options.js";
import type { AxisLayout } from "../layout/result.js";
import type { Plot } from "./frameProps.js";
import type { ViewProps } from "./props.js";
import type { PageEnvironment } from "./useEnvironment.js";

/** What an axis that names one of a frame's scales takes from that frame. */
type FrameSettings = Pick<FrameInput, "theme" | "signals" | "locale" | "timeZone" | "measureText">;

/** A change that a component inside a frame, such as a zoom, makes to what is laid out. */
export type Adjustment = (input: FrameInput) => FrameInput;

/** A frame, as the components inside it know it. It changes with the layout, and so more often than its plot. */
export interface Frame {
  plot: Plot;
  outerWidth: number;
  outerHeight: number;
  /** Each axis's layout and the props that gave it, with the name of its scale. */
  axes: { name: string; props: ViewProps; layout: AxisLayout }[];
  settings: FrameSettings;
  /** Stands for the room that the page gives the frame. A change in it is not animated. */
  containerKey: string;
  environment: PageEnvironment;
  /** As the user gave it, before any adjustment. */
  input: FrameInput;
  setAdjustments: Dispatch<SetStateAction<readonly Adjustment[]>>;
}

export const FrameContext = /* @__PURE__ */ createContext<Frame | undefined>(undefined);
export const PlotContext = /* @__PURE__ */ createContext<Plot | undefined>(undefined);
/** The `scales` of this very render. The frame's input may hold earlier ones that are equal. */
export const GivenScalesContext = /* @__PURE__ */ createContext<GivenScales | undefined>(undefined);

/** How a frame takes part in an `AxisFrameGroup`, which brings the code. */
export interface FrameGroup {
  /** What to lay out in place of `input`, if the group changes anything. */
  share: (input: FrameInput, alone: FrameLayout) => FrameInput | undefined;
  /** Tells the group of a frame. Gives a function that takes it out again. */
  join: (input: FrameInput, alone: FrameLayout, drawn: FrameLayout) => () => void;
  /** Whether any frame has joined yet. */
  settled: boolean;
}

export const GroupContext = /* @__PURE__ */ createContext<FrameGroup | undefined>(undefined);
