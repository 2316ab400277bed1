"use client";
import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from "react";
import type { Features } from "../axis/features.js";
import type { AxisScale, SettleScales } from "../base/scales/types.js";
import { withRole } from "./children/readChildren.js";
import { useNestedPart } from "./children/usePart.js";
import { inheritedBy } from "./paint/marks.js";
import { partElement } from "./paint/painter.js";
import {
  splitProps,
  type AxisProps,
  type FrameOnlyProp,
  type MarkerHandler,
  type SplitProps,
} from "./props.js";

/** The props of `Axis`. Inside one, all may be left out. */
export interface GridProps<Scale extends AxisScale | string = AxisScale | string> extends Partial<
  Omit<AxisProps<Scale>, "children" | "renderLabel" | FrameOnlyProp | MarkerHandler>
> {
  /** A d3 scale, or its name in `scales`. @default the enclosing axis's */
  scale?: Scale;
}

export type GridComponent = SettleScales<GridProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: GridProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

function readGrid(props: object): SplitProps {
  const split = splitProps(props);
  split.layout.grid ??= true;
  // Any of these may give the lines a colour, which our faint default must then not fade.
  const { className, style, color } = split.root;
  if (className || style || color) Object.assign(split.layout, { gridClass: className ?? "" });
  return split;
}

export function createGrid(features: Features): GridComponent {
  const Grid = forwardRef<SVGGElement, GridProps>(function Grid(props, ref): ReactNode {
    const { layout, interaction, attributes, axis } = useNestedPart(
      "grid",
      readGrid(props),
      features,
      ref,
    );
    const root = { "aria-hidden": true, ...attributes };
    // Until a wrapped grid has reported itself, as on a server, the axis's own stands in for it.
    if (axis?.paints("grid")) return <g {...root} />;
    if (!layout.minorGrid.length) return partElement(layout, "grid", interaction, root);
    // The root carries the colour that its two parts share, so that its own class can beat it.
    const { stroke } = inheritedBy([...layout.minorGrid, ...layout.grid]).style;
    const inner = stroke ? { stroke: undefined } : {};
    return (
      <g stroke={stroke as string} {...root}>
        {partElement(layout, "minorGrid", interaction, inner)}
        {partElement(layout, "grid", interaction, inner)}
      </g>
    );
  });
  return withRole(Grid, {
    part: "grid",
    features,
    read: (props) => readGrid(props).layout,
  }) as GridComponent;
}
