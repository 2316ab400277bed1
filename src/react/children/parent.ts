"use client";
import type { Features } from "../../axis/features.js";
import type { AxisLayout } from "../../axis/layout.js";
import { createHydratingContext } from "../hydratingContext.js";
import type { PageEnvironment } from "../measure/useEnvironment.js";
import type { InteractionProps, ViewProps } from "../props.js";
import type { NestedPart } from "./readChildren.js";
import type { EnclosingFrame, ReportPart } from "./reports.js";

// The one route by which props reach an axis from its frame, and a grid or a title from its axis.

export type Part = "axis" | NestedPart;

/** Tells a frame's axes apart: the place of a seen axis, or the id of one that reports itself. */
export type AxisKey = number | string;

/** What a part is drawn from. */
export interface Inherited {
  props: ViewProps;
  /** The layout of those props, if the parent has it already. */
  layout?: AxisLayout;
  /** Set where the parent measures text for the part, so that the two agree. */
  environment?: PageEnvironment;
}

/** An axis, as the grid or the title inside it knows it. */
export interface EnclosingAxis {
  /** Where its root is, which a nested part must allow for. */
  x: number;
  y: number;
  interaction: InteractionProps;
  /** Whether the axis paints this part itself, so that the nested one must not. */
  paints(part: NestedPart): boolean;
  report: ReportPart;
}

/** A frame or an axis, as the parts inside it know it. */
export interface Parent {
  features: Features;
  /** What a part with these props of its own is drawn from. A frame's own axis passes its key. */
  handDown(part: Part, own: ViewProps, key?: AxisKey): Inherited;
  /** Set if the parent is an axis. */
  axis?: EnclosingAxis;
  /** Set if the parent is a frame. */
  frame?: EnclosingFrame;
  /** Warns of a part that the frame cannot draw as it was written. For development only. */
  check?(part: Part, drawn: Required<Inherited>, node: Element): void;
}

export const ParentContext = /* @__PURE__ */ createHydratingContext<Parent>();
