import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from "react";
import { needsEvaluation } from "../../encode/evaluate.js";
import type { Dictionary } from "../../shared/objects.js";
import { roleOf, type NestedPart, type PartProps } from "./role.js";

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
