"use client";
import { Children, createContext, Fragment, isValidElement, type ReactNode } from "react";
import type { SplitProps } from "../hooks/props.js";

/** What an `Axis` hands to the `Grid` and `AxisTitle` inside it. */
export interface Parent extends Omit<SplitProps, "root"> {
  /** Where the axis's root is, which a nested part must allow for. */
  x: number;
  y: number;
  /** Tells the axis of a title that it cannot see among its own children. */
  reportTitle: (title: string | undefined) => void;
}

export const ParentContext = createContext<Parent | undefined>(undefined);

/** The props of the first child of a type, looking through fragments. */
export function findChild(
  children: ReactNode,
  type: unknown,
): { title?: unknown; children?: ReactNode } | undefined {
  if (!children) return undefined;
  for (const child of Children.toArray(children)) {
    if (!isValidElement<{ children?: ReactNode }>(child)) continue;
    const found =
      child.type === type
        ? child.props
        : child.type === Fragment && findChild(child.props.children, type);
    if (found) return found;
  }
  return undefined;
}

/** The text in JSX children, or nothing if there is none. */
export function textOf(children: ReactNode): string | undefined {
  const texts = Children.toArray(children).map((child) =>
    isValidElement<{ children?: ReactNode }>(child) ? textOf(child.props.children) : child,
  );
  return texts.join("") || undefined;
}
