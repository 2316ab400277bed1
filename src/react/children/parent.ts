"use client";
import type { RefObject } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import type { AxisTheme } from "../../axis/props/axisProps.js";
import { mergeThemes } from "../../axis/props/theme.js";
import type { AllFeatures } from "../features.js";
import { createHydratingContext } from "../hydratingContext.js";
import type { PageEnvironment } from "../measure/useEnvironment.js";
import type { InteractionProps, ViewProps } from "../props.js";
import { useTheme } from "../theme.js";
import { useBrowserEffect } from "../useBrowserEffect.js";

/** The parts that a component inside an axis can draw in its place. */
export type NestedPart = "grid" | "title";

export type PartProps = Partial<ViewProps>;

/** What one of our components is to its parent, which can so lay it out before it renders. */
export interface Role {
  part: "axis" | "polarAxis" | NestedPart;
  features: AllFeatures;
  /** The props of layout, from those of an element. */
  read(props: object): ViewProps;
}

/** The prop by which a frame tells an axis its place among those that it has seen. */
export interface Placed {
  placeInFrame?: number;
}

/** Each entry point has components of its own, so they are known by this and not by identity. */
export const withRole = (component: object, role: Role): unknown =>
  Object.assign(component, { axiskit: role });

export const roleOf = (type: unknown): Role | undefined => (type as { axiskit?: Role }).axiskit;

/** What a part is drawn from. */
export interface Inherited {
  props: ViewProps;
  /** The layout of those props, if the parent has it already. */
  layout?: AxisLayout;
  /** Set where the parent measures the part, so that the two agree. */
  environment?: PageEnvironment;
}

/** What an axis tells its frame after each render. */
export interface Report {
  node: Element | null;
  /** Its index among the axes that the frame can see, if it is one of them. */
  place: number | undefined;
  /** The props that the frame cannot see for itself. */
  unseen: Partial<ViewProps> | undefined;
  features: AllFeatures;
  /** The theme of the provider above it. */
  provided: AxisTheme | undefined;
}

/** A frame or an axis, as the parts inside it know it. This is the one route by which props reach them. */
export interface Parent {
  features: AllFeatures;
  /** `who` is an axis's place, or else its id. */
  handDown(part: "axis" | NestedPart, own: ViewProps, who?: number | string): Inherited;
  /** In a frame, the props with its scales by name. */
  named?(own: ViewProps): ViewProps;
  /** A frame takes the reports of axes, and is told when one has gone. `forget` is the same in every render. */
  report?(id: string, report: Report): void;
  forget?(id: string): void;
  /** Warns of a part that the frame cannot draw as it was written. For development only. */
  check?(part: "axis" | NestedPart, drawn: Required<Inherited>, node: Element): void;
  /** Set if the parent is an axis. */
  axis?: {
    /** Where its root is, which a nested part must allow for. */
    x: number;
    y: number;
    interaction: InteractionProps;
    /** Whether it draws a grid itself, because it knows of no nested one so far. */
    drawsGrid: boolean;
    /** These tell it of a part that it has not laid out. */
    reportTitle: (title: PartProps | undefined) => void;
    countGrids: (update: (count: number) => number) => void;
  };
}

export const ParentContext = /* @__PURE__ */ createHydratingContext<Parent>();

/** A part's props replace those of its axis, but its theme, encodings and names add to them. */
export function inherit(outer: ViewProps, own: ViewProps): ViewProps {
  const both = (name: "encode" | "signals" | "scales"): object | undefined =>
    own[name] && { [name]: { ...outer[name], ...own[name] } };
  return {
    ...outer,
    ...own,
    ...both("encode"),
    ...both("signals"),
    ...both("scales"),
    theme: mergeThemes(outer.theme, own.theme),
    className: outer.className,
  };
}

/** Tells a frame of an axis before each paint, and that it has gone. */
export function useReport(
  frame: Pick<Parent, "report" | "forget"> | undefined,
  id: string,
  ref: RefObject<Element | null>,
  report: Omit<Report, "node" | "provided">,
): void {
  const provided = useTheme(undefined);
  const forget = frame?.forget;
  useBrowserEffect(() => frame?.report?.(id, { ...report, node: ref.current, provided }));
  useBrowserEffect(() => () => forget?.(id), [forget, id]);
}
