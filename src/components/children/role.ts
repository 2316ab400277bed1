import type { ViewProps } from "../../hooks/props.js";
import type { AllFeatures } from "../features.js";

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
