import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from "react";
import type { Features } from "../../axis/features.js";
import { needsEvaluation } from "../../axis/props/evaluate.js";
import type { Dictionary } from "../../base/objects.js";
import type { ViewProps } from "../props.js";

// A frame has to know its axes before it renders them, and an axis its grid and its title. So each
// reads the elements that it was given as children, which works on a server too. An axis that is
// found this way is "seen". One inside another component is not, and reports itself (reports.ts).

/** The parts that a component inside an axis can draw in its place. */
export type NestedPart = "grid" | "title";

/** What one of our components is to its parent. */
export interface Role {
  part: "axis" | "polarAxis" | NestedPart;
  features: Features;
  /** Turns the props of an element into those that it is laid out from. */
  read(props: object): ViewProps;
}

/**
 * Roles are kept beside the components, and not on them. A wrapper such as `styled(Axis)` copies
 * static members. It would pass for the axis itself, and the props that it adds would be missed.
 */
const roles = /* @__PURE__ */ new WeakMap<object, Role>();

/** Lets a parent see this component among its children. Gives the component. */
export function withRole(component: object, role: Role): unknown {
  roles.set(component, role);
  return component;
}

export const roleOf = (element: ReactElement): Role | undefined =>
  roles.get(element.type as object);

/** The prop by which a frame tells a seen axis which one it is: 0 for the first, and so on. */
export interface Placed {
  placeInFrame?: number;
}

/**
 * A frame's children. A function among them is given the plot. The lists nest, because a wrapper
 * may put the children that it was given beside some of its own.
 */
export type FrameChildren<Plot> =
  ReactNode | ((plot: Plot) => ReactNode) | readonly FrameChildren<Plot>[];

/** What tells a straight frame from a polar one. */
export interface FrameKind<Plot> {
  /** The role of its axes. */
  part: Role["part"];
  /** Calls a child function. As a component, it does so again only for a new function or plot. */
  Draw: ComponentType<{ draw: (plot: Plot) => ReactNode }>;
}

export interface SeenAxis {
  props: ViewProps;
  features: Features;
}

interface ReadChildren {
  seen: SeenAxis[];
  /** The children to render, with each axis told its place, and each function in a component. */
  nodes: ReactNode;
}

type Container = ReactElement<{ children?: unknown }>;

const EMPTY_FRAGMENT: Container = /* @__PURE__ */ createElement(Fragment);

/** Finds a frame's axes, also in arrays, fragments and `<g>` elements. */
export function readChildren<Plot>(
  children: FrameChildren<Plot>,
  { part, Draw }: FrameKind<Plot>,
): ReadChildren {
  const seen: SeenAxis[] = [];

  /** A copy of the container with its items visited, or nothing if none of them has changed. */
  function visitAll(container: Container, items: unknown[]): ReactNode {
    const visited = items.map(visit);
    const changed = visited.some((node, i) => node !== items[i]);
    // The items are spread, because React would ask those of an array for keys.
    return changed ? cloneElement(container, undefined, ...visited) : undefined;
  }

  function visit(node: unknown): ReactNode {
    if (typeof node === "function") return createElement(Draw, { draw: node as () => ReactNode });
    if (Array.isArray(node)) return visitAll(EMPTY_FRAGMENT, node) ?? node;
    if (!isValidElement<Placed & Container["props"]>(node)) return node as ReactNode;
    if (node.type === Fragment || node.type === "g") {
      const inside = node.props.children;
      return visitAll(node, Array.isArray(inside) ? inside : [inside]) ?? node;
    }
    const role = roleOf(node);
    if (role?.part !== part) return node;
    seen.push({ props: role.read(node.props), features: role.features });
    return cloneElement(node, { placeInFrame: seen.length - 1 });
  }

  return { nodes: visit(children), seen };
}

/** What an axis's first grid and first title ask of its layout. */
export type NestedParts = Partial<Record<NestedPart, Partial<ViewProps>>>;

/** The props that change one part and no other. */
const OWN_PROPS = { grid: /^(grid(?!Scale)|minorGrid)/, title: /^title|Extent$/ };

/**
 * The props of a part that its axis can lay out for it. A reference such as `{ signal: "unit" }` is
 * left out, because it may name a signal that only the part was given.
 */
export function sharedWithAxis(part: NestedPart, props: object): Partial<ViewProps> {
  const shared: Dictionary = {};
  for (const name in props) {
    const value = (props as Dictionary)[name];
    if (OWN_PROPS[part].test(name) && !needsEvaluation(value)) shared[name] = value;
  }
  return shared;
}

/** Finds the grid and the title among an axis's children, also in arrays and fragments. */
export function findNestedParts(children: ReactNode, found: NestedParts = {}): NestedParts {
  if (Array.isArray(children)) for (const child of children) findNestedParts(child, found);
  if (!isValidElement<{ children?: ReactNode }>(children)) return found;
  if (children.type === Fragment) return findNestedParts(children.props.children, found);
  const role = roleOf(children);
  if (role?.part === "grid" || role?.part === "title")
    found[role.part] ??= sharedWithAxis(role.part, role.read(children.props));
  return found;
}
