"use client";
import {
  forwardRef,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type RefAttributes,
} from "react";
import { splitProps, type AxisProps } from "../hooks/props.js";
import { useAxisLayout } from "../hooks/useAxisLayout.js";
import { usePaintedFonts } from "../hooks/usePaintedFonts.js";
import type { AxisLayout } from "../layout/result.js";
import type { AxisScale } from "../scales/axisScale.js";
import { AxisTitle } from "./AxisTitle.js";
import { AxisView } from "./AxisView.js";
import { Grid } from "./Grid.js";
import { findChild, ParentContext, textOf } from "./nesting.js";

/** An axis for a d3 scale, with Vega's props and defaults. */
export const Axis = forwardRef<SVGGElement, AxisProps>(
  function Axis(props, forwardedRef): ReactElement {
    const { children } = props;
    const { layout: layoutProps, interaction, root } = splitProps(props);
    const ref = useRef<SVGGElement>(null);
    useImperativeHandle(forwardedRef, () => ref.current as SVGGElement, []);
    layoutProps.painted = usePaintedFonts(ref);

    // Reading the children gives the title on a server too. One inside another component has to report itself.
    const [reportedTitle, reportTitle] = useState<string>();
    const titleProps = findChild(children, AxisTitle);
    const givenTitle =
      titleProps &&
      (textOf(titleProps.children) ??
        (typeof titleProps.title === "string" ? titleProps.title : undefined));
    // The axis describes a nested title and leaves room for it, though it does not draw it.
    const title = givenTitle ?? reportedTitle;
    const whole = useAxisLayout(title === undefined ? layoutProps : { ...layoutProps, title });

    // A nested part takes the place of the axis's own.
    const nestsTitle = !!titleProps || reportedTitle !== undefined;
    const nestsGrid = !!findChild(children, Grid);
    const layout = useMemo(
      () =>
        nestsTitle || nestsGrid
          ? {
              ...whole,
              ...(nestsTitle && { title: [] }),
              ...(nestsGrid && { grid: [], minorGrid: [] }),
            }
          : whole,
      [whole, nestsTitle, nestsGrid],
    );

    const nested = ({ x, y }: AxisLayout): ReactElement => (
      <ParentContext.Provider value={{ layout: layoutProps, interaction, x, y, reportTitle }}>
        {children}
      </ParentContext.Provider>
    );
    return (
      <AxisView
        layout={layout}
        props={layoutProps}
        interaction={interaction}
        root={root}
        rootRef={ref}
        nested={children ? nested : undefined}
      />
    );
  },
) as <Scale extends AxisScale | string>(
  props: AxisProps<Scale> & RefAttributes<SVGGElement>,
) => ReactElement;
