import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from "react";
import type { ViewProps } from "../../hooks/props.js";
import type { AllFeatures } from "../features.js";
import { roleOf, type Placed, type Role } from "./role.js";

/** A frame's children, among which a function is given the plot. */
export type FrameChildren<Plot> =
  ReactNode | ((plot: Plot) => ReactNode) | readonly (ReactNode | ((plot: Plot) => ReactNode))[];

/** An axis that a frame can see among its children, without rendering them. */
export interface SeenAxis {
  props: ViewProps;
  features: AllFeatures;
}

export interface ReadChildren {
  seen: SeenAxis[];
  /** What to render: the same, with each axis told its place, and each function in a component. */
  nodes: ReactNode;
}

/** What tells a straight frame from a polar one. */
export interface FrameKind<Plot> {
  /** The role of its axes. */
  part: Role["part"];
  /** Calls a child function with the plot. As a component, it does so again only if one of the two has changed. */
  Draw: ComponentType<{ draw: (plot: Plot) => ReactNode }>;
}

type Container = ReactElement<{ children?: unknown }>;

const NO_CONTAINER: Container = /* @__PURE__ */ createElement(Fragment);

/** Finds a frame's axes in arrays, fragments and groups. */
export function readChildren<Plot>(
  children: FrameChildren<Plot>,
  { part, Draw }: FrameKind<Plot>,
): ReadChildren {
  const seen: SeenAxis[] = [];

  /** Nothing if no item changes. Items are spread, because React would ask an array's for keys. */
  function refilled(container: Container, items: unknown[]): ReactNode {
    const visited = items.map(visit);
    const changed = visited.some((node, i) => node !== items[i]);
    return changed ? cloneElement(container, undefined, ...visited) : undefined;
  }

  function visit(node: unknown): ReactNode {
    if (typeof node === "function") return createElement(Draw, { draw: node as () => ReactNode });
    if (Array.isArray(node)) return refilled(NO_CONTAINER, node) ?? node;
    if (!isValidElement<Placed & Container["props"]>(node)) return node as ReactNode;
    if (node.type === Fragment || node.type === "g") {
      const inside = node.props.children;
      return refilled(node, Array.isArray(inside) ? inside : [inside]) ?? node;
    }
    const role = roleOf(node.type);
    if (role?.part !== part) return node;
    seen.push({ props: role.read(node.props), features: role.features });
    return cloneElement(node, { placeInFrame: seen.length - 1 });
  }

  return { nodes: visit(children), seen };
}
