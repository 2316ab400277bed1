"use client";
import { forwardRef, type ReactElement, type RefAttributes } from "react";
import type { AxisProps } from "../hooks/props.js";
import type { AxisScale } from "../scales/axisScale.js";
import { partElement } from "./Part.js";
import { useSolePart } from "./useSolePart.js";

/** The props of `Axis`. Inside one, all may be left out. */
export interface GridProps<Scale extends AxisScale | string = AxisScale | string> extends Partial<
  Omit<AxisProps<Scale>, "children" | "renderLabel">
> {
  /** A d3 scale, or its name in `scales`. @default the enclosing axis's */
  scale?: Scale;
}

/** The grid lines that an `Axis` with the same props would draw. Screen readers are not told of them. */
export const Grid = forwardRef<SVGGElement, GridProps>(function Grid(props, ref):
  ReactElement | undefined {
  const { layout, interaction, attributes } = useSolePart(
    props,
    "grid",
    { grid: props.grid ?? true },
    ref,
  );
  const root = { "aria-hidden": true, ...attributes };
  if (!layout.minorGrid.length) return partElement(layout, "grid", interaction, root);
  return (
    <g {...root}>
      {partElement(layout, "minorGrid", interaction)}
      {partElement(layout, "grid", interaction, {})}
    </g>
  );
}) as <Scale extends AxisScale | string>(
  props: GridProps<Scale> & RefAttributes<SVGGElement>,
) => ReactElement;
