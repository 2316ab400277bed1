"use client";
import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from "react";
import type { AxisScale, SettleScales } from "../base/scales/types.js";
import { withRole } from "./children/parent.js";
import { useNestedPart } from "./children/usePart.js";
import type { AllFeatures } from "./features.js";
import { partElement } from "./paint/painter.js";
import {
  splitProps,
  type AxisProps,
  type FrameOnlyProp,
  type MarkerHandler,
  type SplitProps,
} from "./props.js";
import { useBrowserEffect } from "./useBrowserEffect.js";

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
  return split;
}

export function createGrid(features: AllFeatures): GridComponent {
  const Grid = forwardRef<SVGGElement, GridProps>(function Grid(props, ref): ReactNode {
    const { layout, interaction, attributes, axis, isShared } = useNestedPart(
      "grid",
      readGrid(props),
      features,
      ref,
    );
    const countGrids = isShared ? undefined : axis?.countGrids;
    useBrowserEffect(() => {
      countGrids?.((count) => count + 1);
      return () => countGrids?.((count) => count - 1);
    }, [countGrids]);

    const root = { "aria-hidden": true, ...attributes };
    // No effect runs on a server, so there the axis's own grid stands in for this one.
    if (axis?.drawsGrid) return <g {...root} />;
    if (!layout.minorGrid.length) return partElement(layout, "grid", interaction, root);
    return (
      <g {...root}>
        {partElement(layout, "minorGrid", interaction)}
        {partElement(layout, "grid", interaction, {})}
      </g>
    );
  });
  return withRole(Grid, {
    part: "grid",
    features,
    read: (props) => readGrid(props).layout,
  }) as GridComponent;
}
