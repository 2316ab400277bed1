import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from "react";
import { needsEvaluation } from "../../axis/props/evaluate.js";
import type { Dictionary } from "../../base/objects.js";
import type { AllFeatures } from "../features.js";
import type { ViewProps } from "../props.js";
import { roleOf, type NestedPart, type PartProps, type Placed, type Role } from "./parent.js";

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

interface WithChildren {
  children?: ReactNode;
}

/** What the first part of each kind among an axis's children asks of that axis's layout. */
export type NestedParts = Partial<Record<NestedPart, PartProps>>;

/** The props that change one part and no other. */
const OWN_PROPS = { grid: /^(grid(?!Scale)|minorGrid)/, title: /^title|Extent$/ };

/** The props of a part that its axis can lay out for it. A reference may name what only the part knows. */
export function sharedWithAxis(part: NestedPart, props: object): PartProps {
  const shared: Dictionary = {};
  for (const name in props) {
    const value = (props as Dictionary)[name];
    if (OWN_PROPS[part].test(name) && !needsEvaluation(value)) shared[name] = value;
  }
  return shared;
}

/** Reads the parts among an axis's children, which works on a server too. It looks through fragments and arrays. */
export function findNestedParts(children: ReactNode, found: NestedParts = {}): NestedParts {
  if (Array.isArray(children)) for (const child of children) findNestedParts(child, found);
  if (!isValidElement<WithChildren>(children)) return found;
  if (children.type === Fragment) return findNestedParts(children.props.children, found);
  const role = roleOf(children.type);
  if (role?.part === "grid" || role?.part === "title")
    found[role.part] ??= sharedWithAxis(role.part, role.read(children.props));
  return found;
}

/** The text in JSX children, or nothing if there is none. The elements that it is in are added to `elements`. */
export function textOf(children: ReactNode, elements: ReactElement[]): string | undefined {
  if (typeof children === "string") return children || undefined;
  const texts = Children.toArray(children).map((child) => {
    if (!isValidElement<WithChildren>(child)) return child;
    elements.push(child);
    return textOf(child.props.children, elements);
  });
  return texts.join("") || undefined;
}
