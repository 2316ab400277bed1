"use client";
import {
  forwardRef,
  useContext,
  useImperativeHandle,
  useMemo,
  useRef,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { AllFeatures } from "./features.js";
import { FrameContext } from "../hooks/frameContext.js";
import { splitProps, type AxisProps } from "../hooks/props.js";
import { useLayout } from "../hooks/useAxisLayout.js";
import { useEnvironment } from "../hooks/useEnvironment.js";
import { useTheme } from "../hooks/useTheme.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisScale, SettleScales } from "../scales/axisScale.js";
import { AxisView } from "./AxisView.js";
import { ParentContext, useNestedParts } from "./nesting.js";
import { withinFrame } from "./withinFrame.js";

/** A nested part takes the place of the axis's own. */
function withoutNested(layout: AxisLayout, nestsTitle: boolean, nestsGrid: boolean): AxisLayout {
  const untitled = nestsTitle ? { ...layout, title: [] } : layout;
  return nestsGrid ? { ...untitled, grid: [], minorGrid: [] } : untitled;
}

export type AxisComponent = SettleScales<AxisProps, ReactElement> &
  (<Scale extends AxisScale | string>(
    props: AxisProps<Scale> & RefAttributes<SVGGElement>,
  ) => ReactElement);

export function createAxis(features: AllFeatures): AxisComponent {
  return forwardRef<SVGGElement, AxisProps>(function Axis(props, forwardedRef): ReactElement {
    const { children } = props;
    const { layout: own, interaction, root } = splitProps(props);
    const placed = withinFrame(useContext(FrameContext), own);
    const layoutProps = { ...placed, theme: useTheme(placed.theme) };
    const ref = useRef<SVGGElement>(null);
    useImperativeHandle(forwardedRef, () => ref.current as SVGGElement, []);
    const environment = useEnvironment(features, ref);

    const { title, nestsTitle, nestsGrid, reportTitle, countGrids } = useNestedParts(children);
    // The axis describes a nested title and leaves room for it, though it does not draw it.
    const titled = title === undefined ? layoutProps : { ...layoutProps, title };
    const whole = useLayout(titled, environment);
    const layout = useMemo(
      () => withoutNested(whole, nestsTitle, nestsGrid),
      [whole, nestsTitle, nestsGrid],
    );

    function nested({ x, y }: AxisLayout): ReactElement {
      const drawsGrid = layout.grid.length > 0;
      const parent = {
        layout: layoutProps,
        interaction,
        x,
        y,
        environment,
        drawsGrid,
        reportTitle,
        countGrids,
      };
      return <ParentContext.Provider value={parent}>{children}</ParentContext.Provider>;
    }
    return (
      <AxisView
        layout={layout}
        props={titled}
        environment={environment}
        interaction={interaction}
        root={root}
        rootRef={ref}
        nested={children ? nested : undefined}
      />
    );
  }) as AxisComponent;
}
