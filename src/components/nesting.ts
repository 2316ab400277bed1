"use client";
import { Children, createContext, Fragment, isValidElement, useState, type ReactNode } from "react";
import type { SplitProps } from "../hooks/props.js";
import type { PageEnvironment } from "../hooks/useEnvironment.js";

/** The parts that a component inside an `Axis` can draw in its place. */
export type NestedPart = "grid" | "title";

/** What an `Axis` hands to the `Grid` and `AxisTitle` inside it. */
export interface Parent extends Omit<SplitProps, "root"> {
  /** Where the axis's root is, which a nested part must allow for. */
  x: number;
  y: number;
  environment: PageEnvironment;
  /** Whether the axis draws a grid itself, because it knows of no nested one so far. */
  drawsGrid: boolean;
  /** These tell the axis of a part that it cannot see among its own children. */
  reportTitle: (title: string | undefined) => void;
  countGrids: (update: (count: number) => number) => void;
}

export const ParentContext = createContext<Parent | undefined>(undefined);

/** Each entry point has a `Grid` and an `AxisTitle` of its own, and an axis must know them all. */
const partDrawnBy = new WeakMap<object, NestedPart>();

export function asNestedPart(part: NestedPart, component: object): unknown {
  partDrawnBy.set(component, part);
  return component;
}

interface PartProps {
  title?: unknown;
  children?: ReactNode;
}

/** The props of the first child that draws a part, looking through fragments. */
function findPart(children: ReactNode, part: NestedPart): PartProps | undefined {
  if (!children) return undefined;
  for (const child of Children.toArray(children)) {
    if (!isValidElement<PartProps>(child)) continue;
    if (partDrawnBy.get(child.type as object) === part) return child.props;
    const inFragment = child.type === Fragment && findPart(child.props.children, part);
    if (inFragment) return inFragment;
  }
  return undefined;
}

/** The text in JSX children, or nothing if there is none. */
export function textOf(children: ReactNode): string | undefined {
  const texts = Children.toArray(children).map((child) =>
    isValidElement<PartProps>(child) ? textOf(child.props.children) : child,
  );
  return texts.join("") || undefined;
}

const titleOf = ({ children, title }: PartProps): string | undefined =>
  textOf(children) ?? (typeof title === "string" ? title : undefined);

interface NestedParts extends Pick<Parent, "reportTitle" | "countGrids"> {
  /** The text of the nested title. */
  title: string | undefined;
  nestsTitle: boolean;
  nestsGrid: boolean;
}

/** Reading the children finds the parts on a server too. One inside another component reports itself. */
export function useNestedParts(children: ReactNode): NestedParts {
  const [reportedTitle, reportTitle] = useState<string>();
  const [reportedGrids, countGrids] = useState(0);
  const titleProps = findPart(children, "title");
  return {
    title: (titleProps && titleOf(titleProps)) ?? reportedTitle,
    nestsTitle: !!titleProps || reportedTitle !== undefined,
    nestsGrid: reportedGrids > 0 || !!findPart(children, "grid"),
    reportTitle,
    countGrids,
  };
}
